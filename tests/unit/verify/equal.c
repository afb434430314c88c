/* The verifier's own equality of terms. */
#include "verify/equal.h"
#include "print/notation.h"
#include "read/read.h"
#include "support/generate.h"
#include "support/harness.h"
#include "term/normal.h"

typedef struct {
    const char *a, *b;
} Terms;

static const Term *term_from(Fixture *fixture, const char *text) {
    Diagnostics diagnostics = {.arena = &fixture->arena};
    const Source source = source_of_string(&fixture->arena, "term", text);
    const Term *const term =
        read_term(&(ReadContext){&fixture->store, NULL, &diagnostics}, &source);
    if (!EXPECT_THAT(term, "cannot read %s", text))
        budget_stop(&fixture->budget, STOP_INTERRUPT);
    return term;
}

static void expect_all(Fixture *fixture, const Terms *pairs, size_t count, Equality expected) {
    for (const Terms *pair = pairs; pair < pairs + count; pair++) {
        const Term *const a = term_from(fixture, pair->a), *const b = term_from(fixture, pair->b);
        EXPECT_THAT(terms_equality(&fixture->arena, a, b) == expected &&
                        terms_equality(&fixture->arena, b, a) == expected,
                    "%s and %s", pair->a, pair->b);
    }
}

static void each_law_holds(Fixture *fixture) {
    static const Terms pairs[] = {
        {"f a", "(\\x. f x) a"},
        {"\\y. \\z. y", "\\y. (\\x. \\y. x) y"},
        {"f", "\\x. f x"},
        {"a", "fst(<a, b>)"},
        {"b", "snd(<a, b>)"},
        {"p", "<fst(p), snd(p)>"},
        {"m", "!^m"},
        {"m", "^!m"},
        {"p", "a = a & p"},
        {"p", "p & f = (\\x. f x)"},
        {"g a", "case inr(a) of inl x -> f x ; inr x -> g x"},
        {"z", "case z of inl x -> inl(x) ; inr x -> inr(x)"},
        {"case z of inl x -> h (f x) ; inr x -> h a", "h (case z of inl x -> f x ; inr x -> a)"},
        {"case f z of inl x -> a ; inr x -> b",
         "case z of inl y -> (case f inl(y) of inl x -> a ; inr x -> b) ; "
         "inr y -> case f inr(y) of inl x -> a ; inr x -> b"},
        {"done", "(\\y. done) ((\\x. x x) (\\x. x x))"}};
    expect_all(fixture, pairs, COUNT_OF(pairs), TERMS_EQUAL);
}

static void near_misses_differ(Fixture *fixture) {
    static const Terms pairs[] = {
        {"b", "fst(<a, b>)"},
        {"p", "<snd(p), fst(p)>"},
        {"\\y. \\z. z", "\\y. (\\x. \\y. x) y"},
        {"forall x. exists y. r x y", "forall x. exists y. r y x"},
        {"forall x. p x", "exists x. p x"},
        {"p", "a = b & p"},
        {"p & q", "q & p"},
        {"m", "^m"},
        {"f a", "case inr(a) of inl x -> f x ; inr x -> g x"},
        {"z", "case z of inl x -> inr(x) ; inr x -> inl(x)"},
        {"case z of inl x -> a ; inr x -> b", "case w of inl x -> a ; inr x -> b"}};
    expect_all(fixture, pairs, COUNT_OF(pairs), TERMS_DIFFER);
}

static void an_endless_reduction_is_no_answer(Fixture *fixture) {
    expect_all(fixture, &(Terms){"a", "(\\x. x x) (\\x. x x)"}, 1, TERMS_UNKNOWN);
}

/* NULL if it has none. */
static const Term *normal_form(Fixture *fixture, const Term *term) {
    jmp_buf escape, *const outer = fixture->budget.escape;
    fixture->budget.escape = &escape;
    const Term *volatile normal = NULL;
    if (setjmp(escape) == 0)
        normal = term_normalise(&fixture->arena, term);
    fixture->budget.escape = outer;
    fixture->budget.stopped = STOP_NONE;
    return normal;
}

static void a_random_term_equals_its_normal_form(Fixture *fixture) {
    const Store outer = fixture->store;
    Generator generator = {.store = &fixture->store, .seed = 1};
    const unsigned trials = 5000 * test_rounds();
    unsigned equal = 0;
    for (unsigned i = 0; i < trials; i++) {
        const ArenaMark mark = arena_mark(&fixture->arena);
        store_init(&fixture->store, &fixture->arena, &outer);
        const Term *const term = random_term(&generator, 4 + i % 30);
        const Term *const normal = normal_form(fixture, term);
        const Equality equality =
            normal ? terms_equality(&fixture->arena, normal, term) : TERMS_UNKNOWN;
        Text text = {.arena = &fixture->arena};
        print_term(&text, term, NOTATION_ASCII);
        EXPECT_THAT(equality != TERMS_DIFFER, "%s", text_string(&text));
        equal += equality == TERMS_EQUAL;
        arena_release(&fixture->arena, mark);
    }
    fixture->store = outer;
    EXPECT_THAT(equal > trials / 100 * 99, "only %u of %u are found equal", equal, trials);
}

int main(void) {
    RUN(each_law_holds);
    RUN(near_misses_differ);
    RUN(an_endless_reduction_is_no_answer);
    RUN(a_random_term_equals_its_normal_form);
    return finish();
}
