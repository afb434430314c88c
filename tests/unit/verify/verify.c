/* The verifier accepts sound derivations, and rejects each kind of corruption. */
#include "verify/verify.h"
#include "read/read.h"
#include "support/generate.h"
#include "support/harness.h"
#include "support/proof.h"
#include "support/source.h"
#include "term/normal.h"
#include "verify/configuration.h"
#include "verify/extract.h"
#include "verify/instance.h"
#include "verify/naive.h"

enum { MOST_INFERENCES = 5000 };

/* A proof of the sequent by one rule from the naive prover's proofs of some premises. The labels of
 * each start from 0. */
static Proof infer(Store *store, const char *conclusion, Rule rule, const char *first,
                   const char *second) {
    Proof proof = {store, problem_from(store, conclusion), NEW(store->arena, Derivation)};
    *proof.root = (Derivation){.rule = rule,
                               .sequent = sequent_of_problem(store->arena, &proof.problem),
                               .premise_count = second ? 2 : 1};
    proof.root->premises[0] = prove(store, first).root;
    proof.root->premises[1] = second ? prove(store, second).root : NULL;
    return proof;
}

static void shift_labels(Derivation *step, uint32_t amount) {
    for (uint32_t i = 0; i < step->sequent.length; i++)
        items_of(step)[i].label += amount;
    for (uint32_t i = 0; i < step->premise_count; i++)
        shift_labels(premise(step, i), amount);
}

static Rule right(TypeKind connective, uint32_t variant) {
    return (Rule){RULE_RIGHT, connective, variant};
}

static void expect_each_corruption_rejected(Proof *proof, Derivation *step, const Type *alien) {
    const Derivation sound = *step;
    Derivation corrupt[] = {sound, sound, sound, sound, sound};
    corrupt[0].sequent.goal = alien;
    corrupt[1].premise_count = (sound.premise_count + 2) % 3;
    corrupt[2].rule.kind = sound.rule.kind == RULE_IDENTITY ? RULE_LEFT : RULE_IDENTITY;
    corrupt[3].sequent.length -= sound.sequent.length > 0;
    corrupt[4].principal = sound.sequent.length;
    const bool applies[] = {true, true, sound.premise_count > 0, sound.sequent.length > 0,
                            sound.rule.kind != RULE_RIGHT};
    for (size_t i = 0; i < COUNT_OF(corrupt); i++) {
        *step = corrupt[i];
        if (applies[i])
            expect_fault(proof, "step ");
    }
    *step = sound;
    for (uint32_t i = 0; i < sound.sequent.length; i++) {
        Item *const item = &items_of(step)[i];
        const Item kept = *item;
        *item = (Item){ITEM_TYPE, alien, kept.label, kept.origin};
        expect_fault(proof, "step ");
        if (kept.kind == ITEM_STOUP) {
            *item = (Item){ITEM_STOUP, alien, kept.label, kept.origin};
            expect_fault(proof, "step ");
        }
        if (is_hypothesis(kept)) {
            *item = (Item){kept.kind == ITEM_TYPE ? ITEM_STOUP : ITEM_TYPE, kept.type, kept.label,
                           kept.origin};
            expect_fault(proof, "step ");
        }
        if (kept.kind == ITEM_TYPE && kept.label < proof->problem.assignment_count) {
            *item = (Item){ITEM_TYPE, kept.type, kept.label + 1000, kept.origin};
            expect_fault(proof, "step ");
        }
        *item = kept;
    }
    for (uint32_t i = 0; i < sound.premise_count; i++)
        expect_each_corruption_rejected(proof, premise(step, i), alien);
}

static void expect_corruptions_rejected(Generator generator) {
    Store *const store = generator.store;
    const Type *const alien =
        type_atom(store, atom_intern(store, symbol_named(&store->symbols, "Z"), 0), NULL);
    for (int i = 0; i < 150; i++) {
        const Sequent sequent = random_theorem(&generator, 5);
        const Derivation *const found =
            naive_prove(store, sequent, false, MOST_INFERENCES).derivation;
        if (!found)
            continue;
        Proof proof = {store, *problem_of_sequent(store, sequent, false),
                       copy_derivation(store->arena, found)};
        expect_each_corruption_rejected(&proof, proof.root, alien);
        expect_accepted(&proof);
    }
}

static void any_change_to_a_random_derivation_is_rejected(Fixture *fixture) {
    Store *const store = &fixture->store;
    expect_corruptions_rejected(
        (Generator){store, 1, .kinds = DISPLACEMENT_KINDS | ADDITIVE_KINDS | MONTAGUE_KINDS});
    expect_corruptions_rejected((Generator){store, 2, .kinds = PRODUCT_KINDS | STOUP_KINDS});
    expect_corruptions_rejected(
        (Generator){store, 3, .kinds = DISPLACEMENT_KINDS | DEFINED_CONNECTIVES});
}

