/* Laws of the logic, on random types and sequents over all connectives. */
#include "support/growth.h"
#include "support/outcome.h"
#include "support/source.h"
#include "verify/naive.h"

#define ALL_KINDS (DISPLACEMENT_KINDS | ADDITIVE_KINDS | MONTAGUE_KINDS)

enum { NAIVE_INFERENCES = 20000 };

/* Tries a law on one random case, and says whether the case could be judged. */
typedef bool Trial(Fixture *fixture, Generator *generator);

static void try_often(Fixture *fixture, Trial *trial, Generator generator, unsigned trials) {
    const Store outer = fixture->store;
    generator.store = &fixture->store;
    trials *= test_rounds();
    unsigned judged = 0;
    for (unsigned i = 0; i < trials; i++) {
        const ArenaMark mark = arena_mark(&fixture->arena);
        store_init(&fixture->store, &fixture->arena, &outer);
        judged += trial(fixture, &generator);
        arena_release(&fixture->arena, mark);
    }
    fixture->store = outer;
    EXPECT_THAT(judged > trials / 3, "only %u of %u were judged", judged, trials);
}

static Outcome outcome_for(Fixture *fixture, const Generator *generator, Sequent sequent,
                           SearchOptions options) {
    return outcome_of(
        fixture,
        problem_of_sequent(&fixture->store, relabelled(generator, sequent), generator->nonempty),
        options);
}

static bool is_proved(Fixture *fixture, const Generator *generator, Sequent sequent) {
    return outcome_for(fixture, generator, sequent, (SearchOptions){0}).proofs > 0;
}

/* A bounded search may miss the proof, but must then say that it was bounded. */
static bool expect_not_denied(Fixture *fixture, const Generator *generator, Sequent sequent) {
    const Outcome outcome = outcome_for(fixture, generator, sequent, (SearchOptions){0});
    EXPECT_THAT(!outcome.finished || outcome.bounded || outcome.proofs > 0, "%s is denied%s",
                sequent_source(&fixture->arena, sequent), generator->nonempty ? " in L" : "");
    return outcome.finished;
}

static Sequent identity(const Generator *generator, const Type *type) {
    return sequent_of(figure(generator, type), type);
}

static bool try_identity(Fixture *fixture, Generator *generator) {
    const Type *const type = random_type(generator, 1 + below(generator, 7));
    return expect_not_denied(fixture, generator, identity(generator, type));
}

static void every_type_implies_itself(Fixture *fixture) {
    const KindSet same_term = KIND(TYPE_MEET) | KIND(TYPE_JOIN);
    const KindSet families[] = {(ALL_KINDS | TYPE_QUANTIFIERS) & ~WITHOUT_LEFT_RULE,
                                same_term | UNITS | BOXES | ADDITIVE_KINDS,
                                same_term | UNITS | PRODUCT_KINDS | KIND(TYPE_ANAPHOR),
                                TYPE_QUANTIFIERS | PRODUCT_KINDS | same_term};
    for (size_t i = 0; i < 2 * COUNT_OF(families); i++)
        try_often(
            fixture, try_identity,
            (Generator){.seed = i, .kinds = families[i / 2], .features = true, .nonempty = i % 2},
            250);
}

static bool try_cut(Fixture *fixture, Generator *generator) {
    const Sequent major = random_theorem(generator, 2 + below(generator, 5));
    const uint32_t at = random_place(generator, major);
    if (at == NO_INDEX)
        return false;
    Sequent minor = identity(generator, major.items[at].type);
    for (int attempt = 0; attempt < 5; attempt++) {
        const Sequent grown = grow_on_left(generator, random_kind(generator, generator->kinds),
                                           minor, random_theorem(generator, 1));
        if (grown.goal == minor.goal)
            minor = grown;
    }
    return is_proved(fixture, generator, major) && is_proved(fixture, generator, minor) &&
           expect_not_denied(fixture, generator,
                             replaced(generator, major, at, antecedent_of(minor)));
}

