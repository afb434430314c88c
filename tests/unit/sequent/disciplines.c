/* Every discipline, bias and saving must give the same readings; the default, one proof of each. */
#include "support/agreement.h"
#include "support/generate.h"
#include "support/oracle.h"
#include "support/source.h"
#include "verify/naive.h"

enum { NAIVE_INFERENCES = 2000, ORACLE_STEPS = 3000, UNCOUNTED_READINGS_CHECKED = 20 };

static void cases_get_their_verdicts_with_one_proof_a_reading(Fixture *fixture) {
    const Cases cases = load_cases(&fixture->arena);
    for (size_t i = 0; i < 2 * cases.count; i++) {
        const Case *const line = &cases.items[i / 2];
        const Problem problem = sequent_problem(fixture, line->sequent);
        const Outcome outcome =
            outcome_up_to(fixture, &problem, (SearchOptions){.positive_bias = i % 2},
                          line->readings < 0 ? UNCOUNTED_READINGS_CHECKED : (size_t)line->readings);
        EXPECT_THAT((outcome.proofs > 0) == line->derivable &&
                        (line->readings < 0 ||
                         (outcome.finished && outcome.reading_count == (size_t)line->readings)),
                    "%s, bias %zu: %s", line->sequent, i % 2, outcome.readings);
        if (line->readings >= 0 && strcmp(line->family, "full") != 0)
            EXPECT_THAT(outcome.proofs == outcome.reading_count, "%s, bias %zu: %u proofs of %d",
                        line->sequent, i % 2, (unsigned)outcome.proofs, line->readings);
    }
}

/* With more rounds, every variant runs on every case. */
static void all_variants_agree_on_the_cases(Fixture *fixture) {
    const Cases cases = load_cases(&fixture->arena);
    const unsigned each = test_rounds() > 1 ? SEARCH_VARIANTS : 2;
    unsigned finished = 0;
    for (unsigned i = 0; i < cases.count; i++) {
        const Problem problem = sequent_problem(fixture, cases.items[i].sequent);
        const Outcome expected = outcome_of(fixture, &problem, search_variant(0));
        for (unsigned n = 0; expected.finished && n < each; n++)
            finished += expect_agreement(fixture, &problem,
                                         search_variant((i / 5 + 17 * n) % SEARCH_VARIANTS),
                                         &expected, cases.items[i].sequent)
                            .finished;
    }
    EXPECT_THAT(finished > cases.count * each * 3 / 4, "only %u finished", finished);
}

static void expect_same_proofs(Fixture *fixture, const Problem *problem, SearchOptions options,
                               const Outcome *expected, const char *text) {
    const Outcome outcome = outcome_of(fixture, problem, options);
    EXPECT_THAT(!outcome.finished || (outcomes_agree(&outcome, expected) &&
                                      (outcome.proofs == expected->proofs || expected->bounded)),
                "%s\n  patience %u\n  %s\n  not %s", text, options.patience, outcome.readings,
                expected->readings);
}

static void expect_naive_verdict(Fixture *fixture, const Generator *generator, Sequent sequent,
                                 const Outcome *outcome, const char *text) {
    const NaiveVerdict verdict =
        naive_prove(&fixture->store, sequent, generator->nonempty, NAIVE_INFERENCES).verdict;
    const bool may_need_instances = generator->features && verdict == NAIVE_UNDERIVABLE;
    if (verdict != NAIVE_UNDECIDED && !may_need_instances && !outcome->bounded)
        EXPECT_THAT((verdict == NAIVE_DERIVABLE) == (outcome->proofs > 0),
                    "the naive prover differs on %s", text);
}

static bool expect_oracle_readings(Fixture *fixture, const Problem *problem, const Outcome *outcome,
                                   const char *text) {
    const Outcome expected = oracle_outcome(fixture, problem, ORACLE_STEPS);
    EXPECT_THAT(!expected.finished || outcomes_agree(outcome, &expected),
                "%s\n  L %d\n  %s\n  and by the oracle %s", text,
                problem->forbids_empty_antecedents, outcome->readings, expected.readings);
    return expected.finished;
}

static void compare_on_random_sequents(Fixture *fixture, Generator generator, unsigned trials) {
    const bool is_multiplicative =
        !(generator.kinds & ~(DISPLACEMENT_KINDS & ~(KIND(TYPE_I) | KIND(TYPE_J))));
    const Symbol *const exception = symbol_named(&fixture->store.symbols, "N");
    const Store outer = fixture->store;
    generator.store = &fixture->store;
    trials *= test_rounds();
    const unsigned seed = (unsigned)generator.seed;
    unsigned compared = 0, by_oracle = 0, bounded = 0;
    for (unsigned i = 0; i < trials; i++) {
        const ArenaMark mark = arena_mark(&fixture->arena);
        store_init(&fixture->store, &fixture->arena, &outer);
        const Sequent sequent = random_sequent(&generator, 3 + i % 9);
        const char *const text = sequent_source(&fixture->arena, sequent);
        const Problem *const problem =
            problem_of_sequent(&fixture->store, sequent, generator.nonempty);
        SearchOptions options = {.positive_bias = i % 3 == 1,
                                 .bias_exceptions = &exception,
                                 .bias_exception_count = i % 3 == 2};
        const Outcome focused = outcome_of(fixture, problem, options);
        if (focused.finished) {
            options.expects_only_count = true;
            expect_same_proofs(fixture, problem, options, &focused, text);
            options.expects_only_count = false;
            options.patience = 1 + i % 7;
            expect_same_proofs(fixture, problem, options, &focused, text);
            compared +=
                expect_agreement(fixture, problem, (SearchOptions){.discipline = DISCIPLINE_PLAIN},
                                 &focused, text)
                    .finished;
            expect_agreement(fixture, problem, search_variant(i % SEARCH_VARIANTS), &focused, text);
            bounded += focused.bounded;
            if (i % 9 < 5 || test_rounds() > 1)
                by_oracle += expect_oracle_readings(fixture, problem, &focused, text);
            if (i % 9 < 3)
                expect_naive_verdict(fixture, &generator, sequent, &focused, text);
            if (is_multiplicative)
                EXPECT_THAT(focused.proofs == focused.reading_count,
                            "%s, bias %u: %u proofs of %zu", text, i % 3, (unsigned)focused.proofs,
                            focused.reading_count);
        }
        arena_release(&fixture->arena, mark);
    }
    fixture->store = outer;
    EXPECT_THAT(compared > trials * 3 / 4, "only %u of %u finished", compared, trials);
    EXPECT_THAT(generator.features || by_oracle > trials / 4, "the oracle did only %u", by_oracle);
    EXPECT_THAT(bounded <= trials / 10, "%u of %u were bounded", bounded, trials);
    report_tally("seed %u: %u compared, %u with the oracle, %u bounded", seed, compared, by_oracle,
                 bounded);
}

