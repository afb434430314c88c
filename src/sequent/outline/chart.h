/* The recogniser behind outline.h. */
#ifndef SEQUENT_OUTLINE_CHART_H
#define SEQUENT_OUTLINE_CHART_H

#include "sequent/outline/context.h"
#include "sequent/outline/outline.h"

enum { MOST_TILES = 61 };

/* A word of the sentence, or else a type. */
typedef struct {
    uint32_t word;
    Shape *type;
} Tile;

typedef struct {
    Verdicts *verdicts;
    uint32_t from, to;
} Doubt;

struct Outline {
    Arena *arena;
    const Words *words;
    Shapes shapes;
    Contexts contexts;
    bool ignores_features;
    Shape **entries; /* for each Assignment */
    /* A sequent with types among its words has tiles of its own, for as long as it is tested. */
    Tile tiles[MOST_TILES];
    uint8_t run_ends[MOST_TILES + 1]; /* for each tile, where the adjoining words from it on end */
    uint32_t tile_count;
    uint64_t tiling;      /* it counts those sequents */
    VECTOR(Doubt) doubts; /* failures that rest on a goal that is still being tried */
    uint64_t assumptions, proofs;
};

/* Of the words from one place to another, or if `is_tiled`, of the tiles. */
bool recognise(Outline *outline, Shape *goal, const Hypotheses *hypotheses, Span span,
               bool is_tiled);
/* For an atom: sets may_head[i] for each Assignment that could be the head of such a proof. */
void recognise_heads(Outline *outline, Shape *atom, const Hypotheses *hypotheses, Span span,
                     bool *may_head);

#endif
