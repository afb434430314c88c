/* What entries cost. An entry's regret is its cost less that of the best that its words can have.
 * Every proof covers each word once, so the regrets put proofs in the order of their weights, and
 * most sentences have a proof with none. */
#ifndef SEQUENT_RANK_REGRET_H
#define SEQUENT_RANK_REGRET_H

#include "base/weight.h"
#include "sequent/words.h"

/* Costs that differ by less are equal as weights, and differ only in what breaks their tie. */
enum { TIE_MARGIN = 256 };

/* One for each Assignment, none negative. */
const Cost *regrets_of(Arena *arena, const Problem *problem);
bool has_regrets(const Problem *problem, const Cost *regrets);

/* For a quick bound on the regret of a sequent's proofs. */
typedef struct Favourites Favourites;

const Favourites *favourites_of(Arena *arena, const Words *words, const Cost *regrets);
/* If the entries with no regret cannot balance the counts, a proof needs one of the others. */
Cost least_regret(const Favourites *favourites, const State *state);

#endif
