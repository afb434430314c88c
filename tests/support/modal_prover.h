/* The sequent calculus of multimodal logic (Moortgat 1997), by brute force. A postulate that
 * shrinks a tree would grow it without end in a search from the conclusion. So the search is over
 * sets of types: it tries every rule on every type and every split, and works out the trees on its
 * way back, with every postulate at every node after every step. */
#ifndef TESTS_MODAL_PROVER_H
#define TESTS_MODAL_PROVER_H

#include "support/tree_prover.h"

/* The distinct readings. The problem has no features, at most 64 subtypes for
 * each choice of entries, and no postulate that makes a tree larger. */
Terms prove_multimodal(Arena *arena, const Problem *problem, bool non_associative);

#endif
