/* Which stretches of a lattice can be linked off without crossing, going by atoms and windings
 * alone. Every net passes this test, which is cubic, and it implies that the atom counts cancel
 * under every link. Both parsers try only the links that it leaves. */
#ifndef NETS_OUTLOOK_H
#define NETS_OUTLOOK_H

#include "nets/lattice.h"

/* Bits for the points from 64 * first to just below 64 * end. */
typedef struct {
    uint32_t first, end;
    uint64_t *words;
} PointSet;

typedef VECTOR(uint32_t) Literals;

typedef struct {
    PointSet *ends;     /* for each point, those where a closed stretch from it can end */
    Literals *partners; /* for each literal, those to its right that it may link to, in order */
} Outlook;

Outlook outlook_of(Arena *arena, const Lattice *lattice, bool use_windings);

/* An empty set with room for the points between these two. */
PointSet point_set_between(Arena *arena, uint32_t lowest, uint32_t highest);

static inline void point_set_add(PointSet *set, uint32_t point) {
    set->words[point / 64 - set->first] |= (uint64_t)1 << point % 64;
}

static inline bool point_set_has(const PointSet *set, uint32_t point) {
    return set->first <= point / 64 && point / 64 < set->end &&
           (set->words[point / 64 - set->first] >> point % 64 & 1);
}

static inline bool point_sets_meet(const PointSet *a, const PointSet *b) {
    for (uint32_t i = a->first > b->first ? a->first : b->first; i < a->end && i < b->end; i++)
        if (a->words[i - a->first] & b->words[i - b->first])
            return true;
    return false;
}

#endif
