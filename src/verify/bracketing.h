/* Under NL or modes, a derivation with flat antecedents must also be one with trees for them. */
#ifndef VERIFY_BRACKETING_H
#define VERIFY_BRACKETING_H

#include "logic/derivation.h"
#include "logic/problem.h"

/* NULL if a sound derivation over slashes and products regroups only what is associative, and its
 * tree has the problem's brackets and is the one that is shown. Otherwise what is wrong. */
const char *bracketing_fault(Arena *arena, const Problem *problem, bool non_associative,
                             const Derivation *derivation, const char *shown);

#endif