static void random_products_have_one_proof_a_reading(Fixture *fixture) {
    compare_on_random_sequents(fixture, (Generator){.seed = 1, .kinds = PRODUCT_KINDS}, 200);
    compare_on_random_sequents(
        fixture, (Generator){.seed = 2, .kinds = PRODUCT_KINDS, .nonempty = true, .features = true},
        200);
}

static void random_wraps_have_one_proof_a_reading(Fixture *fixture) {
    compare_on_random_sequents(
        fixture, (Generator){.seed = 3, .kinds = PRODUCT_KINDS | IMPLICATIONS | KIND(TYPE_WRAP)},
        300);
}

static void random_units_and_additives_agree(Fixture *fixture) {
    compare_on_random_sequents(
        fixture, (Generator){.seed = 4, .kinds = DISPLACEMENT_KINDS | ADDITIVE_KINDS}, 200);
    compare_on_random_sequents(
        fixture, (Generator){.seed = 5, .kinds = PRODUCT_KINDS | ADDITIVE_KINDS}, 100);
    compare_on_random_sequents(
        fixture, (Generator){.seed = 6, .kinds = DISPLACEMENT_KINDS, .nonempty = true}, 100);
}

static void random_montague_connectives_agree(Fixture *fixture) {
    const KindSet families[] = {FEATURE_QUANTIFIERS,
                                BOXES,
                                BRACKET_MODALITIES,
                                KIND(TYPE_ANAPHOR),
                                BOXES | KIND(TYPE_ANAPHOR),
                                KIND(TYPE_MEET) | KIND(TYPE_JOIN) | KIND(TYPE_WITH),
                                KIND(TYPE_LIST),
                                KIND(TYPE_DIFFERENCE) | KIND(TYPE_WITH),
                                MONTAGUE_KINDS,
                                MONTAGUE_KINDS | DISPLACEMENT_KINDS | ADDITIVE_KINDS};
    for (size_t i = 0; i < COUNT_OF(families); i++)
        compare_on_random_sequents(
            fixture,
            (Generator){.seed = 10 + i, .kinds = PRODUCT_KINDS | families[i], .features = i == 8},
            80);
}

/* Each family is tried with and without Lambek's restriction. */
static void compare_with_each_family(Fixture *fixture, KindSet kinds, uint64_t seed) {
    const KindSet families[] = {0,
                                ADDITIVES,
                                BOXES | KIND(TYPE_ANAPHOR),
                                KIND(TYPE_LIST) | KIND(TYPE_DIFFERENCE),
                                FEATURE_QUANTIFIERS,
                                IMPLICATIONS | KIND(TYPE_WRAP),
                                DISPLACEMENT_KINDS,
                                STOUP_KINDS | DEFINED_CONNECTIVES | KIND(TYPE_UP),
                                MONTAGUE_KINDS | DISPLACEMENT_KINDS | ADDITIVE_KINDS};
    for (size_t i = 0; i < 2 * COUNT_OF(families); i++)
        compare_on_random_sequents(fixture,
                                   (Generator){.seed = seed + i,
                                               .kinds = PRODUCT_KINDS | kinds | families[i / 2],
                                               .features = i == 8,
                                               .nonempty = i % 2},
                                   i % 2 ? 9 : 18);
}

static void random_stoups_agree(Fixture *fixture) {
    compare_with_each_family(fixture, STOUP_KINDS, 100);
    compare_with_each_family(fixture, KIND(TYPE_BANG), 200);
}

static void random_defined_connectives_agree(Fixture *fixture) {
    compare_with_each_family(fixture, DEFINED_CONNECTIVES | KIND(TYPE_UP), 300);
}

int main(void) {
    RUN(cases_get_their_verdicts_with_one_proof_a_reading);
    RUN(all_variants_agree_on_the_cases);
    RUN(random_products_have_one_proof_a_reading);
    RUN(random_wraps_have_one_proof_a_reading);
    RUN(random_units_and_additives_agree);
    RUN(random_montague_connectives_agree);
    RUN(random_stoups_agree);
    RUN(random_defined_connectives_agree);
    return finish();
}
