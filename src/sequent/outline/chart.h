/* The recogniser behind outline.h. */
#ifndef SEQUENT_OUTLINE_CHART_H
#define SEQUENT_OUTLINE_CHART_H

#include "sequent/outline/outline.h"
#include "sequent/outline/plans.h"

enum { MOST_TILES = 61, MOST_LOOSE_FUNCTORS = 2 };

/* The hypotheses of a sequent that are not among its words. One may stand at each edge; any others
 * are loose, and may stand anywhere. */
typedef struct {
    Shape *left, *right;
    uint64_t loose_atoms;
    Shape *loose_functors[MOST_LOOSE_FUNCTORS];
    uintptr_t has_too_many;
} Hypotheses;

/* A word of the sentence, or else a type. */
typedef struct {
    uint32_t word;
    Shape *type;
} Tile;

typedef struct {
    uint64_t *known, *proved, *assumed; /* for each start, a bit for each end */
} Verdicts;

typedef struct {
    Verdicts *verdicts;
    uint32_t from, to;
} Doubt;

struct Outline {
    Arena *arena;
    const Words *words;
    Shapes shapes;
    Table contexts;
    uint32_t goal_shapes; /* how many have a number */
    Shape **entries; /* for each Assignment */
    /* A sequent with types among its words has tiles of its own, for as long as it is tested. */
    Tile tiles[MOST_TILES];
    uint8_t run_ends[MOST_TILES + 1]; /* for each tile, where the adjoining words from it on end */
    uint64_t tiling;                  /* it counts those sequents */
    VECTOR(Doubt) doubts;             /* failures that rest on a goal that is still being tried */
    uint64_t assumptions, proofs;
};

void add_loose(Outline *outline, Hypotheses *hypotheses, Shape *type);
/* Of the words from one place to another, or if `is_tiled`, of the tiles. */
bool recognise(Outline *outline, Shape *goal, const Hypotheses *hypotheses, Span span, bool is_tiled);

#endif
