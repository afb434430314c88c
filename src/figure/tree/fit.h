/* Fitting a figure into the style's width, by breaking lines and by cutting out named parts. */
#ifndef FIGURE_TREE_FIT_H
#define FIGURE_TREE_FIT_H

#include "figure/tree/figure.h"

/* How a format sets a tree. Premises stand side by side, each in its own rectangle. */
typedef struct {
    Length margin; /* what is lost of the width */
    Length premise_gap, rule_gap, padding;
    /* A conclusion is centred under the whole of its premises, and not under their conclusions. */
    bool centres_on_whole;
    Length line_height, bar_height, most_height; /* in any one unit */
} Geometry;

typedef VECTOR(const Figure *) FigureParts;

/* Part 0 has the root. Where another is cited, its name stands over its conclusion or in place of
 * it; the parts are numbered in the order that a reader meets their names. */
FigureParts fit_figure(const Pen *pen, const Figure *figure, const Geometry *geometry);
void write_part_name(const Pen *pen, size_t number);

#endif
