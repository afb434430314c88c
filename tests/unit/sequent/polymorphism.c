/* Category variables. The terms are worked out from Emms's (1993) pointwise meanings. */
#include "support/outcome.h"

static const char lexicon[] =
    "%conjoinable S\n%conjoinable CN 1\n"
    "john : N : j\nmary : N : m\nman : CN\ndog : CN\nthe : N/CN\n"
    "walks : N\\S\ntalks : N\\S\nlikes : (N\\S)/N\nhates : (N\\S)/N\ntoday : S\\S\n"
    "and : forall X. (X\\X)/X : \\q p. p & q\n"
    "every : forall X. (X/(N\\X))/CN : \\P R. forall x. P x -> R x\n"
    "who : forall X. ((CN\\CN)/(X\\S))/(X/N) : \\A B P x. P x & B (A x)\n";

static void expect_readings(Fixture *fixture, const char *sentence, const char *goal,
                            const char *expected) {
    Problem problem = sentence_problem(fixture, lexicon, sentence, goal);
    problem.forbids_empty_antecedents = true;
    for (Discipline discipline = DISCIPLINE_FOCUSED; discipline <= DISCIPLINE_PLAIN; discipline++) {
        const Outcome outcome =
            outcome_of(fixture, &problem, (SearchOptions){.discipline = discipline});
        EXPECT_TEXT(outcome.readings, expected);
        EXPECT(!outcome.bounded);
    }
}

static void one_entry_coordinates_any_type(Fixture *fixture) {
    expect_readings(fixture, "john walks and mary talks", "S", "walks(j) & talks(m)");
    expect_readings(fixture, "john walks and talks", "S", "walks(j) & talks(j)");
    expect_readings(fixture, "john and mary walks", "S", "walks(j) & walks(m)");
    expect_readings(fixture, "john likes and mary hates john", "S", "likes(j, j) & hates(j, m)");
    expect_readings(fixture, "man and dog", "CN", "\\x. (man(x) & dog(x))");
    expect_readings(fixture, "john and walks", "S", "");
}

static void quantifiers_and_relatives_find_their_types(Fixture *fixture) {
    expect_readings(fixture, "every man walks", "S", "forall x. (man(x) -> walks(x))");
    expect_readings(fixture, "man who john likes today", "CN",
                    "\\x. (man(x) & today(likes(x, j)))");
    expect_readings(fixture, "man who john likes mary today", "CN", "");
}

/* So many conjuncts can be grouped in a Catalan number of ways, and a linguist sees no other. */
static void a_row_of_conjuncts_has_its_bracketings(Fixture *fixture) {
    static const size_t catalan[] = {1, 2, 5};
    static const char *const rows[][3] = {{"john walks", " and talks", ""},
                                          {"john", " and mary", " walks"},
                                          {"john walks", " and mary talks", ""},
                                          {"john likes", " and hates", " the man"},
                                          {"john likes", " and mary hates", " the dog"}};
    for (size_t row = 0; row < COUNT_OF(rows); row++) {
        Text conjuncts = {.arena = &fixture->arena};
        text_put(&conjuncts, rows[row][0]);
        for (size_t n = 0; n < COUNT_OF(catalan); n++) {
            text_put(&conjuncts, rows[row][1]);
            Text sentence = {.arena = &fixture->arena};
            text_format(&sentence, "%s%s", text_string(&conjuncts), rows[row][2]);
            const Problem problem = sentence_problem(fixture, lexicon, sentence.bytes, "S");
            const Outcome outcome = outcome_of(fixture, &problem, (SearchOptions){0});
            EXPECT_THAT(outcome.reading_count == catalan[n], "%s: %s", sentence.bytes,
                        outcome.readings);
        }
    }
}

static Outcome outcome_of_sequent(Fixture *fixture, const char *text) {
    const Problem problem = sequent_problem(fixture, text);
    return outcome_of(fixture, &problem, (SearchOptions){0});
}

/* X is S/(A\S) in the first and (S/A)\S in the second, and a bare sequent's term shows it. */
static void opaque_meanings_are_given_the_instance(Fixture *fixture) {
    const char *const sequents[] = {"forall X. (C/(X\\S))/(X/N), A/N, A\\S => C",
                                    "S/A, N\\A, forall X. (N\\X)\\((S/X)\\C) => C"};
    const char *const readings[] = {"a(\\x. \\P. P(b(x)), \\P. P(c))",
                                    "c(\\x. \\P. P(b(x)), \\P. P(a))"};
    for (size_t i = 0; i < COUNT_OF(sequents); i++) {
        Problem problem = sequent_problem(fixture, sequents[i]);
        problem.forbids_empty_antecedents = true;
        EXPECT_TEXT(outcome_of(fixture, &problem, (SearchOptions){0}).readings, readings[i]);
    }
}

static void category_eigenvariables_are_fresh(Fixture *fixture) {
    EXPECT_TEXT(outcome_of_sequent(fixture, "=> forall X. X/X").readings, "\\x. x");
    EXPECT_TEXT(outcome_of_sequent(fixture, "forall X. X/X => forall Y. Y/Y").readings, "a");
    const Outcome distinct = outcome_of_sequent(fixture, "=> forall X. forall Y. X/Y");
    EXPECT(distinct.finished && distinct.proofs == 0 && !distinct.bounded);
}

static void other_types_are_searched_within_a_bound(Fixture *fixture) {
    const Outcome found = outcome_of_sequent(fixture, "forall X. S/(X/X) => S");
    EXPECT_TEXT(found.readings, "a(\\x. x)");
    EXPECT(found.bounded);
    const Outcome unknown = outcome_of_sequent(fixture, "forall X. S/(X/(X/X)), N => S");
    EXPECT(unknown.finished && unknown.proofs == 0 && unknown.bounded);
    EXPECT_TEXT(outcome_of_sequent(fixture, "N/S => exists X. X").readings, "a");
}

int main(void) {
    RUN(one_entry_coordinates_any_type);
    RUN(quantifiers_and_relatives_find_their_types);
    RUN(a_row_of_conjuncts_has_its_bracketings);
    RUN(opaque_meanings_are_given_the_instance);
    RUN(category_eigenvariables_are_fresh);
    RUN(other_types_are_searched_within_a_bound);
    return finish();
}
