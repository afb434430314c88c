/* A search goes in rounds, each of which leaves a forest with some of the proofs. What one round
 * has searched to the end stays in the table for the next. */
#ifndef SEQUENT_ROUNDS_H
#define SEQUENT_ROUNDS_H

#include "sequent/search.h"

/* What is sought: the best lowered proof, the best proof, or the others. */
typedef enum { RANKING_LOWERED, RANKING_FIRST, RANKING_REST } RankingStage;

/* How far a ranked search has come. The costs are regrets. */
typedef struct Ranking {
    RankingStage stage;
    Cost allowance;    /* of the next try for a best proof */
    uint32_t boldness; /* how far that is above the floor */
    Cost least;        /* no proof is cheaper */
    Cost floor;        /* all cheaper proofs have been given */
    Cost missing;      /* the forest has all cheaper proofs, unless it is paused */
    uint32_t levels;   /* how often the floor has risen */
    const Proof
        *at_hand; /* the cheapest that has been found, and is not yet known to be the next */
} Ranking;

enum { GROWTH_OF_ROUNDS = 4 };

/* Sets the forest's root. The solution is that before features are settled. */
Solution search_round(Search *search, uint64_t hurry_at, Cost floor, Cost allowance);
/* Rounds until one has a proof whose features agree, or there is none. Each is hurried after so
 * many steps, or never if that is 0. */
void search_rounds(Search *search, uint64_t patience);

/* Under ranks, a step towards the next forest. If it leaves a root, there may be new proofs. */
void rank_further(Search *search);
/* Whether every proof has been given. */
static inline bool ranking_is_over(const Ranking *ranking) {
    return ranking->floor == INFINITE_COST;
}

/* Whether a proof of the forest, if it has not been given, is as cheap as any that has not. */
bool is_next_in_rank(const Forest *forest, const Proof *proof);

#endif
