/* The rules of !, backwards in the naive prover and forwards in the verifier. */
#include "support/oracle.h"
#include "support/proof.h"
#include "support/source.h"
#include "verify/configuration.h"
#include "verify/naive.h"
#include "verify/rules.h"
#include "verify/zone.h"

enum { MOST_INFERENCES = 3000000 };

static void expect_verdict(Store *store, const char *text, bool nonempty, NaiveVerdict verdict) {
    Problem problem = problem_from(store, text);
    problem.forbids_empty_antecedents = nonempty;
    const NaiveAnswer answer =
        naive_prove(store, sequent_of_problem(store->arena, &problem), nonempty, MOST_INFERENCES);
    EXPECT_THAT(answer.verdict == verdict, "%s: verdict %d", text, (int)answer.verdict);
    if (answer.derivation)
        expect_accepted(&(Proof){store, problem, copy_derivation(store->arena, answer.derivation)});
}

#define VP "((bracket N)\\S)"
#define THAT "(antibracket antibracket (CN\\CN))/(S/!N)"
#define SIGNED VP "/N"
#define TODAY VP "\\" VP
#define WITHOUT_READING "(antibracket (" VP "\\" VP "))/((bracket N)\\G), ((bracket N)\\G)/N"
#define RELATIVE(predicate) "CN, [[" THAT ", [N], " predicate "]] => CN"

static void gaps_are_medial_or_parasitic_and_respect_islands(Fixture *fixture) {
    static const struct {
        const char *sequent, *readings;
    } cases[] = {{RELATIVE(SIGNED ", " TODAY), "b(\\x. e(d(x), c), a)"},
                 {RELATIVE(SIGNED ", [[" WITHOUT_READING "]]"), "b(\\x. e(f(x), d(x), c), a)"},
                 {RELATIVE(SIGNED ", [" WITHOUT_READING "]"), ""},
                 {RELATIVE(VP ", [" WITHOUT_READING "]"), ""},
                 {RELATIVE(VP ", [[" WITHOUT_READING "]]"), ""}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Problem problem = problem_from(&fixture->store, cases[i].sequent);
        expect_verdict(&fixture->store, cases[i].sequent, false,
                       *cases[i].readings ? NAIVE_DERIVABLE : NAIVE_UNDERIVABLE);
        EXPECT_TEXT(oracle_outcome(fixture, &problem, MOST_INFERENCES).readings, cases[i].readings);
    }
}

static void a_stoup_permutes_within_its_zone(Fixture *fixture) {
    static const char *const theorems[] = {
        "!A => A",
        "!A => !!A",
        "!A, B => B*A",
        "!A, !B => (!B)*(!A)",
        "[!A, B] => bracket (B*A)",
        "!A, B => antibracket bracket (B*A)",
        "!N, (S up N){} => S",
        "(S up N){}, !N => S",
        "(S up I){!N} => S*N",
        "!A, [1] => (bracket J) * A",
        "[!A, B] => (bracket (B*J)) wrap A",
        "B|A, !A => A*B",
        "!A, !A => ?A",
        "!A, B => (A*B) & (B*A)",
        "!box A => box A",
        "!A, [[B]], [[C]] => A * (bracket (A*B)) * bracket (C*A)",
        "!A, [[B, [[C]]]] => A * bracket (A * B * bracket (C*A))",
        "!A, [[!B]] => A * bracket (A*B)",
        "!A, (S up bracket (A*B)){[[B]]} => S*A"};
    static const char *const others[] = {"A => !A",
                                         "!A => I",
                                         "!A => A*A",
                                         "=> !I",
                                         "!A, !B => !(A*B)",
                                         "!A, B => !(A*B)",
                                         "!A, [B] => bracket (A*B)",
                                         "[!A, B] => A * bracket B",
                                         "!A, [B] => (bracket (B*J)) wrap A",
                                         "[!A, antibracket B] => A*B",
                                         "!A => box A",
                                         "!A, [[B]] => bracket (A*B)",
                                         "!A, [[]] => A * bracket A",
                                         "!A, [[1]] => A * bracket (A*J)",
                                         "!A, [!C, [B]] => A * bracket (A*B*C)",
                                         "!A, [C, [[B]]] => A * bracket (C * bracket (A*B))"};
    for (size_t i = 0; i < COUNT_OF(theorems); i++)
        expect_verdict(&fixture->store, theorems[i], false, NAIVE_DERIVABLE);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        expect_verdict(&fixture->store, others[i], false, NAIVE_UNDERIVABLE);
    expect_verdict(&fixture->store, "!N, S/!N => S", true, NAIVE_DERIVABLE);
}

