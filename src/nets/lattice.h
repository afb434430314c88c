/* All proof frames of a problem at once. The literals of the goal and of every entry are steps
 * between points, so that a path from point 0 to the last is one choice of entries. */
#ifndef NETS_LATTICE_H
#define NETS_LATTICE_H

#include "logic/net.h"

/* A gap between literals. Points are numbered so that literals lead upwards. */
typedef struct {
    uint32_t tree; /* that it lies within, or NO_INDEX between words */
    uint32_t leaving_count;
    const uint32_t *leaving; /* literals */
} Point;

typedef struct {
    uint32_t from, to;
} Step;

typedef struct {
    Net frame; /* every tree, with no links */
    Point *points;
    Step *steps; /* of each literal */
    uint32_t last_point;
} Lattice;

/* The problem has only \ / and •, atoms of sort 0, and no items but words. */
Lattice *lattice_of(Arena *arena, const Problem *problem);

/* Opposite literals of one atom. */
static inline bool literals_are_dual(const Net *net, uint32_t a, uint32_t b) {
    const NetNode *const left = net_leaf(net, a), *const right = net_leaf(net, b);
    return left->type->atom == right->type->atom && left->is_output != right->is_output;
}

#endif
