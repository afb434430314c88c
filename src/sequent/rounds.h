/* A search goes in rounds, each of which leaves a forest with some of the proofs. What one round
 * has searched to the end stays in the table for the next. */
#ifndef SEQUENT_ROUNDS_H
#define SEQUENT_ROUNDS_H

#include "sequent/search.h"

/* How far a ranked search has come. The costs are regrets. */
typedef struct Ranking {
    Cost least;      /* no proof is cheaper */
    Cost floor;      /* all cheaper proofs have been given */
    Cost missing;    /* the forest has all cheaper proofs, unless it is paused */
    uint32_t levels; /* how often the floor has risen */
    const Proof
        *at_hand; /* the cheapest that has been found, and is not yet known to be the next */
} Ranking;

/* Rounds until one has a proof whose features agree, or there is none. Each is hurried after so
 * many steps, or never if that is 0. */
void search_rounds(Search *search, uint64_t patience);

/* The same under ranks: the first rounds, and the next. */
void rank_first(Search *search);
void rank_further(Search *search);
/* Whether a proof of the forest, if it has not been given, is as cheap as any that has not. */
bool is_next_in_rank(const Forest *forest, const Proof *proof);

#endif