/* Lists and differences have no left rules, and no cut. */
static void cut_is_admissible(Fixture *fixture) {
    const KindSet families[] = {ALL_KINDS & ~WITHOUT_LEFT_RULE, DISPLACEMENT_KINDS | ADDITIVE_KINDS,
                                (PRODUCT_KINDS | MONTAGUE_KINDS) & ~WITHOUT_LEFT_RULE};
    for (size_t i = 0; i < 2 * COUNT_OF(families); i++)
        try_often(fixture, try_cut,
                  (Generator){.seed = i, .kinds = families[i / 2], .nonempty = i % 2}, 150);
}

/* Some of the atoms S become the variable of an enclosing quantifier, or some features do. */
static const Type *with_variable(Generator *generator, const Type *type, TypeKind quantifier,
                                 uint32_t index) {
    Store *const store = generator->store;
    if (!type || type->kind != TYPE_ATOM) {
        index += type && type_is(type, QUANTIFIERS);
        const Type *const left =
            type ? with_variable(generator, type->left, quantifier, index) : NULL;
        return left ? type_with_operands(store, type, left,
                                         with_variable(generator, type->right, quantifier, index))
                    : type;
    }
    if (below(generator, 4) == 0)
        return type;
    if (KIND(quantifier) & TYPE_QUANTIFIERS)
        return type->atom->name->text[0] == 'S' ? type_variable(store, index) : type;
    const Feature *const feature = type->features ? type->features->arguments[0] : NULL;
    if (!feature || feature->kind != FEATURE_FUNCTOR || feature->name->text[0] != 'a')
        return type;
    const Feature *const variable = feature_bound(store, index);
    return type_atom(store, type->atom, feature_functor(store, NULL, &variable, 1));
}

/* A theorem with ∃ over its goal or ∀ over one of its types, of which it had an instance. */
static Sequent generalised(Generator *generator, Sequent theorem, KindSet quantifiers) {
    const TypeKind kind = random_kind(generator, quantifiers);
    const bool is_universal = kind == TYPE_FORALL || kind == TYPE_FORALL_TYPE;
    const uint32_t at = random_place(generator, theorem);
    if (is_universal && at == NO_INDEX)
        return theorem;
    const Type *const instance = is_universal ? theorem.items[at].type : theorem.goal;
    const Type *const body = with_variable(generator, instance, kind, 0);
    const Type *const type = body == instance
                                 ? instance
                                 : type_make(generator->store, kind, body, NULL, 0,
                                             symbol_named(&generator->store->symbols, "x"));
    return is_universal ? retyped(generator, theorem, at, type) : with_goal(theorem, type);
}

/* A stronger type on the left may also prove what a difference excludes. */
static bool try_generalising(Fixture *fixture, Generator *generator) {
    const Sequent theorem = random_theorem(generator, 2 + below(generator, 6));
    const bool subtracts = generator->kinds & KIND(TYPE_DIFFERENCE);
    const KindSet quantifiers =
        subtracts ? KIND(TYPE_EXISTS) | KIND(TYPE_EXISTS_TYPE) : QUANTIFIERS;
    return is_proved(fixture, generator, theorem) &&
           expect_not_denied(fixture, generator, generalised(generator, theorem, quantifiers));
}

static void an_instance_proves_its_quantifier(Fixture *fixture) {
    const KindSet families[] = {ALL_KINDS, ALL_KINDS & ~KIND(TYPE_DIFFERENCE),
                                PRODUCT_KINDS | FEATURE_QUANTIFIERS};
    for (size_t i = 0; i < 2 * COUNT_OF(families); i++)
        try_often(fixture, try_generalising,
                  (Generator){.seed = i, .kinds = families[i / 2], .nonempty = i % 2}, 150);
}

