/* The test of order.h, with costs: the least regret at which a sequent's atoms can cancel. It is
 * far dearer to prepare, and a bound so close that a ranked search hardly strays from its best
 * proof. */
#ifndef SEQUENT_ORDER_PRICES_H
#define SEQUENT_ORDER_PRICES_H

#include "base/weight.h"
#include "sequent/words.h"

typedef struct Prices Prices;

/* About how many steps of a search it would take to prepare them. */
uint64_t prices_effort(const Problem *problem);
/* NULL if there are too many entries. */
const Prices *prices_survey(Arena *arena, const Words *words, const Cost *regrets);
/* No proof has less regret. 0 for a sequent that the test does not cover. */
Cost price_of(const Prices *prices, const State *state);

#endif
