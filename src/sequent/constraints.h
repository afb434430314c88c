/* The search compares features only where both sides are ground, so that its table is keyed on
 * types alone and never unifies. This pass goes over the forest from the axioms down and finds each
 * node's answers: the most general values of its variables under which it has proofs. It splits the
 * node into one for each answer, and drops the proofs that have none.
 *
 * An eigenvariable is then just a variable that the answer leaves unbound and apart from the
 * conclusion's, so none can leak. Where premises share words, each word's entry is one more
 * variable: a word with two entries is no A&B. The side conditions of −R, ⊓R and ⊔L are settled
 * here too. */
#ifndef SEQUENT_CONSTRAINTS_H
#define SEQUENT_CONSTRAINTS_H

#include "sequent/search.h"

/* False if features defeat all the proofs that an edge of a node has so far. */
bool may_have_answer(Search *search, const Node *node, const Edge *edge);
/* The root of the proofs that remain, or NULL. */
Node *apply_constraints(Search *search, Node *root);

static inline bool pairs_brackets(const Search *search, const Edge *edge) {
    return shares_context(edge->wiring) &&
           (may_infer_brackets(&search->words, &edge->premises[0]->state) ||
            may_infer_brackets(&search->words, &edge->premises[1]->state));
}

/* An edge for each pair of proofs of an additive's premises that agree: in their terms for ⊓R and
 * ⊔L, and in their inferred brackets. */
void add_same_term_edges(Search *search, const Node *conclusion, const Edge *edge, Edges *edges);

#endif
