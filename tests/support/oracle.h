/* All the readings of a small input, by trying every inference of the verifier's. */
#ifndef TESTS_ORACLE_H
#define TESTS_ORACLE_H

#include "support/outcome.h"

/* The readings are written as outcome_of writes them. `steps` counts inferences and combinations of
 * their premises' terms, and `proofs` is 0.
 *
 * `finished` is false if it gave up: after so many steps, where !C seems not to end, and on what it
 * would have to guess: free features, features under functors, categories and inferred brackets.
 * It gives up on modes too. */
Outcome oracle_outcome(Fixture *fixture, const Problem *problem, uint64_t most_steps);

/* The same for a sequent without a stoup, whose types mean x1, x2, ... */
Outcome oracle_sequent_outcome(Fixture *fixture, Sequent sequent, bool forbids_empty_antecedents,
                               uint64_t most_steps);

#endif
