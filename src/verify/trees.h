/* What the verifier knows of the trees of multimodal logic. It shares nothing with the chart. */
#ifndef VERIFY_TREES_H
#define VERIFY_TREES_H

#include "logic/problem.h"

/* With the children that its kinds call for, no variable, and no empty factor. */
bool tree_is_well_formed(Budget *budget, const Tree *tree);
bool trees_equal(Budget *budget, const Tree *a, const Tree *b);
/* Whether `tree` is left∘right, in which an empty factor is not written. */
bool tree_is_join(Budget *budget, const Tree *tree, const Symbol *mode, const Tree *left,
                  const Tree *right);

/* Whether `after` is `before` with one subtree rewritten by the rule. */
bool tree_rewrites(Budget *budget, const Postulate *rule, const Tree *before, const Tree *after);
/* The same for either rotation in any mode that is associative. */
bool tree_regroups(Budget *budget, const Problem *problem, bool non_associative, const Tree *before,
                   const Tree *after);

/* NULL if its leaves spell the input, its modes are external, and each pair of brackets of the
 * input is a subtree. Otherwise what is wrong. */
const char *final_tree_fault(Arena *arena, const Problem *problem, const Tree *tree);

#endif