static void order_and_choice_matter(Fixture *fixture) {
    Store *const store = &fixture->store;
    Proof proof = infer(store, "N, S => S*N", right(TYPE_PRODUCT, 0), "S => S", "N => N");
    shift_labels(premise(proof.root, 0), 1);
    expect_fault(&proof, "step 1 from the root (*R): the conclusion is not made of the premises");

    /* Equal types do not change places either. */
    proof = infer(store, "S, S => S*S", right(TYPE_PRODUCT, 0), "S => S", "S => S");
    shift_labels(premise(proof.root, 0), 1);
    expect_fault(&proof, "not made of the premises");

    proof = prove(store, "N&S => S");
    proof.root->rule.variant = 1;
    expect_fault(&proof, "a premise is not");
    proof = prove(store, "N => S+N");
    proof.root->rule.variant = 1;
    expect_fault(&proof, "a premise is not");
    proof.root->rule.connective = TYPE_JOIN;
    expect_fault(&proof, "another connective");

    proof = prove(store, "S => (S*S)/S");
    items_of(premise(proof.root, 0))[1].label = 0;
    expect_fault(&proof, "one label");
}

static void the_root_is_an_instance_of_the_problem(Fixture *fixture) {
    Store *const store = &fixture->store;
    Proof proof = prove(store, "N(a), N(a)\\S(b) => S(b)");
    proof.problem = problem_from(store, "N(X), N(X)\\S(Y) => S(Z)");
    expect_accepted(&proof);
    proof.problem = problem_from(store, "N(X), N(Y)\\S(X) => S(b)");
    expect_fault(&proof, "not an instance of its entry");
    proof.problem.is_bare_sequent = false;
    expect_accepted(&proof);
    proof.problem = problem_from(store, "N(a), N(a)\\S(b) => S(a)");
    expect_fault(&proof, "the goal is not an instance");
    proof.problem = problem_from(store, "N(a), N(a)\\S(b), S(b)\\S(b) => S(b)");
    expect_fault(&proof, "do not spell the input");
    proof.problem = problem_from(store, "[N(a)], N(a)\\S(b) => S(b)");
    expect_fault(&proof, "do not spell the input");
    proof.problem = problem_from(store, "N(a) => S(b)");
    expect_fault(&proof, "belongs to no entry");
}

static void expect_inferred(Store *store, const char *found, const char *typed, const char *fault) {
    Proof proof = prove(store, found);
    proof.problem = problem_from(store, typed);
    expect_fault(&proof, "do not spell the input");
    proof.problem.infers_brackets = true;
    if (fault)
        expect_fault(&proof, fault);
    else
        expect_accepted(&proof);
}

static void inferred_brackets_add_to_those_typed(Fixture *fixture) {
#define GOAL " => (bracket bracket A) * bracket B"
    Store *const store = &fixture->store;
    expect_inferred(store, "[[A]], [B]" GOAL, "A, B" GOAL, NULL);
    expect_inferred(store, "[[A]], [B]" GOAL, "[A], [B]" GOAL, NULL);
    expect_inferred(store, "[[A]], [B]" GOAL, "[A, B]" GOAL, "is missing");
    expect_inferred(store, "[[A]], [B]" GOAL, "A, [[B]]" GOAL, "is missing");
    expect_inferred(store, "[[A]], [B]" GOAL, "A, [], B" GOAL, "is missing");
    expect_inferred(store, "[[A]], [B]" GOAL, "A, B, B" GOAL, "do not spell the input");
#undef GOAL
    expect_inferred(store, "[[], A] => bracket ((bracket I) * A)",
                    "[], A => bracket ((bracket I) * A)", NULL);
    expect_inferred(store, "[], A => (bracket I) * A", "A => (bracket I) * A", "holds no word");
    expect_inferred(store, "[1] => bracket J", "1 => bracket J", "holds no word");
    expect_inferred(store, "(S up bracket N){[N]} => S", "(S up bracket N){N} => S", NULL);
}

static void a_discontinuous_entry_surrounds_its_filler(Fixture *fixture) {
    Proof proof = prove(&fixture->store, "(S up N){N} => S");
    const Item words[] = {{.kind = ITEM_WORD, .label = 0},
                          {.kind = ITEM_WORD, .label = 1},
                          {.kind = ITEM_WORD, .label = 2}};
    const Span around[] = {{0, 1}, {2, 3}}, before[] = {{0, 1}, {1, 2}}, middle = {1, 2},
               last = {2, 3};
    Assignment entries[] = {{proof.problem.assignments[0].type, NULL, around, .span_count = 2},
                            {proof.problem.assignments[1].type, NULL, &middle, .span_count = 1}};
    proof.problem =
        (Problem){words, 3, proof.problem.goal, .assignments = entries, .assignment_count = 2};
    expect_accepted(&proof);
    entries[0].spans = before;
    entries[1].spans = &last;
    expect_fault(&proof, "do not spell the input");
}