/* \L takes the filler out of the brackets, and a stoup cannot follow it. */
static void storing_too_early_can_lose_a_proof(Fixture *fixture) {
    Store *const store = &fixture->store;
    const Proof proof = prove(store, "[(X up I){!A}], (bracket (X up I))\\(C up I) => C*A");
    EXPECT(proof.root->rule.connective != TYPE_BANG);
    Arena *const arena = store->arena;
    const Sequent root = proof.root->sequent;
    const Item bang = root.items[3];
    const Configuration stored = stoups_gathered(
        arena, configuration_replace(arena, antecedent_of(root), 3,
                                     stoup_of_one(arena, bang.type->left, bang.label)));
    EXPECT(naive_prove(store, sequent_of(stored, root.goal), false, MOST_INFERENCES).verdict ==
           NAIVE_UNDERIVABLE);
}

static void endless_contraction_refutes_nothing(Fixture *fixture) {
    Store *const store = &fixture->store;
    const char *const endless = "!((antibracket bracket bracket A)/A), [[A]] => B";
    expect_verdict(store, endless, false, NAIVE_UNDECIDED);
    expect_verdict(store, "!(B/antibracket A) => C", false, NAIVE_UNDECIDED);
    expect_verdict(store, "B => C/!bracket A", false, NAIVE_UNDECIDED);
    expect_verdict(store, "!((antibracket bracket bracket A)/B), [[B]], [[B]] => C", false,
                   NAIVE_UNDECIDED);
    expect_verdict(store, "!bracket A => bracket A", false, NAIVE_DERIVABLE);
    expect_verdict(store, "!(B/bracket A), [[A]] => C", false, NAIVE_UNDERIVABLE);
    expect_verdict(store, "B => !bracket A", false, NAIVE_UNDERIVABLE);
    const Problem problem = problem_from(store, endless);
    EXPECT(!oracle_outcome(fixture, &problem, MOST_INFERENCES).finished);
}

/* A type is written with its label, as A:a, or as A;a if it is in a stoup. */
static Sequent labelled_sequent(Store *store, const char *text) {
    Text plain = {.arena = store->arena};
    for (const char *at = text; *at; at++)
        if (*at == ':' || *at == ';')
            at++;
        else
            text_put_char(&plain, *at);
    const Problem problem = problem_from(store, text_string(&plain));
    Sequent sequent = sequent_of_problem(store->arena, &problem);
    Item *const items = COPY_ARRAY(store->arena, Item, sequent.items, sequent.length);
    for (uint32_t i = 0; i < sequent.length; i++)
        if (items[i].kind == ITEM_TYPE) {
            text = strpbrk(text, ":;") + 1;
            items[i] = (Item){text[-1] == ';' ? ITEM_STOUP : ITEM_TYPE, items[i].type,
                              (uint32_t)*text, NO_INDEX};
        }
    sequent.items = items;
    return sequent;
}

typedef struct {
    const char *conclusion, *first, *second;
    const char *fault; /* NULL if the step is sound */
} Step;

static void expect_steps(Store *store, Rule rule, uint32_t principal, const Step *steps,
                         size_t count) {
    for (const Step *step = steps; step < steps + count; step++) {
        const char *const texts[] = {step->first, step->second};
        Derivation premises[2], conclusion = {.rule = rule,
                                              .sequent = labelled_sequent(store, step->conclusion),
                                              .principal = principal};
        for (uint32_t i = 0; i < COUNT_OF(texts) && texts[i]; i++) {
            premises[i] = (Derivation){.sequent = labelled_sequent(store, texts[i])};
            conclusion.premises[conclusion.premise_count++] = &premises[i];
        }
        const char *const fault = rule_fault(store, &conclusion);
        EXPECT_THAT(step->fault ? fault && strstr(fault, step->fault) : !fault, "%s from %s: %s",
                    step->conclusion, step->first ? step->first : "nothing",
                    fault ? fault : "accepted");
    }
}

#define EXPECT_STEPS(kind, connective, variant, principal, ...)                                    \
    do {                                                                                           \
        static const Step steps[] = {__VA_ARGS__};                                                 \
        expect_steps(&fixture->store, (Rule){kind, connective, variant}, principal, steps,         \
                     COUNT_OF(steps));                                                             \
    } while (0)

