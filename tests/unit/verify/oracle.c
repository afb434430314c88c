/* The oracle of the tests, against the table of sequents, the naive prover and the search. */
#include "support/oracle.h"
#include "support/generate.h"
#include "support/source.h"
#include "verify/naive.h"

enum { TRIALS = 150, MOST_STEPS = 5000 };

static void counts_the_readings_of_the_table(Fixture *fixture) {
    const Cases cases = load_cases(&fixture->arena);
    unsigned finished = 0;
    for (size_t i = 0; i < cases.count; i++) {
        const Case row = cases.items[i];
        store_init(&fixture->store, &fixture->arena, NULL);
        const Problem problem = sequent_problem(fixture, row.sequent);
        const Outcome outcome = oracle_outcome(fixture, &problem, MOST_STEPS);
        finished += outcome.finished;
        EXPECT_THAT(!outcome.finished ||
                        (row.readings < 0 ? (outcome.reading_count > 0) == row.derivable
                                          : outcome.reading_count == (size_t)row.readings),
                    "%s: %s", row.sequent, outcome.readings);
    }
    EXPECT_THAT(finished > 700, "only %u were finished", finished);
}

static void expect_readings_of_search(Fixture *fixture, Generator generator) {
    unsigned compared = 0;
    for (unsigned i = 0; i < TRIALS * test_rounds(); i++) {
        const Sequent sequent = random_sequent(&generator, 2 + i % 5);
        const Problem *const problem =
            problem_of_sequent(generator.store, sequent, generator.nonempty);
        const Outcome listed = oracle_outcome(fixture, problem, MOST_STEPS),
                      found = outcome_of(fixture, problem, (SearchOptions){0});
        if (!listed.finished || !found.finished)
            continue;
        compared++;
        EXPECT_THAT(strcmp(listed.readings, found.readings) == 0, "%s\n  oracle %s\n  search %s",
                    sequent_source(&fixture->arena, sequent), listed.readings, found.readings);
    }
    EXPECT_THAT(compared > TRIALS * 3 / 4, "only %u were compared", compared);
}

static void lists_the_readings_that_the_search_finds(Fixture *fixture) {
    Store *const store = &fixture->store;
    expect_readings_of_search(fixture, (Generator){store, 1, PRODUCT_KINDS, .nonempty = true});
    expect_readings_of_search(fixture, (Generator){store, 2, .kinds = DISPLACEMENT_KINDS});
    expect_readings_of_search(fixture,
                              (Generator){store, 3, .kinds = PRODUCT_KINDS | ADDITIVE_KINDS});
    expect_readings_of_search(fixture,
                              (Generator){store, 4, .kinds = LAMBEK_KINDS | MONTAGUE_KINDS});
}

static void has_a_reading_where_the_naive_prover_has_a_proof(Fixture *fixture) {
    Generator generator = {&fixture->store, 5, .kinds = 0};
    unsigned compared = 0;
    for (unsigned i = 0; i < TRIALS * test_rounds(); i++) {
        generator.kinds =
            PRODUCT_KINDS | STOUP_KINDS | (i % 2 ? DEFINED_CONNECTIVES | MONTAGUE_KINDS : 0);
        const Sequent sequent = random_sequent(&generator, 2 + i % 5);
        const Outcome listed = oracle_sequent_outcome(fixture, sequent, false, MOST_STEPS);
        const NaiveVerdict verdict =
            naive_prove(&fixture->store, sequent, false, MOST_STEPS).verdict;
        if (!listed.finished || verdict == NAIVE_UNDECIDED)
            continue;
        compared++;
        EXPECT_THAT((listed.reading_count > 0) == (verdict == NAIVE_DERIVABLE), "%s",
                    sequent_source(&fixture->arena, sequent));
    }
    EXPECT_THAT(compared > TRIALS * 3 / 4, "only %u were compared", compared);
}

static void chooses_among_entries(Fixture *fixture) {
    const Problem problem = sentence_problem(fixture,
                                             "john : N : j\n"
                                             "it : N : i\n"
                                             "it : CN : thing\n"
                                             "looks : (N\\S)/N : watch\n"
                                             "up : (N\\S)\\(N\\S) : above\n"
                                             "looks+1+up : (N\\S) up N : seek\n",
                                             "john looks it up", "S");
    EXPECT_TEXT(oracle_outcome(fixture, &problem, MOST_STEPS).readings,
                "above(watch(i), j); seek(i, j)");
    EXPECT(!oracle_outcome(fixture, &problem, 3).finished);
}

int main(void) {
    RUN(counts_the_readings_of_the_table);
    RUN(lists_the_readings_that_the_search_finds);
    RUN(has_a_reading_where_the_naive_prover_has_a_proof);
    RUN(chooses_among_entries);
    return finish();
}
