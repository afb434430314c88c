/* Bridge, split, the projections and the injections against their definitions. */
#include "support/generate.h"
#include "support/oracle.h"
#include "support/proof.h"
#include "support/source.h"
#include "verify/naive.h"

enum { TRIALS = 400, MOST_INFERENCES = 20000 };

static const Type *written_in_full(Store *store, const Type *type) {
    if (!type || !type->left)
        return type;
    const Type *const left = written_in_full(store, type->left);
    type = type_with_operands(store, type, left, written_in_full(store, type->right));
    return type_is(type, DEFINED_CONNECTIVES) ? type_in_full(store, type) : type;
}

static NaiveVerdict verdict_of(Store *store, const Problem *problem) {
    const NaiveAnswer answer =
        naive_prove(store, sequent_of_problem(store->arena, problem), false, MOST_INFERENCES);
    if (answer.derivation)
        expect_accepted(
            &(Proof){store, *problem, copy_derivation(store->arena, answer.derivation)});
    return answer.verdict;
}

static void expect_agreement(Store *parent, TypeKind kind) {
    /* Only a type of sort 1 or more has a bridge or a projection. */
    const KindSet kinds = LAMBEK_KINDS | KIND(TYPE_UP) | KIND(TYPE_J) | KIND(kind);
    Generator generator = {parent, kind, .kinds = kinds};
    unsigned verdicts[NAIVE_UNDECIDED + 1] = {0};
    for (unsigned i = 0; i < TRIALS * test_rounds();) {
        generator.kinds = kinds | (i % 2 ? KIND(TYPE_DOWN) | STOUP_KINDS | KIND(TYPE_WITH) : 0);
        const Sequent sequent = random_sequent(&generator, 3 + i % 3);
        const Problem *const problem = problem_of_sequent(parent, sequent, false);
        const ProblemKinds used = problem_kinds(problem);
        if (!((used.left | used.right) & KIND(kind)))
            continue;
        i++;
        const ArenaMark mark = arena_mark(parent->arena);
        Store store;
        store_init(&store, parent->arena, parent);
        const Problem in_full = problem_mapped(&store, problem, written_in_full);
        const NaiveVerdict verdict = verdict_of(&store, problem),
                           expected = verdict_of(&store, &in_full);
        if (verdict != NAIVE_UNDECIDED && expected != NAIVE_UNDECIDED) {
            EXPECT_THAT(verdict == expected, "%s", sequent_source(store.arena, sequent));
            verdicts[verdict]++;
        }
        arena_release(parent->arena, mark);
    }
    EXPECT_THAT(verdicts[NAIVE_DERIVABLE] > TRIALS / 2 && verdicts[NAIVE_UNDERIVABLE] > TRIALS / 40,
                "%s: %u derivable, %u not", connectives[kind].spelling[NOTATION_ASCII],
                verdicts[NAIVE_DERIVABLE], verdicts[NAIVE_UNDERIVABLE]);
}

static void each_agrees_with_its_definition(Fixture *fixture) {
    for (TypeKind kind = 0; kind < TYPE_KINDS; kind++)
        if (KIND(kind) & DEFINED_CONNECTIVES)
            expect_agreement(&fixture->store, kind);
}

static void no_unit_is_left_in_the_term(Fixture *fixture) {
    static const char *const cases[][2] = {
        {"CN, (CN\\CN)/bridge (S up N), N, (N\\S)/N, S\\S => CN", "b(\\x. e(d(x, c)), a)"},
        {"N, (split S) down S, N\\S => S", "b(c(a))"},
        {"N, rproj (S up N) => S", "b(a)"},
        {"N, rproj rinj (N\\S) => S", "b(a)"},
        {"lproj linj (S/N), N => S", "a(b)"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Problem problem = problem_from(&fixture->store, cases[i][0]);
        EXPECT_TEXT(oracle_outcome(fixture, &problem, UINT64_MAX).readings, cases[i][1]);
    }
}

/* The same premise under the mirror image of the goal, or under another index. */
static void expect_other_goal_rejected(Store *store, const char *sound, const char *unsound) {
    Proof proof = prove(store, sound);
    const Type *const proved = proof.problem.goal;
    proof.problem = problem_from(store, unsound);
    const Type *const goal = proof.problem.goal;
    EXPECT(proof.root->rule.kind == RULE_RIGHT && goal->left == proved->left);
    proof.root->sequent.goal = goal;
    expect_fault(&proof, "another connective");
    proof.root->rule = (Rule){RULE_RIGHT, goal->kind, goal->index};
    expect_fault(&proof, "premise");
}

static void expect_other_principal_rejected(Store *store, const char *sound, const char *unsound) {
    Proof proof = prove(store, sound);
    proof.problem = problem_from(store, unsound);
    EXPECT(proof.root->rule.kind == RULE_LEFT);
    proof.root->sequent = sequent_of_problem(store->arena, &proof.problem);
    const Type *const type = proof.root->sequent.items[proof.root->principal].type;
    proof.root->rule = (Rule){RULE_LEFT, type->kind, type->index};
    expect_fault(&proof, "premise");
}

static void the_unit_stands_where_the_definition_has_it(Fixture *fixture) {
    Store *const store = &fixture->store;
    expect_other_goal_rejected(store, "1, A => rinj A", "1, A => linj A");
    expect_other_goal_rejected(store, "A, 1 => linj A", "A, 1 => rinj A");
    expect_other_goal_rejected(store, "A => rproj (J*A)", "A => lproj (J*A)");
    expect_other_goal_rejected(store, "A => lproj (A*J)", "A => rproj (A*J)");
    expect_other_goal_rejected(store, "A, 1 => bridge (J*A*J)", "A, 1 => bridge2 (J*A*J)");
    expect_other_goal_rejected(store, "1, A, 1 => split (A*J)", "1, A, 1 => split2 (A*J)");
    expect_other_principal_rejected(store, "(rinj (N\\S)){N} => S", "(linj (N\\S)){N} => S");
    expect_other_principal_rejected(store, "(linj (S/N)){N} => S", "(rinj (S/N)){N} => S");
    expect_other_principal_rejected(store, "N, rproj (S up N) => S", "N, lproj (S up N) => S");
    expect_other_principal_rejected(store, "lproj (S up N), N => S", "rproj (S up N), N => S");
    expect_other_principal_rejected(store, "(split (S up N)){ : N} => S",
                                    "(split2 (S up N)){ : N} => S");
    expect_other_principal_rejected(store, "(bridge split (S up N)){N} => S",
                                    "(bridge2 split (S up N)){N} => S");
}

int main(void) {
    RUN(each_agrees_with_its_definition);
    RUN(no_unit_is_left_in_the_term);
    RUN(the_unit_stands_where_the_definition_has_it);
    return finish();
}
