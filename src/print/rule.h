/* The names of rules. */
#ifndef PRINT_RULE_H
#define PRINT_RULE_H

#include "logic/derivation.h"
#include "print/notation.h"

/* As `\L`, `↑₂R` or `&L1`. */
void print_sequent_rule(Text *text, Rule rule, Notation notation);
/* A left rule stands for the elimination, and a right rule for the introduction. */
void print_deduction_rule(Text *text, Rule rule, Notation notation);

#endif
