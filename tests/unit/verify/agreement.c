/* Three statements of the calculus must agree: the generator's, which runs forwards, the naive
 * prover's, which runs backwards, and the verifier's. */
#include "support/generate.h"
#include "support/harness.h"
#include "support/source.h"
#include "verify/inference.h"
#include "verify/naive.h"
#include "verify/verify.h"

enum { TRIALS = 250, MOST_INFERENCES = 5000 };

#define ALL_KINDS (DISPLACEMENT_KINDS | ADDITIVE_KINDS | MONTAGUE_KINDS)

typedef struct {
    KindSet left, right;
    unsigned contractions;
} RulesUsed;

static void note_rules(RulesUsed *used, const Derivation *step) {
    if (step->rule.kind != RULE_IDENTITY)
        *(step->rule.kind == RULE_LEFT ? &used->left : &used->right) |= KIND(step->rule.connective);
    used->contractions += is_contraction(step->rule);
    for (uint32_t i = 0; i < step->premise_count; i++)
        note_rules(used, step->premises[i]);
}

static RulesUsed expect_theorems(Generator generator) {
    Store *const store = generator.store;
    RulesUsed used = {0};
    unsigned proved = 0;
    for (unsigned i = 0; i < TRIALS; i++) {
        const Sequent sequent = random_theorem(&generator, 2 + i % 6);
        const NaiveAnswer answer = naive_prove(store, sequent, generator.nonempty, MOST_INFERENCES);
        const char *const text = sequent_source(store->arena, sequent);
        EXPECT_THAT(answer.verdict != NAIVE_UNDERIVABLE, "no proof of %s", text);
        if (answer.verdict != NAIVE_DERIVABLE)
            continue;
        proved++;
        note_rules(&used, answer.derivation);
        const char *const fault =
            verify_derivation(store, problem_of_sequent(store, sequent, generator.nonempty),
                              answer.derivation, NULL)
                .fault;
        EXPECT_THAT(!fault, "%s: %s", text, fault);
    }
    EXPECT_THAT(proved > TRIALS * 3 / 4, "only %u were proved", proved);
    const KindSet unused_left =
        generator.kinds & ~used.left & ~(KIND(TYPE_LIST) | KIND(TYPE_DIFFERENCE));
    EXPECT_THAT(!unused_left, "left rules never used: %llx", (unsigned long long)unused_left);
    EXPECT_THAT(used.right == generator.kinds, "right rules never used: %llx",
                (unsigned long long)(generator.kinds & ~used.right));
    return used;
}

static void lambek_theorems_have_checked_proofs(Fixture *fixture) {
    expect_theorems((Generator){&fixture->store, 1, PRODUCT_KINDS, .nonempty = true});
    expect_theorems((Generator){&fixture->store, 2, LAMBEK_KINDS, .features = true});
}

static void displacement_theorems_have_checked_proofs(Fixture *fixture) {
    expect_theorems((Generator){&fixture->store, 3, .kinds = DISPLACEMENT_KINDS});
    expect_theorems((Generator){&fixture->store, 4, .kinds = DISPLACEMENT_KINDS | ADDITIVE_KINDS});
}

static void montague_theorems_have_checked_proofs(Fixture *fixture) {
    expect_theorems((Generator){&fixture->store, 5, .kinds = LAMBEK_KINDS | MONTAGUE_KINDS});
}

static void stoup_theorems_have_checked_proofs(Fixture *fixture) {
    Store *const store = &fixture->store;
    const RulesUsed used =
        expect_theorems((Generator){store, 8, .kinds = PRODUCT_KINDS | STOUP_KINDS});
    EXPECT_THAT(used.contractions > TRIALS / 25, "only %u contractions", used.contractions);
    expect_theorems((Generator){store, 9, LAMBEK_KINDS | STOUP_KINDS, .nonempty = true});
    expect_theorems((Generator){store, 10,
                                .kinds = LAMBEK_KINDS | KIND(TYPE_UP) | KIND(TYPE_WRAP) |
                                         ADDITIVE_KINDS | STOUP_KINDS});
}

static void defined_theorems_have_checked_proofs(Fixture *fixture) {
    expect_theorems((Generator){&fixture->store, 11,
                                .kinds = PRODUCT_KINDS | KIND(TYPE_UP) | DEFINED_CONNECTIVES});
}

static void some_mutants_are_underivable(Fixture *fixture) {
    Generator generator = {&fixture->store, 6, .kinds = ALL_KINDS};
    unsigned underivable = 0;
    for (unsigned i = 0; i < TRIALS; i++)
        underivable +=
            naive_prove(&fixture->store, random_sequent(&generator, 5), false, MOST_INFERENCES)
                .verdict == NAIVE_UNDERIVABLE;
    EXPECT_THAT(underivable > TRIALS / 10 && underivable < TRIALS / 2, "%u are underivable",
                underivable);
}

static void expect_closed_types_of(Fixture *fixture, KindSet kinds) {
    Generator generator = {&fixture->store, 7, kinds, .features = true};
    KindSet seen = 0;
    for (unsigned i = 0; i < TRIALS; i++) {
        const Type *const type = random_type(&generator, 6);
        EXPECT(type->bound_limit == 0);
        seen |= type->same | type->opposite;
    }
    EXPECT(seen == (kinds | KIND(TYPE_ATOM) | KIND(TYPE_VARIABLE)));
}

static void types_are_closed_and_keep_to_their_kinds(Fixture *fixture) {
    expect_closed_types_of(fixture, ALL_KINDS | TYPE_QUANTIFIERS);
    expect_closed_types_of(fixture,
                           TYPE_QUANTIFIERS | LAMBEK_KINDS | STOUP_KINDS | DEFINED_CONNECTIVES);
}

int main(void) {
    RUN(lambek_theorems_have_checked_proofs);
    RUN(displacement_theorems_have_checked_proofs);
    RUN(montague_theorems_have_checked_proofs);
    RUN(stoup_theorems_have_checked_proofs);
    RUN(defined_theorems_have_checked_proofs);
    RUN(some_mutants_are_underivable);
    RUN(types_are_closed_and_keep_to_their_kinds);
    return finish();
}
