/* Weights, and their logarithms in a form that adds exactly. */
#ifndef BASE_WEIGHT_H
#define BASE_WEIGHT_H

#include <stdint.h>

/* The negated natural logarithm of a weight, in units of 2⁻³⁸. Those of a sentence's entries can be
 * added and subtracted without overflow. */
typedef int64_t Cost;

#define INFINITE_COST (INT64_MAX / 2)

/* Of a positive, finite weight. Short decimals with equal products, as 0.2 × 0.3 and 0.6 × 0.1,
 * have costs with equal sums. */
Cost weight_cost(double weight);
/* The natural logarithm of the weight that has this cost. */
double cost_score(Cost cost);

/* For costs that are not negative, of which either may be infinite. */
static inline Cost cost_sum(Cost a, Cost b) {
    return a + b < INFINITE_COST ? a + b : INFINITE_COST;
}

static inline Cost cheaper(Cost a, Cost b) {
    return a < b ? a : b;
}

#endif
