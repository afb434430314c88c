/* What inference must give, found by putting brackets into the input in every way. */
#ifndef TESTS_BRACKETINGS_H
#define TESTS_BRACKETINGS_H

#include "support/outcome.h"

/* The readings of all bracketings with up to so many pairs, typed ones included, each searched with
 * inference off. `finished` is false if there are more than `most_bracketings`. `proofs` is the sum
 * over them. */
Outcome outcome_of_bracketings(Fixture *fixture, const Problem *problem, uint32_t most_pairs,
                               uint32_t most_bracketings);

#endif
