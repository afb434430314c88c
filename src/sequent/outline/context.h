/* The goals of an outline, each under the hypotheses that it may use. */
#ifndef SEQUENT_OUTLINE_CONTEXT_H
#define SEQUENT_OUTLINE_CONTEXT_H

#include "sequent/outline/plans.h"

enum { MOST_LOOSE_FUNCTORS = 2 };

/* The hypotheses of a sequent that are not among its words. One may stand at each edge; any others
 * are loose, and may stand anywhere. */
typedef struct {
    Shape *left, *right;
    uint64_t loose_atoms, gaps; /* atom_bits; the second are those of a stoup */
    Shape *loose_functors[MOST_LOOSE_FUNCTORS];
    uintptr_t has_too_many; /* so wide that there is no padding to compare */
} Hypotheses;

typedef struct {
    uint64_t *known, *proved, *assumed; /* for each start, a bit for each end */
} Verdicts;

typedef struct Context Context;

/* With no implication at its top: its hypotheses have been moved across. */
typedef struct {
    Shape *shape;
    Context *context;
    Verdicts of_words, of_tiles;
    uint64_t tiling;
} Goal;

/* Hypotheses, interned. */
struct Context {
    TableLink link;
    Hypotheses hypotheses;
    Context *gapless;
    Context *parts[4];    /* with and without each of those at the edges */
    VECTOR(Goal *) goals; /* by the numbers of their Shapes */
};

typedef struct {
    Shapes *shapes;
    Table table;
    uint32_t goal_shapes; /* how many have a number */
} Contexts;

Context *context_of(Contexts *self, const Hypotheses *hypotheses);
Context *without_gaps(Contexts *self, Context *context);
Context *new_part(Contexts *self, const Context *whole, bool has_left, bool has_right);
Goal *new_goal(Contexts *self, Context *context, Shape *shape);

static inline Goal *goal_for(Contexts *self, Context *context, Shape *shape) {
    Goal *const goal =
        shape->number < context->goals.count ? context->goals.items[shape->number] : NULL;
    return goal ? goal : new_goal(self, context, shape);
}

#endif
