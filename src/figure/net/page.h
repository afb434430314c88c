/* The heights of a row on a page, which LaTeX and SVG share. They are measured downwards. */
#ifndef FIGURE_NET_PAGE_H
#define FIGURE_NET_PAGE_H

#include "figure/net/layout.h"

/* In hundredths of an em. */
enum {
    ASCENT = 92,
    DESCENT = 30,
    ARC_STEP = 76,       /* so that the numbers of two arcs do not touch */
    LARGEST_RADIUS = 85, /* of an arc's corner */
    LEVEL = 145,
    NODE_RADIUS = 42,
    AXIS = 25, /* of a formula, above its baseline */
    NUMBER_GAP = 20,
    ROW_GAP = 80,
    TALLEST_ARC = 400 * EM /* TeX cannot measure much more than thrice this */
};

typedef struct {
    size_t feet;     /* of the arcs */
    size_t arc_step; /* from one height to the next */
    size_t baselines[LINES];
    size_t bottom;
} Heights;

static inline Heights heights_of(const Row *row, size_t top) {
    const bool is_crowded = (size_t)row->height * ARC_STEP > TALLEST_ARC;
    Heights at = {.arc_step = is_crowded ? TALLEST_ARC / row->height + 1 : ARC_STEP};
    at.feet = top + AXIS + row->height * at.arc_step;
    at.baselines[LINE_ATOMS] = at.feet + ASCENT;
    at.baselines[LINE_TYPES] = at.baselines[LINE_ATOMS];
    if (row->depth > 0)
        at.baselines[LINE_TYPES] += (size_t)row->depth * LEVEL + DESCENT;
    at.baselines[LINE_WORDS] = at.baselines[LINE_TYPES] + DESCENT + ASCENT;
    at.bottom = at.baselines[LINE_WORDS] + DESCENT;
    return at;
}

static inline size_t top_of_arc(const Heights *at, const Arc *arc) {
    return at->feet - arc->height * at->arc_step;
}

static inline size_t radius_of_arc(const Heights *at, const Arc *arc) {
    const size_t rise = arc->height * at->arc_step, span = arc->to - arc->from;
    const size_t across = arc->kind == ARC_WHOLE ? span / 2 : span;
    const size_t radius = rise < across ? rise : across;
    return radius < LARGEST_RADIUS ? radius : LARGEST_RADIUS;
}

static inline size_t middle_of_node(const Heights *at, NodePlace place) {
    return at->baselines[LINE_ATOMS] - AXIS + (size_t)place.level * LEVEL;
}

static inline size_t under_node(const Heights *at, NodePlace place) {
    return middle_of_node(at, place) + (place.level > 0 ? NODE_RADIUS : AXIS + DESCENT);
}

static inline size_t over_types(const Heights *at) {
    return at->baselines[LINE_TYPES] - ASCENT;
}

#endif
