/* The ways of seeing a proof. A figure is in the pen's scratch arena, and the pen's text is left
 * alone. */
#ifndef FIGURE_TREE_VIEW_H
#define FIGURE_TREE_VIEW_H

#include "engine/reading.h"
#include "figure/tree/figure.h"

Figure *sequent_figure(const Pen *pen, const Problem *problem, const Derivation *derivation);
Figure *deduction_figure(const Pen *pen, const Problem *problem, const Derivation *derivation);
Figure *labelled_sequent_figure(const Pen *pen, const Problem *problem, const LabelledStep *root);
Figure *labelled_deduction_figure(const Pen *pen, const Problem *problem, const LabelledStep *root);

/* Parts that the views of both kinds of proof share. */
void write_source_colon(const Pen *pen);
void write_focus(const Pen *pen, const Type *type);
/* Whether a sequent has a word alone, without its type, where the step does not touch that. */
static inline bool shows_bare_words(const Style *style, const Problem *problem) {
    return !style->has_full_sequents && !problem->is_bare_sequent;
}
void write_discharged(const Pen *rule, bool is_first, const char *name);
/* With no rule or premises yet. Its first line is what `label` has written, and the meaning, which
 * is normal, is NULL if the style hides it. */
Figure *deduction_step_figure(const Pen *label, const Type *type, bool is_hypothesis,
                              const Term *meaning);

/* Of its derivation or its deduction, in the style's view. */
static inline Figure *derivation_figure(const Pen *pen, const Reading *reading) {
    const Style style = style_for_figure(pen->style, reading->problem);
    const Pen own = {pen->text, &style, pen->scratch};
    const bool is_natural = style.view == VIEW_DEDUCTION;
    if (reading->deduction)
        return (is_natural ? labelled_deduction_figure
                           : labelled_sequent_figure)(&own, reading->problem, reading->deduction);
    return (is_natural ? deduction_figure : sequent_figure)(&own, reading->problem,
                                                            reading->derivation);
}

#endif
