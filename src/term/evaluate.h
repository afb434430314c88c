/* Normalisation by evaluation, short of what cases.h adds. */
#ifndef TERM_EVALUATE_H
#define TERM_EVALUATE_H

#include "term/normal.h"

typedef struct {
    Arena *arena;
    uint32_t next_variable;
    uint32_t fuel;
    bool needs_reading_back; /* a closure or what may be an η-redex or `M = M` was put inside a
                                value */
    bool has_cases;
} Normaliser;

/* Reduces by β, η for functions, pairs and intensions, projections, ˇˆ, Φn+ and case, and moves
 * every elimination into a case that it is applied to. */
const Term *reduce(Normaliser *normaliser, const Term *term);

/* Pays for one node of a walk over a value, whose tree may be far larger than its memory. */
FRAMELESS void spend(Normaliser *normaliser, uint32_t cost) {
    if (normaliser->fuel < cost)
        budget_stop(normaliser->arena->budget, STOP_FUEL);
    normaliser->fuel -= cost;
    budget_enter(normaliser->arena->budget);
}

bool term_mentions(Normaliser *normaliser, const Term *term, uint32_t variable);

/* The same node with other operands; itself if they are the same. */
static inline const Term *term_rebuild(Arena *arena, const Term *term, const Term *left,
                                       const Term *right) {
    if (left == term->left && (!term_has_right(term) || right == term->right))
        return term;
    return term_copy_node(
        arena,
        (Term){.kind = term->kind, .variable = term->variable, .left = left, .right = right});
}

#endif