static bool try_options(Fixture *fixture, Generator *generator) {
    const Sequent sequent = generalised(
        generator, random_sequent(generator, 2 + below(generator, 6)), TYPE_QUANTIFIERS);
    const SearchOptions options = {.discipline = (Discipline)below(generator, DISCIPLINE_PLAIN + 1),
                                   .positive_bias = below(generator, 2),
                                   .no_prune = below(generator, 2)};
    const Outcome usual = outcome_for(fixture, generator, sequent, (SearchOptions){0});
    const Outcome other = outcome_for(fixture, generator, sequent, options);
    EXPECT_THAT(!usual.finished || !other.finished || strcmp(usual.readings, other.readings) == 0,
                "%s\n  discipline %d, bias %d, no pruning %d\n  %s\n  not %s",
                sequent_source(&fixture->arena, sequent), options.discipline, options.positive_bias,
                options.no_prune, other.readings, usual.readings);
    return usual.finished && other.finished;
}

/* disciplines.c has the sequents without category variables. */
static void no_option_changes_a_polymorphic_answer(Fixture *fixture) {
    try_often(fixture, try_options, (Generator){.seed = 1, .kinds = PRODUCT_KINDS}, 200);
    try_often(fixture, try_options, (Generator){.seed = 2, .kinds = ALL_KINDS}, 200);
}

static void put_formula(Text *text, Generator *generator, uint32_t depth, uint32_t variables) {
    static const char *const features[] = {"a", "b", "X", "x0", "x1", "x2", "x3"};
    static const char *const connectives_between[] = {" - ", " - ", " - ", " & ", " + "};
    const uint32_t choice = below(generator, depth > 0 ? 8 : 1);
    if (choice == 0) {
        const uint32_t feature = below(generator, 3 + 2 * variables);
        text_format(text, "F(%s)", features[feature < 3 ? feature : 3 + (feature - 3) / 2]);
        return;
    }
    text_put_char(text, '(');
    if (choice > COUNT_OF(connectives_between)) {
        text_format(text, "%s x%u. (", below(generator, 3) ? "exists" : "forall", variables);
        put_formula(text, generator, depth - 1, variables + 1);
        text_put_char(text, ')');
    } else {
        put_formula(text, generator, depth - 1, variables);
        text_put(text, connectives_between[choice - 1]);
        put_formula(text, generator, depth - 1, variables);
    }
    text_put_char(text, ')');
}

/* The naive prover tries each constant for X, and a new one, and knows nothing of exceptions. */
static bool try_differences(Fixture *fixture, Generator *generator) {
    static const char *const antecedents[] = {"F(a)", "F(X)", "F(a) & F(b)", "F(a) + F(X)"};
    Text text = {.arena = &fixture->arena};
    text_format(&text, "%s => ", antecedents[below(generator, COUNT_OF(antecedents))]);
    put_formula(&text, generator, 4, 0);
    const Problem problem = sequent_problem(fixture, text_string(&text));
    bool has_instance = false;
    for (const char *constant = "abc"; *constant; constant++) {
        char *const ground = COPY_ARRAY(&fixture->arena, char, text.bytes, text.length + 1);
        for (char *at = ground; (at = strchr(at, 'X'));)
            *at = *constant;
        const Problem instance = sequent_problem(fixture, ground);
        const NaiveVerdict verdict =
            naive_prove(&fixture->store, sequent_of_problem(&fixture->arena, &instance), false,
                        NAIVE_INFERENCES)
                .verdict;
        if (verdict == NAIVE_UNDECIDED)
            return false;
        has_instance |= verdict == NAIVE_DERIVABLE;
    }
    const Outcome outcome = outcome_of(fixture, &problem, (SearchOptions){0});
    EXPECT_THAT(!outcome.finished || (outcome.proofs > 0) == has_instance, "%s: %s", text.bytes,
                outcome.readings);
    return outcome.finished;
}

static void nested_differences_hold_of_some_instance(Fixture *fixture) {
    try_often(fixture, try_differences, (Generator){.seed = 1}, 1500);
}

int main(void) {
    RUN(every_type_implies_itself);
    RUN(cut_is_admissible);
    RUN(an_instance_proves_its_quantifier);
    RUN(no_option_changes_a_polymorphic_answer);
    RUN(nested_differences_hold_of_some_instance);
    return finish();
}