static void side_conditions_hold(Fixture *fixture) {
    Store *const store = &fixture->store;
    Proof proof = prove(store, "S/(N/N) => S");
    proof.problem.forbids_empty_antecedents = true;
    expect_fault(&proof, "an antecedent is empty");

    proof = infer(store, "N(a) => forall x. N(x)", right(TYPE_FORALL, 0), "N(a) => N(a)", NULL);
    expect_fault(&proof, "no witness");
    proof.root->witness = proof.root->sequent.items[0].type->features->arguments[0];
    expect_fault(&proof, "the eigenvariable is not fresh");

    proof = infer(store, "S => forall X. X", right(TYPE_FORALL_TYPE, 0), "S => S", NULL);
    proof.root->instance = proof.root->sequent.items[0].type;
    expect_fault(&proof, "the eigenvariable is not fresh");

    proof = infer(store, "exists x. R(x) => R(a)", (Rule){RULE_LEFT, TYPE_EXISTS, 0},
                  "R(a) => R(a)", NULL);
    shift_labels(premise(proof.root, 0), 1);
    proof.root->witness = proof.root->sequent.goal->features->arguments[0];
    expect_fault(&proof, "the eigenvariable is not fresh");

    proof = infer(store, "A => box A", right(TYPE_BOX, 0), "A => A", NULL);
    expect_fault(&proof, "not under a box");
    proof = infer(store, "A&B => A meet B", right(TYPE_MEET, 0), "A&B => A", "A&B => B");
    expect_fault(&proof, "different terms");
    proof = infer(store, "A&B => A - B", right(TYPE_DIFFERENCE, 0), "A&B => A", NULL);
    expect_fault(&proof, "excluded is derivable");
    proof = infer(store, "A/A => ?(A/A)", right(TYPE_LIST, 2), "=> A/A", "A/A => ?(A/A)");
    expect_fault(&proof, "a member of a longer list is empty");
    proof = infer(store, "A => A|B", right(TYPE_ANAPHOR, 0), "A => A", NULL);
    expect_fault(&proof, "no anaphor is bound");
}

static void each_connective_has_its_term(Fixture *fixture) {
    static const char *const cases[][2] = {
        {"N => S/(N\\S)", "\\f. f a"},
        {"A*B => A*(B+C)", "<fst a, inl (snd a)>"},
        {"A+B => B+A", "case a of inl x -> inr x ; inr y -> inl y"},
        {"A&B => B&A", "<snd a, fst a>"},
        {"(S up N) wrap N => S", "fst a (snd a)"},
        {"I, 1 => I*J", "<(), ()>"},
        {"box A => box box A", "^(^(!a))"},
        {"ibox A => box A", "^a"},
        {"[[antibracket (A meet B)]] => bracket (C join B)", "a"},
        {"forall x. R(x) => exists y. R(y)", "a"},
        {"A => A - B", "a"},
        {"!(A*B) => !(A*B)", "a"},
        {"!(A/B), B => A", "a b"},
        {"!A, [[A\\B]] => A * bracket B", "<a, b a>"},
        {"(split A){} => bridge split A", "a"},
        {"(rinj A){B} => B*A", "<b, a>"},
        {"N, N\\S, S\\(T/N), N|N => T", "c (b a) (d a)"},
        {"A|N, (A\\B)|N => B|N", "\\x. b x (a x)"},
    };
    Store *const store = &fixture->store;
    Arena *const arena = store->arena;
    Diagnostics diagnostics = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Proof proof = prove(store, cases[i][0]);
        const Source source = source_of_string(arena, "test", cases[i][1]);
        const Term *const expected = read_term(&(ReadContext){store, NULL, &diagnostics}, &source);
        const Term *const term = derivation_term(arena, &proof.problem, proof.root);
        EXPECT_THAT(expected && term_compare(arena->budget, term_normalise(arena, term),
                                             term_normalise(arena, expected)) == 0,
                    "%s does not have the term %s", cases[i][0], cases[i][1]);
    }
    const Term *const list = derivation_open_term(arena, prove(store, "A, A => ?A").root);
    EXPECT(list->kind == TERM_CONS && list->left->variable == 0 && list->right->kind == TERM_LAST &&
           list->right->left->variable == 1);
}

static void the_reading_is_the_term(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    const Proof proof = prove(&fixture->store, "A&B => A");
    const Term *const meaning = proof.problem.assignments[0].meaning;
    const Term *const first = term_make(arena, TERM_FIRST, meaning, NULL);
    const Term *const second = term_make(arena, TERM_SECOND, meaning, NULL);
    EXPECT(!verify_derivation(proof.store, &proof.problem, proof.root, first).fault);
    const char *const fault =
        verify_derivation(proof.store, &proof.problem, proof.root, second).fault;
    EXPECT(fault && strstr(fault, "not the reading"));
}

int main(void) {
    RUN(any_change_to_a_random_derivation_is_rejected);
    RUN(order_and_choice_matter);
    RUN(the_root_is_an_instance_of_the_problem);
    RUN(inferred_brackets_add_to_those_typed);
    RUN(a_discontinuous_entry_surrounds_its_filler);
    RUN(side_conditions_hold);
    RUN(each_connective_has_its_term);
    RUN(the_reading_is_the_term);
    return finish();
}
