/* What %conjoinable asks of a polymorphic coordinator, beyond the logic. Emms's procedure proves
 * U, T, V ⇒ w anew for each conjunct T, so nothing else keeps the shared U and V from being read in
 * one way here and in another there. */
#ifndef SEQUENT_COORDINATION_H
#define SEQUENT_COORDINATION_H

#include "sequent/search.h"

/* A coordinator ends in X, and has several arguments that do. */
static inline bool is_coordination(const Problem *problem, const Inference *inference) {
    return inference->move == MOVE_ELIMINATE && problem->conjoinable_count > 0 &&
           !inference->has_result && (inference->kept_goals & (inference->kept_goals - 1));
}

static inline bool shares_words(const Problem *problem, const Inference *inference) {
    return is_coordination(problem, inference) &&
           inference->context_left + inference->context_right > 0;
}

typedef struct {
    Search *search;
    Table analyses;
} Sharing;

/* For a coordination that shares words: edges for just those proofs of its premises in which the
 * shared words have one analysis, and no other coordination reaches across a conjunct's edge. */
void add_parallel_edges(Sharing *sharing, const Edge *edge, Edges *edges);

#endif
