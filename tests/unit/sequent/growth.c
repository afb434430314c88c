/* What real text makes exponential must stay polynomial. Work is measured in steps: twice the words
 * may take 32 times as many, where 2ⁿ would take thousands of times. */
#include "base/text.h"
#include "support/outcome.h"

enum { FEW = 12, MOST_GROWTH = 32, PATIENCE = 200 };

static const char lexicon[] = "John : N(sg)\n"
                              "walks : N(sg)\\S\n"
                              "thinks : (N(sg)\\S)/S\n"
                              "dogs : CN(pl)\n"
                              "sheep : CN(pl)\n"
                              "sheep : CN(sg)\n"
                              "the : N(X)/CN(X)\n"
                              "every : ((S up N(sg)) down S)/CN(sg)\n"
                              "everyone : (S up N(sg)) down S\n"
                              "here : (S up I) down S\n"
                              "in : ((S up I) down S)/N(_)\n"
                              "in : (N(X)\\N(X))/N(_)\n"
                              "comma : I\n"
                              "comma : S\\S\n"
                              "pair : (S\\S)*(S\\S)\n"
                              "pair : S\\S\n"
                              "either : (S\\S)+(CN(sg)\\CN(sg))\n"
                              "either : S\\S\n";

typedef struct {
    const char *before, *part, *after;
} Family;

static Problem member(Fixture *fixture, Family family, unsigned times) {
    Text text = {.arena = &fixture->arena};
    text_put(&text, family.before);
    for (unsigned i = 0; i < times; i++)
        text_format(&text, " %s", family.part);
    text_format(&text, " %s", family.after);
    return sentence_problem(fixture, lexicon, text_string(&text), "S");
}

static uint64_t steps_to_decide(Fixture *fixture, Family family, unsigned times, bool ranks,
                                bool is_derivable) {
    const Problem problem = member(fixture, family, times);
    const SearchOptions options = {.patience = PATIENCE, .ranks = ranks};
    uint64_t steps = 0;
    Forest *const forest = sequent_search(&fixture->store, &problem, &options, &steps);
    EXPECT_THAT((forest_next(forest, &fixture->arena) != NULL) == is_derivable, "%s", family.part);
    return steps + PATIENCE;
}

static void expect_polynomial(Fixture *fixture, Family family, bool is_derivable) {
    for (int ranks = 0; ranks < 2; ranks++) {
        const uint64_t few = steps_to_decide(fixture, family, FEW, ranks, is_derivable);
        const uint64_t many = steps_to_decide(fixture, family, 2 * FEW, ranks, is_derivable);
        EXPECT_THAT(many < MOST_GROWTH * few, "%s ... %s: %u steps, then %u", family.part,
                    family.after, (unsigned)few, (unsigned)many);
    }
}

static void failure_is_polynomial(Fixture *fixture) {
    const Family families[] = {{"", "everyone thinks", "walks everyone"},
                               {"", "every sheep thinks", "the dogs walks"},
                               {"walks", "here", "John"},
                               {"walks", "in John", "John"},
                               {"walks", "comma", "John"},
                               {"walks", "pair", "John"},
                               {"walks", "either", "John"}};
    for (size_t i = 0; i < COUNT_OF(families); i++)
        expect_polynomial(fixture, families[i], false);
}

static void the_first_reading_is_polynomial(Fixture *fixture) {
    const Family families[] = {{"", "everyone thinks", "the sheep walks"},
                               {"the sheep thinks", "everyone thinks", "John walks"},
                               {"John walks", "here", ""},
                               {"John", "in John", "walks here"},
                               {"John", "comma", "walks"},
                               {"John walks", "either", ""}};
    for (size_t i = 0; i < COUNT_OF(families); i++)
        expect_polynomial(fixture, families[i], true);
}

static const char *proofs(Fixture *fixture, const Problem *problem, SearchOptions options) {
    uint64_t steps = 0;
    const Natural count = forest_count(sequent_search(&fixture->store, problem, &options, &steps));
    return natural_decimal(&fixture->arena, &count);
}

static void expect_proofs(Fixture *fixture, Family family, unsigned times, const char *expected) {
    const Problem problem = member(fixture, family, times);
    EXPECT_TEXT(proofs(fixture, &problem, (SearchOptions){.expects_only_count = true}), expected);
    EXPECT_TEXT(proofs(fixture, &problem, (SearchOptions){.patience = PATIENCE}), expected);
    EXPECT_TEXT(proofs(fixture, &problem, (SearchOptions){.ranks = true}), expected);
}

/* The k-th quantifier has 2k − 1 places among those before it, which makes 59!! for 30. Each of 40
 * words with two entries doubles the number. */
static void counts_have_their_closed_forms(Fixture *fixture) {
    const char *const double_factorial = "29215606371473169285018060091249259296875";
    expect_proofs(fixture, (Family){"", "everyone thinks", "everyone walks"}, 29, double_factorial);
    expect_proofs(fixture, (Family){"", "every sheep thinks", "everyone walks"}, 29,
                  double_factorial);
    expect_proofs(fixture, (Family){"John walks", "comma", ""}, 40, "1099511627776");
    expect_proofs(fixture, (Family){"John walks", "pair", ""}, 40, "1099511627776");
}

/* Such quantifiers are not free to take any scope, so how many are in store does not tell. */
static void bound_and_nested_quantifiers_are_counted_in_full(Fixture *fixture) {
    const char *const entries =
        "q : (S up N) down S\nv : (N\\S)/S\nw : N\\S\nof : ((S up N) down S)/N\n"
        "gapped : (N\\S)/(S/N)\nsaw : (N\\S)/N";
    const char *const sentences[] = {"q v q v q gapped q saw of", "q v q v q v of q w"};
    for (size_t i = 0; i < COUNT_OF(sentences); i++) {
        const Problem problem = sentence_problem(fixture, entries, sentences[i], "S");
        const char *const expected = proofs(fixture, &problem, (SearchOptions){.no_prune = true});
        EXPECT(strcmp(expected, "0") != 0);
        EXPECT_TEXT(proofs(fixture, &problem, (SearchOptions){.expects_only_count = true}),
                    expected);
    }
}

/* The first proof is defeated by its features, and the lowered proofs cannot be asked about ⊓. */
static void a_defeated_first_proof_is_no_refutation(Fixture *fixture) {
    const char *const entries = "q : (S up N(_)) down S\nv : (N(_)\\S)/S\nthe : N(X)/CN(X)\n"
                                "n : CN(pl)\nn : CN(sg)\nw : N(sg)\\S\nw : (N(sg) meet N(sg))\\S";
    const Problem problem = sentence_problem(fixture, entries, "q v q v q v q v the n w", "S");
    uint64_t steps = 0;
    for (int ranks = 0; ranks < 2; ranks++)
        EXPECT(forest_has_proof(sequent_search(
            &fixture->store, &problem, &(SearchOptions){.patience = 1, .ranks = ranks}, &steps)));
}

int main(void) {
    RUN(failure_is_polynomial);
    RUN(the_first_reading_is_polynomial);
    RUN(counts_have_their_closed_forms);
    RUN(bound_and_nested_quantifiers_are_counted_in_full);
    RUN(a_defeated_first_proof_is_no_refutation);
    return finish();
}
