/* Comparing the ways to search with each other, or with an independent prover. */
#ifndef TESTS_AGREEMENT_H
#define TESTS_AGREEMENT_H

#include "support/outcome.h"

/* Each discipline and bias, with the table and the pruning on and off. 0 is the default. */
enum { SEARCH_VARIANTS = 8 * (DISCIPLINE_PLAIN + 1) };
SearchOptions search_variant(unsigned n);

/* Whether each lacks no reading of the other, unless it says that it is bounded. */
bool outcomes_agree(const Outcome *first, const Outcome *second);

/* The test fails unless the search agrees with `expected`, or is too long to finish. */
Outcome expect_agreement(Fixture *fixture, const Problem *problem, SearchOptions options,
                         const Outcome *expected, const char *text);

#endif
