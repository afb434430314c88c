/* Normal forms, against reductions done on paper. */
#include "print/notation.h"
#include "read/read.h"
#include "support/harness.h"
#include "term/term_set.h"

static const Term *term_of(Fixture *fixture, const char *text) {
    Diagnostics diagnostics = {.arena = &fixture->arena};
    const Source source = source_of_string(&fixture->arena, "term", text);
    const Term *const term =
        read_term(&(ReadContext){&fixture->store, NULL, &diagnostics}, &source);
    if (!EXPECT_THAT(term, "cannot read %s", text))
        budget_stop(&fixture->budget, STOP_INTERRUPT);
    return term;
}

static const Term *normal(Fixture *fixture, const char *text) {
    return term_normalise(&fixture->arena, term_of(fixture, text));
}

static void expect_normal(Fixture *fixture, const char *text, const char *expected) {
    Text found = {.arena = &fixture->arena};
    print_term(&found, normal(fixture, text), NOTATION_ASCII);
    EXPECT_THAT(term_compare(&fixture->budget, normal(fixture, text), term_of(fixture, expected)) ==
                    0,
                "%s gives %s, not %s", text, text_string(&found), expected);
}

static void functions_reduce_without_capture(Fixture *fixture) {
    expect_normal(fixture, "\\y. (\\x y. f y x) y", "\\a b. f b a");
    expect_normal(fixture, "(\\P. forall x. P x) (\\y. forall x. r y x)",
                  "forall a. forall b. r a b");
    expect_normal(fixture, "(\\n f x. n (n f) x) (\\f x. f (f x)) g c", "g (g (g (g c)))");
    expect_normal(fixture, "\\x y. f x y", "f");
    expect_normal(fixture, "\\x. f x x", "\\x. f x x");
    expect_normal(fixture, "g (\\x. f x)", "g f");
}

static void pairs_and_intensions_reduce(Fixture *fixture) {
    expect_normal(fixture, "<snd <a, b>, fst <a, b>>", "<b, a>");
    expect_normal(fixture, "<fst (f (\\x. x)), snd (f (\\y. y))>", "f (\\x. x)");
    expect_normal(fixture, "<fst p, snd q>", "<fst p, snd q>");
    expect_normal(fixture, "!^m", "m");
    expect_normal(fixture, "^!m", "m");
    expect_normal(fixture, "(\\z. z = t) t & h t", "h t");
    expect_normal(fixture, "t = c & h t", "t = c & h t");
}

static void cases_have_one_place(Fixture *fixture) {
    expect_normal(fixture, "case inr a of inl x -> f x ; inr y -> g y", "g a");
    expect_normal(fixture, "(case s of inl x -> \\z. f z x ; inr y -> y) a",
                  "case s of inl x -> f a x ; inr y -> y a");
    expect_normal(fixture, "fst (case s of inl x -> <x, a> ; inr y -> y)",
                  "case s of inl x -> x ; inr y -> fst y");
    expect_normal(fixture, "f (case s of inl x -> x ; inr y -> y)",
                  "case s of inl x -> f x ; inr y -> f y");
    expect_normal(fixture, "\\z. f (case z of inl x -> x ; inr y -> y)",
                  "\\z. case z of inl x -> f x ; inr y -> f y");
    expect_normal(fixture,
                  "case s of inl x -> (case s of inl u -> f x u ; inr v -> b) ; inr y -> c",
                  "case s of inl x -> f x x ; inr y -> c");
    expect_normal(fixture, "case s of inl x -> c ; inr y -> c", "c");
    expect_normal(fixture, "\\z. f (case z of inl x -> inl x ; inr y -> inr y)", "f");
    expect_normal(fixture, "case t of inl x -> (case s of inl u -> a ; inr v -> b) ; inr y -> c",
                  "case s of inl u -> (case t of inl x -> a ; inr y -> c) ; inr v -> (case t of "
                  "inl x -> b ; inr y -> c)");
}

static void coordination_is_pointwise_and_in_order(Fixture *fixture) {
    expect_normal(fixture, "Phin+ 0 and r [p, q]", "p & (q & r)");
    expect_normal(fixture, "Phin+ (s (s 0)) or g [f]", "\\x y. f x y | g x y");
    expect_normal(fixture, "Phin+ (s 0) but g [f] j", "but (f j) (g j)");
}

static void a_set_knows_terms_up_to_bound_names(Fixture *fixture) {
    static const char *const distinct[] = {
        "\\x y. f y x", "\\x y. f x x", "\\x y. g y x", "forall x. \\y. f y x",
        "<a, b>",       "<b, a>",       "a b"};
    TermSet set = {0};
    for (size_t i = 0; i < COUNT_OF(distinct); i++)
        EXPECT(term_set_add(&set, &fixture->arena, &fixture->arena, normal(fixture, distinct[i])));
    EXPECT(!term_set_add(&set, &fixture->arena, &fixture->arena,
                         normal(fixture, "(\\k. k (\\z. h z z)) (\\d u v. f v u)")));
}

static StopReason stop_of(Fixture *fixture, const Term *term) {
    jmp_buf escape, *const outer = fixture->budget.escape;
    fixture->budget.escape = &escape;
    if (setjmp(escape) == 0)
        term_normalise(&fixture->arena, term);
    fixture->budget.escape = outer;
    return fixture->budget.stopped;
}

static void divergence_meets_a_limit(Fixture *fixture) {
    EXPECT(stop_of(fixture, term_of(fixture, "(\\x. x x)(\\x. x x)")) == STOP_FUEL);
    EXPECT(stop_of(fixture, term_of(fixture, "(\\x. f (x x))(\\x. f (x x))")) == STOP_STACK);
}

int main(void) {
    RUN(functions_reduce_without_capture);
    RUN(pairs_and_intensions_reduce);
    RUN(cases_have_one_place);
    RUN(coordination_is_pointwise_and_in_order);
    RUN(a_set_knows_terms_up_to_bound_names);
    RUN(divergence_meets_a_limit);
    return finish();
}
