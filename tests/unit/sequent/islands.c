/* Inferred brackets on random sentences of a small grammar, against trying every bracketing. */
#include "support/agreement.h"
#include "support/bracketings.h"
#include "support/phrases.h"

enum {
    TRIALS = 150,
    MOST_WORDS_SEARCHED_PLAINLY = 6,
    MOST_WORDS_TRIED = 7,
    MOST_BRACKETINGS = 2000,
    MOST_WORDS_COMPARED = 11
};

typedef struct {
    unsigned compared, derivable, bounded, contracted;
    KindSet left_rules, right_rules;
} Tally;

/* The freer disciplines take most of the time. */
static bool tries_variants(unsigned number) {
    return number % 7 == 0 || test_rounds() > 1;
}

static void count_in(Tally *tally, const Outcome *found) {
    tally->compared++;
    tally->derivable += found->reading_count > 0;
    tally->bounded += found->bounded;
    tally->contracted += found->contractions > 0;
    tally->left_rules |= found->left_rules;
    tally->right_rules |= found->right_rules;
}

/* A domain of !C that has a typed pair within it may be found twice. */
static bool has_one_proof_a_bracketing(const Sample *sample, const Outcome *found) {
    return found->contractions == 0 || !strchr(sample->sentence, '[');
}

static bool agrees_with_bracketings(Fixture *fixture, const Problem *problem, const Outcome *found,
                                    const Sample *sample) {
    const uint32_t pairs = found->most_pairs > sample->pairs ? found->most_pairs : sample->pairs;
    const Outcome expected = outcome_of_bracketings(fixture, problem, pairs, MOST_BRACKETINGS);
    EXPECT_THAT(!expected.finished || outcomes_agree(found, &expected),
                "%s\n  %s\n  and by bracketings %s", sample->description, found->readings,
                expected.readings);
    EXPECT_THAT(!expected.finished || found->bounded || sample->is_prolific ||
                    !has_one_proof_a_bracketing(sample, found) || pairs > sample->pairs ||
                    found->proofs <= expected.proofs,
                "%s\n  %u proofs, and by bracketings %u", sample->description,
                (unsigned)found->proofs, (unsigned)expected.proofs);
    return expected.finished;
}

/* One bracketing is known for a sentence of any length. */
static void expect_typed_readings(Fixture *fixture, const Outcome *found, const Sample *sample,
                                  unsigned number) {
    const Problem problem =
        sentence_problem(fixture, sample->lexicon, sample->bracketed, sample->goal);
    Outcome typed = outcome_of(fixture, &problem, (SearchOptions){0});
    if (!typed.finished)
        return;
    if (tries_variants(number))
        expect_agreement(fixture, &problem, search_variant(number), &typed, sample->bracketed);
    EXPECT_THAT(sample->is_ambiguous || typed.proofs == typed.reading_count, "%s: %u proofs of %zu",
                sample->bracketed, (unsigned)typed.proofs, typed.reading_count);
    typed.bounded = true;
    EXPECT_THAT(outcomes_agree(found, &typed), "%s\n  %s\n  and typed %s", sample->description,
                found->readings, typed.readings);
}

static void compare(Fixture *fixture, const Sample *sample, unsigned number, Tally *tally) {
    Problem problem = sentence_problem(fixture, sample->lexicon, sample->sentence, sample->goal);
    problem.infers_brackets = true;
    const Outcome found = outcome_up_to(fixture, &problem, (SearchOptions){0}, 2000);
    if (!found.finished)
        return;
    EXPECT_THAT(!found.bounded || sample->is_prolific || strstr(sample->lexicon, "split"),
                "%s is bounded", sample->description);
    EXPECT_THAT(sample->is_ambiguous || !has_one_proof_a_bracketing(sample, &found) ||
                    found.proofs == found.reading_count,
                "%s: %u proofs of %zu", sample->description, (unsigned)found.proofs,
                found.reading_count);
    if (tries_variants(number) && problem.word_count <= MOST_WORDS_SEARCHED_PLAINLY &&
        !sample->is_prolific) {
        expect_agreement(fixture, &problem, (SearchOptions){.discipline = DISCIPLINE_PLAIN}, &found,
                         sample->description);
        expect_agreement(fixture, &problem, search_variant(number / 2), &found,
                         sample->description);
    }
    if (problem.word_count <= MOST_WORDS_TRIED &&
        agrees_with_bracketings(fixture, &problem, &found, sample))
        count_in(tally, &found);
    expect_typed_readings(fixture, &found, sample, number);
}

static Tally compare_on_samples(Fixture *fixture, Sampler sampler, unsigned trials) {
    const Store outer = fixture->store;
    Tally tally = {0};
    for (unsigned i = 0; i < trials; i++) {
        const ArenaMark mark = arena_mark(&fixture->arena);
        sampler.most_words = i % 2 ? MOST_WORDS_COMPARED : 4 + i / 2 % (MOST_WORDS_TRIED - 3);
        const Sample sample = random_sample(&fixture->arena, &sampler);
        compare(fixture, &sample, i, &tally);
        arena_release(&fixture->arena, mark);
    }
    fixture->store = outer;
    report_tally("%u of %u compared with all bracketings, %u derivable, %u with !C", tally.compared,
                 trials, tally.derivable, tally.contracted);
    return tally;
}

static void sentences_get_the_readings_of_their_bracketings(Fixture *fixture) {
    const unsigned trials = TRIALS * test_rounds();
    const Tally tally = compare_on_samples(fixture, (Sampler){.seed = 1}, trials);
    const KindSet left = SLASHES | KIND(TYPE_DOWN) | KIND(TYPE_UP) | CONJUNCTIONS |
                         KIND(TYPE_PRODUCT) | KIND(TYPE_PLUS) | KIND(TYPE_ANAPHOR) |
                         KIND(TYPE_ANTIBRACKET) | KIND(TYPE_BANG),
                  right = KIND(TYPE_BRACKET) | KIND(TYPE_BRIDGE) | KIND(TYPE_PRODUCT) |
                          KIND(TYPE_PLUS) | KIND(TYPE_WITH);
    EXPECT_THAT(tally.derivable > trials / 8, "only %u were derivable", tally.derivable);
    EXPECT_THAT(!(left & ~tally.left_rules) && !(right & ~tally.right_rules),
                "rules never used: %llx on the left, %llx on the right",
                (unsigned long long)(left & ~tally.left_rules),
                (unsigned long long)(right & ~tally.right_rules));
}

static void so_do_those_with_parasitic_gaps(Fixture *fixture) {
    const unsigned trials = TRIALS * test_rounds();
    const Tally tally =
        compare_on_samples(fixture, (Sampler){.seed = 2, .has_parasite = true}, trials);
    EXPECT_THAT(tally.contracted > trials / 20, "only %u had contractions", tally.contracted);
}

int main(void) {
    RUN(so_do_those_with_parasitic_gaps);
    RUN(sentences_get_the_readings_of_their_bracketings);
    return finish();
}
