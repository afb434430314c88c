#include "figure/tree/deduction.h"
#include "sequent/prover.h"
#include "support/generate.h"
#include "support/harness.h"
#include "support/outcome.h"
#include "support/source.h"
#include "term/normal.h"
#include "verify/extract.h"
#include "verify/naive.h"

enum { TRIALS = 400, MOST_INFERENCES = 3000 };

static const char *phrase_text(Arena *arena, Phrase phrase) {
    Text text = {.arena = arena};
    write_phrase(&(Pen){&text, &(Style){0}, arena}, phrase, ROLE_VARIABLE);
    return text_string(&text);
}

static void phrases_concatenate_wrap_and_bracket(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    const Phrase p = phrase_of_variable(arena, "P", 2), x = phrase_of_variable(arena, "x", 0);
    EXPECT_TEXT(phrase_text(arena, (Phrase){0}), "ε");
    EXPECT_TEXT(phrase_text(arena, phrase_wrap(arena, p, 2, x)), "P.1 1 P.2 x P.3");
    EXPECT_TEXT(phrase_text(arena, phrase_concatenate(arena, phrase_bracket(arena, x), x)),
                "[x] x");
}

/* The string of an introduction comes from the configuration, and that of an elimination from its
 * premises. So the two meet here, at the root. */
static const char *input_string(Arena *arena, const Problem *problem, const Sequent *sequent) {
    Phrase *const phrases = NEW_ARRAY(arena, Phrase, sequent->length);
    for (uint32_t i = 0; i < sequent->length; i++)
        if (sequent->items[i].kind == ITEM_TYPE)
            phrases[i] =
                phrase_of_words(arena, problem, &problem->assignments[sequent->items[i].label]);
    return phrase_text(arena, phrase_of_antecedent(arena, sequent, phrases));
}

typedef struct Discharge {
    const struct Discharge *outer;
    const Deduction *step;
} Discharge;

static bool is_discharged(const Discharge *scope, const char *name) {
    for (; scope; scope = scope->outer)
        if (scope->step->discharged[0] == name || scope->step->discharged[1] == name)
            return true;
    return false;
}

/* Adds the connectives that are introduced or eliminated to `seen`. */
static void expect_sound(const Deduction *step, const Discharge *scope, KindSet *seen) {
    uint32_t separators = 0;
    for (size_t i = 0; i < step->phrase.count; i++)
        separators += step->phrase.items[i].kind == PIECE_SEPARATOR;
    EXPECT(separators == step->type->sort);
    if (step->kind == DEDUCTION_HYPOTHESIS)
        EXPECT(is_discharged(scope, step->meaning->name->text));
    if (step->kind == DEDUCTION_STEP)
        seen[step->rule.kind == RULE_RIGHT] |= KIND(step->rule.connective);
    for (uint32_t i = 0; i < step->premise_count; i++)
        expect_sound(step->premises[i], &(Discharge){scope, step}, seen);
}

static void expect_root_agrees(Fixture *fixture, const Problem *problem,
                               const Derivation *derivation, KindSet *seen) {
    Arena *const arena = &fixture->arena;
    const Deduction *const root = deduction_of(arena, problem, derivation);
    const Term *const reading = term_normalise(arena, derivation_term(arena, problem, derivation));
    EXPECT_THAT(term_compare(&fixture->budget, term_normalise(arena, root->meaning), reading) == 0,
                "%s", sequent_source(arena, derivation->sequent));
    EXPECT_TEXT(phrase_text(arena, root->phrase),
                input_string(arena, problem, &derivation->sequent));
    EXPECT(root->type == derivation->sequent.goal);
    expect_sound(root, NULL, seen);
}

static void expect_roots_agree(Fixture *fixture, KindSet kinds, uint64_t seed) {
    Generator generator = {.store = &fixture->store, .seed = seed, .kinds = kinds};
    KindSet seen[2] = {0, 0};
    for (uint32_t i = 0; i < TRIALS; i++) {
        const Sequent sequent = random_theorem(&generator, 2 + i % 5);
        const Derivation *const derivation =
            naive_prove(&fixture->store, sequent, false, MOST_INFERENCES).derivation;
        if (derivation)
            expect_root_agrees(fixture, problem_of_sequent(&fixture->store, sequent, false),
                               derivation, seen);
    }
    EXPECT(seen[0] == (kinds & ~(KIND(TYPE_LIST) | KIND(TYPE_DIFFERENCE))));
    EXPECT(seen[1] == kinds);
}

static void the_root_has_the_reading_and_the_string(Fixture *fixture) {
    expect_roots_agree(fixture, DISPLACEMENT_KINDS | ADDITIVE_KINDS, 1);
}

static void so_it_has_with_the_montague_connectives(Fixture *fixture) {
    expect_roots_agree(fixture, PRODUCT_KINDS | MONTAGUE_KINDS, 2);
}

static void so_it_has_with_stoups_and_defined_connectives(Fixture *fixture) {
    static const char *const theorems[] = {
        "!A, B => B*A",
        "!(A/B), C, B => C*A",
        "!A => !!A",
        "S/N, S\\S => S/!N",
        "(S/T)/N, [[[]-1T/N]] => S/!N",
        "!N, (S up (T*N)){T} => S",
        "(S/T)/N, T => ^(S up N)",
        "^(S up I) => S",
        "(split S){} => S",
        "(split2 split S){A : } => split S wrap A",
        "A, 1, B => split (A*B)",
        "1, rproj (S up N), S\\T => (S up N)*(S\\T)",
        "lproj (S up N), N => S",
        "A => rproj rinj A",
        "A => lproj linj A",
        "(rinj A){B} => B*A",
        "(linj A){B} => A*B",
    };
    KindSet seen[2] = {0, 0};
    for (size_t i = 0; i < COUNT_OF(theorems); i++) {
        const Problem problem = sequent_problem(fixture, theorems[i]);
        uint64_t steps = 0;
        Forest *const forest =
            sequent_search(&fixture->store, &problem, &(SearchOptions){0}, &steps);
        EXPECT_THAT(forest_has_proof(forest), "%s", theorems[i]);
        while (forest_next(forest, &fixture->arena))
            expect_root_agrees(fixture, &problem, forest_derivation(forest, &fixture->store), seen);
    }
    const KindSet kinds = KIND(TYPE_BANG) | DEFINED_CONNECTIVES;
    EXPECT((seen[0] & seen[1] & kinds) == kinds);
    expect_roots_agree(fixture, PRODUCT_KINDS | STOUP_KINDS, 3);
    expect_roots_agree(fixture, DISPLACEMENT_KINDS | DEFINED_CONNECTIVES, 4);
}

int main(void) {
    RUN(phrases_concatenate_wrap_and_bracket);
    RUN(the_root_has_the_reading_and_the_string);
    RUN(so_it_has_with_the_montague_connectives);
    RUN(so_it_has_with_stoups_and_defined_connectives);
    return finish();
}
