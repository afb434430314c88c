/* Where trying every inference falls short of deciding a sequent. */
#ifndef VERIFY_HAZARDS_H
#define VERIFY_HAZARDS_H

#include "logic/sequent.h"

typedef struct {
    bool needs_guess;            /* of a category, or of a feature that stands under a functor */
    bool may_contract_endlessly; /* a type that !C may copy can bring in new brackets */
    bool compares_terms;         /* by ⊓R or ⊔L */
    bool excludes;               /* by −R */
} Hazards;

Hazards hazards_of(Budget *budget, Sequent sequent);

/* How many uses of !C on one branch are worth trying, where they might never end. */
uint32_t contraction_allowance(Sequent sequent);

#endif
