/* The structural steps of a deduction, which the search only knows to exist. */
#ifndef CLAUSES_MODAL_RESTRUCTURE_H
#define CLAUSES_MODAL_RESTRUCTURE_H

#include "clauses/modal/label.h"
#include "logic/labelled.h"

/* A deduction, with its tree as it stands. */
typedef struct {
    const LabelledStep *step;
    Label *label;
} Shown;

/* What waits for its ◇E or •E. */
typedef struct {
    const LabelledStep *whole;
    uint32_t first; /* the number of the hypothesis that its LABEL_PART is */
} Waiting;

typedef struct {
    Arena *arena;
    Labels *labels;
    uint32_t *numbers; /* by occurrence: that of its hypothesis, or 0 */
    Waiting *waiting;  /* by the number of a LABEL_PART */
} Showing;

const Tree *tree_of_label(const Showing *self, const Label *label);
/* Completes a step with its tree. */
Shown show_step(const Showing *self, LabelledStep step, Label *label);
Label *normal_form_of(Labels *labels, Label *label);

/* These go on from a deduction to one whose tree is normal, is the n-th head of that, or is final.
 */
Shown show_normal(const Showing *self, Shown shown);
Shown show_head(const Showing *self, Shown shown, uint32_t n);
Shown show_final(const Showing *self, Shown shown);
/* From one whose tree is a head, to one in which a child of that has become a hypothesis. */
Shown show_hypothesis(const Showing *self, Shown shown, unsigned child, uint32_t number);

#endif