static const char not_needed[] = "a premise is not", not_made[] = "not made of the premises";

static void storing_and_placing_keep_to_the_zone(Fixture *fixture) {
    EXPECT_STEPS(RULE_LEFT, TYPE_BANG, BANG_STORE, 2,
                 {"[B;b, !A:a] => S", "[B;b, A;c] => S", NULL, NULL},
                 {"[B;b, !A:a] => S", "[A;c, B;b] => S", NULL, NULL},
                 {"[B;b, !A:a] => S", "A;c, [B;b] => S", NULL, not_needed},
                 {"[B;b, !A:a] => S", "[B;b, A:c] => S", NULL, not_needed},
                 {"[B;b, !A:a] => S", "[A;c] => S", NULL, not_needed},
                 {"[B;b, !A:a] => S", "[B;b, A;a] => S", NULL, "old label"},
                 {"[B;b, !A;a] => S", "[B;b, A;c] => S", NULL, "not a type of the string"});
    EXPECT_STEPS(RULE_LEFT, TYPE_BANG, BANG_PLACE, 0,
                 {"A;a, [B:b] => S", "[B:b], A:c => S", NULL, NULL},
                 {"A;a, (B up A):b{} => S", "(B up A):b{A:c} => S", NULL, NULL},
                 {"A;a, [B:b] => S", "[B:b, A:c] => S", NULL, not_made},
                 {"A;a, [B:b] => S", "A;a, [B:b], A:c => S", NULL, not_made},
                 {"A;a, C;d, [B:b] => S", "[B:b], A:c => S", NULL, not_made},
                 {"A;a, [B:b] => S", "A;c, [B:b] => S", NULL, not_needed},
                 {"A:a, [B:b] => S", "[B:b], A:c => S", NULL, "not in a stoup"});
}

static void a_copy_needs_a_host_in_double_brackets(Fixture *fixture) {
    EXPECT_STEPS(RULE_LEFT, TYPE_BANG, BANG_CONTRACT, 0,
                 {"A;a, [[B:b]] => S", "A;a, [A;c, B:b] => S", NULL, NULL},
                 {"A;a, [[B;b]] => S", "A;a, [B;b, A;c] => S", NULL, NULL},
                 {"A;a, [[[B:b]]] => S", "A;a, [A;c, [B:b]] => S", NULL, NULL},
                 {"A;a, [[]] => S", "A;a, [A;c] => S", NULL, "no other type"},
                 {"A;a, [[[]]] => S", "A;a, [A;c, []] => S", NULL, "no other type"},
                 {"A;a, [B:b] => S", "A;a, [A;c, B:b] => S", NULL, not_made},
                 {"A;a, [[B:b]] => S", "[A;c, B:b] => S", NULL, not_made},
                 {"A;a, [C;d, [B:b]] => S", "A;a, [A;c, C;d, B:b] => S", NULL, not_made},
                 {"A;a, [[B:b], C:d] => S", "A;a, [A;c, B:b, C:d] => S", NULL, not_made},
                 {"A;a, [[[B:b]]] => S", "A;a, [[A;c, B:b]] => S", NULL, "zone of its original"},
                 {"A;a, [[B:b]] => S", "A;a, A;c, [B:b] => S", NULL, "zone of its original"},
                 {"A;a, [[B:b]] => S", "A;a, [A:c, B:b] => S", NULL, not_needed},
                 {"A;a, [[B:b]] => S", "A;a, [B;c, B:b] => S", NULL, not_needed});
}

static void a_stoup_is_split_and_never_shared_or_lost(Fixture *fixture) {
    EXPECT_STEPS(RULE_RIGHT, TYPE_PRODUCT, 0, NO_INDEX,
                 {"A;a, A;b => A*A", "A;b => A", "A;a => A", NULL},
                 {"A;a, A;b => A*A", "A;a => A", "A;a => A", not_made},
                 {"A;a => A*A", "A;a => A", "A;a => A", not_made},
                 {"A;a, B;c, A:b => A*A", "A;a => A", "A:b => A", not_made});
    EXPECT_STEPS(RULE_LEFT, TYPE_OVER, 0, 2, {"[A;a, B/A:b] => S", "A;a => A", "[B:c] => S", NULL},
                 {"A;a, [B/A:b] => S", "A;a => A", "[B:c] => S", not_made},
                 {"[A;a, B/A:b] => S", "A;a => A", "[B;c] => S", not_needed});
    EXPECT_STEPS(RULE_RIGHT, TYPE_WRAP, 1, NO_INDEX,
                 {"[A;a] => (bracket J) wrap A", "[1] => bracket J", "A;a => A", NULL},
                 {"A;a, [] => (bracket J) wrap A", "[1] => bracket J", "A;a => A", not_made});
    EXPECT_STEPS(RULE_RIGHT, TYPE_WITH, 0, NO_INDEX,
                 {"A;a, B;b => C&D", "A;a, B;b => C", "B;b, A;a => D", NULL},
                 {"A;a, B;b => C&D", "A;a => C", "B;b => D", not_needed});
}

