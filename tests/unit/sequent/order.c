/* Pruning by order, which only very ambiguous sentences switch on, must lose no proof; nor may a
 * pause. */
#include "sequent/order/order.h"
#include "base/text.h"
#include "support/outcome.h"

enum { TRIALS = 400, WORDS = 4, ENTRIES_FOR_WORD = 5 };

/* Products, types of high order, a quantifier, features, additives, gaps, and two types beyond the
 * test. */
static const char *const stock[] = {"N",
                                    "N(a)",
                                    "CN",
                                    "N/CN",
                                    "N\\S",
                                    "(N(b)\\S)/N",
                                    "(N\\S)/(N*N)",
                                    "N*(S\\S)",
                                    "(CN\\CN)/(S/N)",
                                    "S/(N\\S)",
                                    "(S/N)\\S",
                                    "(N\\S)\\(N\\S)",
                                    "(S\\S)/S",
                                    "(N\\S)/(CN/CN)",
                                    "(S up N) down S",
                                    "((S up N) down S)/CN",
                                    "box (N\\S)",
                                    "(N\\S)&N",
                                    "N&(CN meet (S/N))",
                                    "(N\\S)/((N+(CN/CN))-I)",
                                    "(N join CN)\\(S/(S&S))",
                                    "N+N(a)",
                                    "(CN\\CN)/((S up N) wrap I)",
                                    "S/((S up CN) wrap I)",
                                    "((N\\S) up N) down (N\\S)",
                                    "N|N"};

static const char *random_lexicon(Arena *arena, uint64_t seed, uint32_t types) {
    Text text = {.arena = arena};
    for (unsigned n = 0; n < WORDS * ENTRIES_FOR_WORD; n++)
        text_format(&text, "w%u : %s : m%u\n", n % WORDS, stock[random_below(&seed, types)], n);
    text_format(&text, "w2+w3 : %s : both\n", stock[random_below(&seed, types)]);
    return text_string(&text);
}

static const char *proofs(Fixture *fixture, const Problem *problem, SearchOptions options) {
    uint64_t steps = 0;
    const Natural count = forest_count(sequent_search(&fixture->store, problem, &options, &steps));
    return natural_decimal(&fixture->arena, &count);
}

static bool is_ruled_out(Fixture *fixture, const Problem *problem) {
    Words words;
    words_init(&words, &fixture->arena, problem, problem_kinds(problem));
    const Order *const order = order_survey(&fixture->arena, &words);
    const State state = words_state(&fixture->arena, problem);
    return EXPECT(order != NULL) && !order_admits(order, &state);
}

static void pruning_keeps_every_proof(Fixture *fixture) {
    const char *const goals[] = {"S", "N\\S", "S/N", "S*N"};
    unsigned derivable = 0, ruled_out = 0;
    for (unsigned i = 0; i < TRIALS; i++) {
        const char *const lexicon =
            random_lexicon(&fixture->arena, i, (uint32_t)COUNT_OF(stock) - (i % 3 ? 2 : 0));
        const Problem problem =
            sentence_problem(fixture, lexicon, "w0 w1 w2 w3", goals[i % COUNT_OF(goals)]);
        SearchOptions options = {.positive_bias = i % 5 == 0};
        const char *const pruned = proofs(fixture, &problem, options);
        options.patience = 1 + i % 20;
        EXPECT_TEXT(pruned, proofs(fixture, &problem, options));
        options.no_prune = options.expects_only_count = true;
        EXPECT_TEXT(pruned, proofs(fixture, &problem, options));
        derivable += strcmp(pruned, "0") != 0;
        ruled_out += is_ruled_out(fixture, &problem);
    }
    EXPECT_THAT(derivable > TRIALS / 5 && ruled_out > TRIALS / 20, "%u derivable, %u ruled out",
                derivable, ruled_out);
}

/* No entry of the last word can end a sentence, though the counts can balance. */
static void additives_and_gaps_do_not_switch_it_off(Fixture *fixture) {
    const char *const lexicon = "w : N&CN\nw : (N\\S)/(N+(CN/CN))\nw : (CN\\CN)/((S up N) wrap I)\n"
                                "w : N/CN\nw : (S up N) down S\nw : S/S\nlast : S/S\nlast : CN/S";
    const Problem wrong = sentence_problem(fixture, lexicon, "w w w last", "S");
    const Problem right = sentence_problem(fixture, lexicon, "last w w w", "S");
    EXPECT(is_ruled_out(fixture, &wrong) && !is_ruled_out(fixture, &right));
}

int main(void) {
    RUN(additives_and_gaps_do_not_switch_it_off);
    RUN(pruning_keeps_every_proof);
    return finish();
}
