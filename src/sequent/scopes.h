/* How an inference passes feature variables from its conclusion to its premises. */
#ifndef SEQUENT_SCOPES_H
#define SEQUENT_SCOPES_H

#include "logic/unify.h"
#include "sequent/forest.h"

typedef struct {
    Scope *hypotheses;
    Scope goal;
} Scopes;

/* Whether the rule opens a quantifier, and whether it does so with an eigenvariable. */
bool opens_quantifier(const Inference *inference);
bool needs_eigenvariable(const Inference *inference);

/* `inner` is the scope of the types that the rule brings in. */
Scopes premise_scopes(Arena *arena, const Edge *edge, uint32_t n, const Scopes *conclusion,
                      Scope inner);

/* Unifies what the rule requires to be equal: the two sides of an identity, the antecedents of |R.
 */
bool unify_inference(Unifier *unifier, const Node *node, const Edge *edge, const Scopes *scopes,
                     Scope principal);

#endif
