/* A second invariant, for sentences so ambiguous that counts prune little. A theorem of the Lambek
 * calculus also holds in the free pregroup (Lambek 1999), where A\B is Aʳ B and B/A is B Aˡ: its
 * atoms cancel in pairs that do not cross. That is a context-free property, so it is worked out
 * once for all stretches of words under all choices of entries. */
#ifndef SEQUENT_ORDER_ORDER_H
#define SEQUENT_ORDER_ORDER_H

#include "sequent/words.h"

typedef struct Order Order;

/* NULL where the test would not repay its cost. */
Order *order_survey(Arena *arena, const Words *words);

/* False only if the sequent has no proof. True for any sequent that the test does not cover: one
 * with other connectives, or with more than one stretch of words. */
bool order_admits(const Order *order, const State *state);

#endif
