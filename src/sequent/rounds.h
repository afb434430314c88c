/* A search goes in rounds, each of which leaves a forest with some of the proofs. What one round
 * has searched to the end stays in the table for the next. */
#ifndef SEQUENT_ROUNDS_H
#define SEQUENT_ROUNDS_H

#include "sequent/search.h"

enum { GROWTH_OF_ROUNDS = 4 };

/* With the bounds that will repay their cost. */
Search *search_prepare(Store *store, const Problem *problem, const SearchOptions *options,
                       uint64_t *steps);

/* The step at which a round with this patience is hurried; never, if that is 0. */
uint64_t after_steps(const Search *search, uint64_t patience);
/* Sets the forest's root. The solution is that before features are settled. */
Solution search_round(Search *search, uint64_t hurry_at, Cost floor, Cost allowance);
/* For when features have defeated the proofs of a hurried round. False if they defeat all. */
bool review_features(Search *search);
/* Rounds until one has a proof whose features agree, or there is none. */
void search_rounds(Search *search, uint64_t patience);

#endif
