/* Runs the sequent engine to the end, and checks all that it finds. */
#ifndef TESTS_OUTCOME_H
#define TESTS_OUTCOME_H

#include "read/read.h"
#include "sequent/prover.h"
#include "support/harness.h"

typedef struct {
    bool
        finished; /* false if the search outgrew the memory or the readings that a test allows it */
    bool bounded;
    uint64_t proofs, steps;
    size_t reading_count;
    const char *readings;            /* their terms in ASCII, sorted, with "; " between */
    const char **terms;              /* the same, one by one */
    KindSet left_rules, right_rules; /* that the readings' derivations use */
    uint32_t contractions;           /* in all of those */
    uint32_t most_pairs;             /* of brackets, at the root of one */
} Outcome;

/* Sorts the printed terms, and joins them in the arena. */
void set_readings(Outcome *outcome, Arena *arena, const char **terms, size_t count);

/* The test fails if the verifier rejects a reading's derivation or gives it another term. */
Outcome outcome_of(Fixture *fixture, const Problem *problem, SearchOptions options);
Outcome outcome_up_to(Fixture *fixture, const Problem *problem, SearchOptions options,
                      size_t most_readings);

/* These fail the test if the text does not read. */
Problem sequent_problem(Fixture *fixture, const char *text);
Problem sentence_problem(Fixture *fixture, const char *entries, const char *sentence,
                         const char *goal);

typedef struct {
    const char *family, *sequent;
    bool derivable;
    int readings; /* negative if no count is claimed */
} Case;

typedef VECTOR(Case) Cases;

/* The lines of tests/data/sequents.tsv. */
Cases load_cases(Arena *arena);

#endif
