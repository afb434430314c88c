/* Proofs in the order of their weights. Each round has an allowance, and says the least that a
 * proof beyond it could cost, which is the next round's floor. */
#ifndef SEQUENT_RANK_RANKING_H
#define SEQUENT_RANK_RANKING_H

#include "sequent/search.h"

/* What is sought: the best lowered proof, the best proof, or the others. */
typedef enum { RANKING_LOWERED, RANKING_FIRST, RANKING_REST } RankingStage;

/* How far a ranked search has come. The costs are regrets. */
typedef struct Ranking {
    RankingStage stage;
    Cost allowance;       /* of the next try for a best proof */
    uint32_t boldness;    /* how far that is above the floor */
    Cost least;           /* no proof is cheaper */
    Cost floor;           /* all cheaper proofs have been given */
    Cost missing;         /* the forest has all cheaper proofs, unless it is paused */
    uint32_t levels;      /* how often the floor has risen */
    const Proof *at_hand; /* for when a limit strikes */
} Ranking;

/* Searches until there is a proof at hand, or none at all. If the best is long in coming, any will
 * do. */
void rank_first(Search *search);
/* One more round. */
void rank_further(Search *search);
/* The forest's next proof, if no other can be cheaper; or NULL. */
const Proof *ranked_proof(Forest *forest);

/* Whether every proof has been given. */
static inline bool ranking_is_over(const Ranking *ranking) {
    return ranking->floor == INFINITE_COST;
}

#endif
