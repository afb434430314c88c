/* From a proof in the forest to a Derivation. */
#ifndef SEQUENT_UNFOLD_H
#define SEQUENT_UNFOLD_H

#include "logic/derivation.h"
#include "sequent/forest.h"

/* An elimination, with what its derivation is built from. */
typedef struct {
    Derivation *conclusion; /* complete but for its instance and premises */
    const Derivation *const *premises;
    uint32_t context_left, context_right; /* in items */
    uint32_t goal_arguments;
    uint32_t *next_label;
} Eliminated;

/* Puts the instance U\w/V back, and with it the rules of the plain calculus that lead from the
 * conclusion to the premises. */
void restore_instance(Store *store, const Eliminated *eliminated);

/* For a premise with these sources: a term that is the same for two of its proofs just if they
 * infer the same brackets. */
const Term *proof_bracketing(const Forest *forest, Arena *arena, const Proof *proof,
                             const uint16_t *sources);

#endif
