/* The prosodic terms of LinearOne's hybrid entries. There a string is a function on positions, and
 * concatenation may be written as composition. */
#ifndef IMPORT_LINEARONE_FORM_H
#define IMPORT_LINEARONE_FORM_H

#include "import/linearone/formula.h"

/* Writes the long normal form, with + and "". Leaves the entry out unless the term has the type
 * that the formula asks for, and the word, once, as its only constant. */
void linearone_put_form(Text *out, LinearOne *grammar, const PrologTerm *word,
                        const LinearFormula *formula, const PrologTerm *term);

#endif
