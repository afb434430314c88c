/* Reads an antecedent back into words and punctuation, and compares them with a problem's. */
#ifndef VERIFY_INPUT_H
#define VERIFY_INPUT_H

#include "logic/problem.h"
#include "verify/configuration.h"

/* NULL if the antecedent spells the input, with more brackets only if the problem infers them.
 * Otherwise what is wrong. It has no stoup, and each of its labels is an entry. */
const char *input_fault(Arena *arena, const Problem *problem, Configuration antecedent);

#endif
