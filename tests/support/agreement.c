#include "support/agreement.h"

enum { MOST_STEPS_WORTH_NO_TABLE = 2000, THE_SAME_WITH_STOUPS = 300 };

SearchOptions search_variant(unsigned n) {
    return (SearchOptions){.discipline = (Discipline)(n % SEARCH_VARIANTS / 8),
                           .positive_bias = n & 1,
                           .no_prune = n & 2,
                           .no_table = n & 4};
}

static bool includes(const Outcome *all, const Outcome *some) {
    size_t found = 0;
    for (size_t i = 0; i < all->reading_count && found < some->reading_count; i++)
        found += strcmp(all->terms[i], some->terms[found]) == 0;
    return found == some->reading_count;
}

bool outcomes_agree(const Outcome *first, const Outcome *second) {
    return (first->bounded || includes(first, second)) &&
           (second->bounded || includes(second, first));
}

/* Without a table, time is exponential in what the table would hold, and no memory limit ends it.
 */
static bool is_quick(Fixture *fixture, const Problem *problem, SearchOptions options) {
    if (!options.no_table)
        return true;
    options.no_table = false;
    const bool has_stoups = problem_kinds(problem).left & KIND(TYPE_BANG);
    const Outcome tabled = outcome_of(fixture, problem, options);
    return tabled.finished &&
           tabled.steps < (has_stoups ? THE_SAME_WITH_STOUPS : MOST_STEPS_WORTH_NO_TABLE);
}

Outcome expect_agreement(Fixture *fixture, const Problem *problem, SearchOptions options,
                         const Outcome *expected, const char *text) {
    if (!is_quick(fixture, problem, options))
        return (Outcome){0};
    const Outcome outcome = outcome_of(fixture, problem, options);
    EXPECT_THAT(!outcome.finished || outcomes_agree(&outcome, expected),
                "%s\n  discipline %d, bias %d, no table %d, no pruning %d, L %d\n  %s\n  not %s",
                text, options.discipline, options.positive_bias, options.no_table, options.no_prune,
                problem->forbids_empty_antecedents, outcome.readings, expected->readings);
    return outcome;
}
