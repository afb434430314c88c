/* Lowered searches, for the search of an original problem. */
#ifndef SEQUENT_LOWERED_START_H
#define SEQUENT_LOWERED_START_H

#include "sequent/search.h"

/* For its `lowered`; NULL if the problem cannot be lowered. */
Search *lowered_bounds(const Search *original);
/* All lowered proofs, with their features settled; or NULL likewise. */
Forest *lowered_forest(const Search *original);
/* Bounds take no account of feature variables. This stops a search from using the entries that they
 * leave in no lowered proof. False if they leave none. */
bool drop_defeated_entries(Search *original);

/* count.c. The number of the original problem's proofs; NULL if it cannot be had from the lowered
 * ones. */
const Natural *count_by_lowering(const Search *original);

#endif
