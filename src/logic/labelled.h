/* One natural deduction in full, for the logics whose antecedents are no rows of types. Each step
 * is labelled with a tree in multimodal logic, and with a λ-term over strings in hybrid logic. It
 * is normal: no connective is introduced and then eliminated. */
#ifndef LOGIC_LABELLED_H
#define LOGIC_LABELLED_H

#include "logic/tree.h"

typedef enum {
    STEP_ENTRY,        /* `number` is its Assignment */
    STEP_HYPOTHESIS,   /* `number` is its own, from 1 */
    STEP_ELIMINATION,  /* the premise that has the connective comes first */
    STEP_INTRODUCTION, /* the premises of •I stand in the order of its factors */
    STEP_POSTULATE,    /* one premise, of which one subtree is rewritten */
    STEP_ASSOCIATION   /* the same by one rotation, in a mode that is declared associative */
} StepKind;

typedef struct LabelledStep {
    StepKind kind;
    uint32_t number;
    const Type *type; /* with its features instantiated, as in a Derivation */
    const Tree *tree; /* or NULL */
    /* In its place: a normal term, in which the hypothesis n is the free variable n. */
    const struct Term *form;
    const Postulate *postulate;
    /* Hypotheses, or 0: one for the introduction of an implication and for ◇E, two for •E. */
    uint32_t discharged[2];
    uint32_t premise_count;
    const struct LabelledStep *premises[2];
} LabelledStep;

#endif
