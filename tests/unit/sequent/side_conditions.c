/* Features, eigenvariables, modalities and the other rules with a side condition. Each expected
 * term is worked out from the rules in docs/connectives.md. */
#include "support/outcome.h"

typedef struct {
    const char *sequent, *readings;
} Example;

static void expect_examples(Fixture *fixture, const Example *examples, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Problem problem = sequent_problem(fixture, examples[i].sequent);
        for (unsigned n = 0; n < 2 * (DISCIPLINE_PLAIN + 1); n++) {
            const Outcome outcome = outcome_of(
                fixture, &problem,
                (SearchOptions){.discipline = (Discipline)(n / 2), .positive_bias = n % 2});
            EXPECT_THAT(strcmp(outcome.readings, examples[i].readings) == 0 && !outcome.bounded,
                        "%s, variant %u: %s", examples[i].sequent, n, outcome.readings);
        }
    }
}

static void features_unify_with_the_occurs_check(Fixture *fixture) {
    static const Example examples[] = {
        {"N(s(m)), N(s(G))\\S(G) => S(m)", "b(a)"},
        {"N(s(m)), N(s(G))\\S(G) => S(f)", ""},
        {"P(X) => P(f(X))", ""},
        {"P(X, X) => P(Y, f(Y))", ""},
        {"P(X), Q(X) => P(a)*Q(b)", ""},
        {"P(X), Q(Y) => P(a)*Q(b)", "<a, b>"},
        {"P(X) => P(a)&P(b)", ""},
        {"forall x. P(x) => P(a)&P(b)", "<a, a>"},
    };
    expect_examples(fixture, examples, COUNT_OF(examples));
}

static void eigenvariables_are_fresh(Fixture *fixture) {
    static const Example examples[] = {
        {"forall x. exists y. R(x,y) => exists y. forall x. R(x,y)", ""},
        {"exists y. forall x. R(x,y) => forall x. exists y. R(x,y)", "a"},
        {"P(X) => forall x. P(x)", ""},
        {"exists x. P(x) => P(X)", ""},
        {"exists x. P(x) => P(a)", ""},
        {"forall x. R(x,x) => forall x. forall y. R(x,y)", ""},
        {"forall x. forall y. R(x,y) => forall x. R(x,f(x))", "a"},
        {"exists x. P(x), exists x. Q(x) => exists x. P(x)*Q(x)", ""},
        {"exists x. P(x), forall x. Q(x) => exists x. P(x)*Q(x)", "<a, b>"},
    };
    expect_examples(fixture, examples, COUNT_OF(examples));
}

static void modalities_go_one_way(Fixture *fixture) {
    static const Example examples[] = {
        {"A => box A", ""},
        {"box A => A", "!a"},
        {"ibox A => box A", "^a"},
        {"box A => ibox box A", "a"},
        {"(box B)/A, A => box B", "a(b)"},
        {"box (B/A), ibox A => box B", "^(!a)(b)"},
        {"box (B/A), A => box B", ""},
        {"bracket A => A", ""},
        {"A => bracket A", ""},
        {"[A] => bracket A", "a"},
        {"bracket antibracket A => A", "a"},
        {"A => antibracket bracket A", "a"},
        {"antibracket A => A", ""},
    };
    expect_examples(fixture, examples, COUNT_OF(examples));
}

static void antecedents_come_first(Fixture *fixture) {
    static const Example examples[] = {
        {"N, (N\\S)/N, N|N => S", "b(c(a), a)"},      {"N|N, (N\\S)/N, N => S", ""},
        {"N|N, N\\S => S|N", "\\x. b(a(x))"},         {"N, N\\S => S|N", ""},
        {"A|N, B|N => (A*B)|N", "\\x. <a(x), b(x)>"}, {"A|N(m) => A|N(f)", ""},
        {"A|N(X), B|N(X) => (A|N(m))*(B|N(f))", ""},
    };
    expect_examples(fixture, examples, COUNT_OF(examples));
}

static void meets_and_joins_need_one_term(Fixture *fixture) {
    static const Example examples[] = {
        {"A meet B => B meet A", "a"},
        {"A&B => A meet B", ""},
        {"A meet B => A&B", "<a, a>"},
        {"A&A => A meet A", "fst(a); snd(a)"},
        {"A join B => B join A", "a"},
        {"A join B => A+B", ""},
        {"A+B => B+A", "case a of inl x -> inr(x) ; inr x -> inl(x)"},
        {"A+B => A+B", "a"},
    };
    expect_examples(fixture, examples, COUNT_OF(examples));
}

static void lists_and_differences(Fixture *fixture) {
    static const Example examples[] = {
        {"A, A, A => ?A", "[a, b, c]"},
        {"=> ?A", ""},
        {"=> ?(A/A)", "([\\x. x])"},
        {"P(a), P(b) => ?P(X)", ""},
        {"P(a), P(b) => ?(exists x. P(x))", "[a, b]"},
        {"=> (A/A) - I", ""},
        {"A/A => (A/A) - I", "a"},
        {"A&B => A - B", "fst(a)"},
        {"A+B => (A+B) - A", "a"},
        {"P(a) => P(X) - P(a)", ""},
        {"P(X), Q(X) => (P(Y) - P(a))*Q(a)", ""},
        {"P(X), Q(X) => (P(Y) - P(a))*Q(b)", "<a, b>"},
    };
    expect_examples(fixture, examples, COUNT_OF(examples));
}

static void lambeks_restriction_holds_in_every_premise(Fixture *fixture) {
    static const Example examples[] = {{"=> N/N", ""},
                                       {"S/(N/N) => S", ""},
                                       {"N => N*(S/S)", ""},
                                       {"S/(N/N), I => S", "a(\\x. x)"}};
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        Problem problem = sequent_problem(fixture, examples[i].sequent);
        EXPECT(outcome_of(fixture, &problem, (SearchOptions){0}).proofs > 0);
        problem.forbids_empty_antecedents = true;
        EXPECT_TEXT(outcome_of(fixture, &problem, (SearchOptions){0}).readings,
                    examples[i].readings);
    }
}

int main(void) {
    RUN(features_unify_with_the_occurs_check);
    RUN(eigenvariables_are_fresh);
    RUN(modalities_go_one_way);
    RUN(antecedents_come_first);
    RUN(meets_and_joins_need_one_term);
    RUN(lists_and_differences);
    RUN(lambeks_restriction_holds_in_every_premise);
    return finish();
}
