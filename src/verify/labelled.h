/* What the verifiers of labelled deductions share: the walk, the hypotheses, the term and the
 * verdict. */
#ifndef VERIFY_LABELLED_H
#define VERIFY_LABELLED_H

#include "logic/labelled.h"
#include "term/term.h"
#include "verify/verify.h"

typedef struct {
    const LabelledStep *step;
    bool is_discharged;
} Assumption;

/* The first member of a verifier's own record. A fault is NULL, or says what is wrong. */
typedef struct Walk {
    Arena *arena;
    const Problem *problem;
    /* Of a step that has a type, and no more premises than there is room for. */
    bool (*is_well_formed)(const struct Walk *walk, const LabelledStep *step);
    /* Its premises have none. The hypotheses above it are the assumptions from `first` on. */
    const char *(*step_fault)(struct Walk *walk, const LabelledStep *step, size_t first);
    const char *(*root_fault)(struct Walk *walk, const LabelledStep *root);

    const Feature **shared; /* the values of a bare sequent's variables, or NULL */
    VECTOR(Assumption) assumptions;
    uint32_t steps_entered, culprit;
    const char *unchecked; /* the first thing that could not be decided */
} Walk;

Verdict verify_labelled(Walk *walk, const LabelledStep *root, const Term *reading);

/* Whether the type of a STEP_ENTRY is an instance of its entry's. */
const char *entry_type_fault(const Walk *walk, const LabelledStep *step);
/* Adds a STEP_HYPOTHESIS to the assumptions. */
const char *assumption_fault(Walk *walk, const LabelledStep *step);
/* NULL if none from `first` on has that number. */
Assumption *assumption_from(const Walk *walk, size_t first, uint32_t number);

#endif
