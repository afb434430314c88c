/* Where a rule that focusing counts as reversible is not, so that only plain search is complete. */
#ifndef SEQUENT_FALLBACK_H
#define SEQUENT_FALLBACK_H

#include "sequent/search.h"

/* Whether a left rule may make the side condition of −R true. Such a goal is searched plainly. */
bool has_fragile_difference(Budget *budget, const Problem *problem, ProblemKinds kinds);
/* Whether the whole problem must be. */
bool defeats_focusing(const Search *search);

#endif