static void other_rules_heed_the_stoup(Fixture *fixture) {
    EXPECT_STEPS(RULE_IDENTITY, TYPE_ATOM, 0, 1, {"B;b, A:a => A", NULL, NULL, "two sides"});
    EXPECT_STEPS(RULE_RIGHT, TYPE_I, 0, NO_INDEX, {"A;a => I", NULL, NULL, not_made});
    EXPECT_STEPS(RULE_RIGHT, TYPE_BANG, 0, NO_INDEX, {"A;a => !B", "A;a => B", NULL, NULL},
                 {"A;a => !B", "A;b => B", NULL, not_needed},
                 {"A:a => !B", "A:a => B", NULL, "one type in the stoup"},
                 {"=> !B", "=> B", NULL, "one type in the stoup"},
                 {"A;a, A;b => !B", "A;a, A;b => B", NULL, "one type in the stoup"});
    EXPECT_STEPS(RULE_RIGHT, TYPE_BRACKET, 0, NO_INDEX,
                 {"[A;a] => bracket A", "A;a => A", NULL, NULL},
                 {"A;a, [] => bracket A", "A;a => A", NULL, not_made});
    EXPECT_STEPS(RULE_RIGHT, TYPE_ANTIBRACKET, 0, NO_INDEX,
                 {"A;a => antibracket B", "[A;a] => B", NULL, NULL},
                 {"A;a => antibracket B", "A;a, [] => B", NULL, not_needed});
    EXPECT_STEPS(RULE_LEFT, TYPE_ANTIBRACKET, 0, 2,
                 {"A;a, [antibracket B:b] => S", "A;a, B:c => S", NULL, NULL},
                 {"[A;a, antibracket B:b] => S", "A;a, B:c => S", NULL, not_made});
    EXPECT_STEPS(RULE_RIGHT, TYPE_BOX, 0, NO_INDEX,
                 {"box A;a => box A", "box A;a => A", NULL, NULL},
                 {"A;a => box A", "A;a => A", NULL, "not under a box"});
    EXPECT_STEPS(RULE_RIGHT, TYPE_ANAPHOR, 0, NO_INDEX,
                 {"A|B;a => A|B", "A:b => A", NULL, "in a stoup"});
    EXPECT_STEPS(RULE_RIGHT, TYPE_LIST, 2, NO_INDEX,
                 {"A;a, A;b => ?A", "A;a => A", "A;b => ?A", NULL});
}

static void a_stoup_comes_first_and_not_in_the_root(Fixture *fixture) {
    Store *const store = &fixture->store;
    static const char *const malformed[] = {"B:b, A;a => S", "[B:b], A;a => S",
                                            "(S up A):b{A;a} => S"};
    for (size_t i = 0; i < COUNT_OF(malformed); i++)
        EXPECT(!configuration_is_well_formed(store->arena,
                                             antecedent_of(labelled_sequent(store, malformed[i]))));
    Proof proof = prove(store, "!A => A");
    proof.root = premise(proof.root, 0);
    expect_fault(&proof, "(!P): a stoup is not empty");
}

int main(void) {
    RUN(gaps_are_medial_or_parasitic_and_respect_islands);
    RUN(a_stoup_permutes_within_its_zone);
    RUN(storing_too_early_can_lose_a_proof);
    RUN(endless_contraction_refutes_nothing);
    RUN(storing_and_placing_keep_to_the_zone);
    RUN(a_copy_needs_a_host_in_double_brackets);
    RUN(a_stoup_is_split_and_never_shared_or_lost);
    RUN(other_rules_heed_the_stoup);
    RUN(a_stoup_comes_first_and_not_in_the_root);
    return finish();
}
