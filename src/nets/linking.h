/* What either parser finds: a path through the lattice and links that make it a net. */
#ifndef NETS_LINKING_H
#define NETS_LINKING_H

#include "logic/unify.h"
#include "nets/lattice.h"
#include "term/term.h"

/* Entries off the path mean nothing. */
typedef struct {
    const Lattice *lattice;
    uint32_t *partners; /* of each literal */
    uint32_t *taken;    /* the literal that leaves each point */
} Linking;

Linking linking_new(Arena *arena, const Lattice *lattice);

static inline void linking_add(Linking *linking, uint32_t left, uint32_t right) {
    linking->partners[left] = right;
    linking->partners[right] = left;
    linking->taken[linking->lattice->steps[left].from] = left;
    linking->taken[linking->lattice->steps[right].from] = right;
}

/* The term of the semantic trip, not normalised. */
const Term *linking_term(const Linking *linking, Arena *arena);
/* The net on its own, with its features instantiated. */
Net *linking_net(const Linking *linking, Store *store);

/* Unifies the features of two literals, given the variables of their trees. */
bool unify_literals(Unifier *unifier, const Net *net, uint32_t a, Cell **a_variables, uint32_t b,
                    Cell **b_variables);

#endif
