/* The ways of seeing a derivation. A figure is in the pen's scratch arena, and the pen's text is
 * left alone. */
#ifndef FIGURE_TREE_VIEW_H
#define FIGURE_TREE_VIEW_H

#include "figure/tree/figure.h"
#include "logic/derivation.h"
#include "logic/problem.h"

Figure *sequent_figure(const Pen *pen, const Problem *problem, const Derivation *derivation);
Figure *deduction_figure(const Pen *pen, const Problem *problem, const Derivation *derivation);

/* In the style's view. */
static inline Figure *derivation_figure(const Pen *pen, const Problem *problem,
                                        const Derivation *derivation) {
    Style style = *pen->style;
    style.features =
        problem->is_bare_sequent || style.has_all_features ? ALL_FEATURES : SHOWN_FEATURES;
    const Pen own = {pen->text, &style, pen->scratch};
    return (style.view == VIEW_DEDUCTION ? deduction_figure : sequent_figure)(&own, problem,
                                                                              derivation);
}

#endif
