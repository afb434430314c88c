/* Both net parsers against the sequent engine, and against Carpenter and Morrill (2005). */
#include "nets/chart.h"
#include "nets/shift_reduce.h"
#include "print/notation.h"
#include "support/generate.h"
#include "support/outcome.h"
#include "support/source.h"
#include "term/term_set.h"

#include <stdlib.h>

typedef enum { SHIFT_REDUCE, CHART, PARSER_KINDS } ParserKind;

typedef struct {
    ShiftReduce *shift_reduce;
    Chart *chart;
} NetParser;

static NetParser parser_for(Store *store, ParserKind kind, const Problem *problem, bool prune) {
    const Lattice *const lattice = lattice_of(store->arena, problem);
    uint64_t *const steps = NEW(store->arena, uint64_t);
    if (kind == CHART)
        return (NetParser){.chart = chart_parse(store, lattice, prune, steps, NULL)};
    return (NetParser){.shift_reduce = shift_reduce_new(store->arena, lattice, 0, prune, steps)};
}

static const Linking *next_of(NetParser parser) {
    return parser.chart ? chart_next(parser.chart) : shift_reduce_next(parser.shift_reduce);
}

static const char *count_of(Arena *arena, NetParser parser) {
    const Natural count =
        parser.chart ? chart_count(parser.chart) : shift_reduce_count(parser.shift_reduce);
    return natural_decimal(arena, &count);
}

static bool is_listed(Arena *arena, const Term *term, const char *readings) {
    Text needle = {.arena = arena}, list = {.arena = arena};
    text_put(&needle, "; ");
    print_term(&needle, term, NOTATION_ASCII);
    text_put(&needle, "; ");
    text_format(&list, "; %s; ", readings);
    return strstr(text_string(&list), text_string(&needle)) != NULL;
}

/* Each link joins opposite literals of one instantiated type, and none crosses another. */
static bool is_planar_structure(Arena *arena, const Net *net) {
    uint32_t *const open = RAW_ARRAY(arena, uint32_t, net->literals.count);
    uint32_t height = 0;
    for (uint32_t right = 0; right < net->literals.count; right++) {
        const uint32_t left = net->literals.items[right].partner;
        if (left > right)
            open[height++] = right;
        else if (height == 0 || open[--height] != left ||
                 net_leaf(net, left)->type != net_leaf(net, right)->type ||
                 net_leaf(net, left)->is_output == net_leaf(net, right)->is_output)
            return false;
    }
    return height == 0;
}

/* The nets are counted in the middle of listing them, which must not disturb it. */
static void expect_agreement(Fixture *fixture, ParserKind kind, const Problem *problem,
                             bool no_prune, const Outcome *expected, const char *text) {
    Arena arena;
    arena_init(&arena, &fixture->budget);
    Store store;
    store_init(&store, &arena, &fixture->store);
    const NetParser parser = parser_for(&store, kind, problem, !no_prune);
    const Linking *linking = next_of(parser);
    const char *const count = count_of(&arena, parser);
    TermSet seen = {0};
    size_t nets = 0, readings = 0;
    bool are_right = true;
    for (; linking; linking = next_of(parser), nets++) {
        const Term *const term = term_normalise(&arena, linking_term(linking, &arena));
        readings += term_set_add(&seen, &arena, &arena, term);
        are_right &= is_listed(&arena, term, expected->readings) &&
                     is_planar_structure(&arena, linking_net(linking, &store));
    }
    EXPECT_THAT(are_right && readings == expected->reading_count &&
                    strtoull(count, NULL, 10) == nets &&
                    (!problem->is_bare_sequent || nets == readings),
                "%s: parser %d, L %d, no pruning %d: %zu nets, %s counted, for %s", text, kind,
                problem->forbids_empty_antecedents, no_prune, nets, count, expected->readings);
    arena_free(&arena);
}

/* In both calculi. Returns in how many of them there is a proof. */
static unsigned compare(Fixture *fixture, Problem problem, bool no_prune, const char *text) {
    unsigned proved = 0;
    for (int restricted = 0; restricted < 2; restricted++) {
        problem.forbids_empty_antecedents = restricted;
        const Outcome expected = outcome_of(fixture, &problem, (SearchOptions){0});
        for (ParserKind kind = 0; expected.finished && kind < PARSER_KINDS; kind++)
            expect_agreement(fixture, kind, &problem, no_prune, &expected, text);
        proved += expected.finished && expected.reading_count > 0;
    }
    return proved;
}

static void expect_count(Fixture *fixture, Problem problem, const char *count) {
    for (ParserKind kind = 0; kind < PARSER_KINDS; kind++)
        EXPECT_TEXT(count_of(&fixture->arena, parser_for(&fixture->store, kind, &problem, true)),
                    count);
}

/* Enough so to be parsed without pruning, when the switch graph alone refuses the wrong links. */
static bool is_small(const Problem *problem) {
    uint32_t size = problem->goal->size;
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        size += problem->assignments[i].type->size;
    return size <= 36;
}

static void the_cases_get_the_readings_of_the_sequent_engine(Fixture *fixture) {
    const Cases cases = load_cases(&fixture->arena);
    unsigned tried = 0;
    for (const Case *line = cases.items; line < cases.items + cases.count; line++) {
        if (strcmp(line->family, "lambek") != 0 && strcmp(line->family, "product") != 0)
            continue;
        const Problem problem = sequent_problem(fixture, line->sequent);
        compare(fixture, problem, ++tried % 2 && is_small(&problem), line->sequent);
        Text count = {.arena = &fixture->arena};
        text_format(&count, "%d", line->readings);
        expect_count(fixture, problem, text_string(&count));
    }
    EXPECT(tried == 400);
}

/* Gives each word up to two more entries, some of two words, with types met in the sequent. */
static void make_ambiguous(Generator *generator, Problem *problem) {
    Arena *const arena = generator->store->arena;
    VECTOR(Assignment) entries = {0};
    for (uint32_t word = 0; word < problem->word_count; word++) {
        PUSH(arena, entries, problem->assignments[word]);
        for (uint32_t extra = random_below(&generator->seed, 3); extra > 0; extra--) {
            Assignment entry =
                problem->assignments[random_below(&generator->seed, problem->word_count)];
            const bool is_long = word + 1 < problem->word_count && extra == 2;
            Span *const span = NEW(arena, Span);
            *span = (Span){word, word + 1 + is_long};
            entry.spans = span;
            PUSH(arena, entries, entry);
        }
    }
    problem->assignments = entries.items;
    problem->assignment_count = (uint32_t)entries.count;
    problem->is_bare_sequent = false;
}

static void random_problems_get_the_readings_of_the_sequent_engine(Fixture *fixture) {
    const unsigned trials = 800 * test_rounds();
    Arena arena;
    arena_init(&arena, &fixture->budget);
    Generator generator = {.store = &fixture->store, .seed = 2005};
    unsigned outcomes[3] = {0};
    for (unsigned i = 0; i < trials; i++, arena_reset(&arena)) {
        store_init(&fixture->store, &arena, NULL);
        generator.kinds = i & 1 ? PRODUCT_KINDS : LAMBEK_KINDS;
        generator.features = i & 2;
        generator.nonempty = i & 4;
        const Sequent sequent = random_sequent(&generator, 3 + i % 13);
        Problem *const problem = problem_of_sequent(&fixture->store, sequent, false);
        if (i % 3 == 0)
            make_ambiguous(&generator, problem);
        outcomes[compare(fixture, *problem, i % 5 < 2 && is_small(problem),
                         sequent_source(&arena, sequent))]++;
    }
    arena_free(&arena);
    for (size_t i = 0; i < COUNT_OF(outcomes); i++)
        EXPECT_THAT(outcomes[i] > trials / 20, "only %u hold in %zu calculi", outcomes[i], i);
}

static void expect_nets(Fixture *fixture, const char *sequent, const char *with_empty,
                        const char *without) {
    Problem problem = sequent_problem(fixture, sequent);
    compare(fixture, problem, true, sequent);
    expect_count(fixture, problem, with_empty);
    problem.forbids_empty_antecedents = true;
    expect_count(fixture, problem, without);
}

static void the_examples_of_the_paper(Fixture *fixture) {
    expect_nets(fixture, "S => S", "1", "1");
    expect_nets(fixture, "N/CN, CN, N\\S => S", "1", "1");
    expect_nets(fixture, "N => S/(N\\S)", "1", "1");
    expect_nets(fixture, "N/N, N, N\\N => N", "2", "2");
    expect_nets(fixture, "S/(N\\S), (N\\S)/N, (S/N)\\S => S", "2", "2");
    expect_nets(fixture, "=> CN/CN", "1", "0");
    expect_nets(fixture, "(CN/CN)/(CN/CN) => CN/CN", "1", "0");
    expect_nets(fixture, "A/(B/B) => A", "1", "0");
    /* Figure 16. Its second net gives the intensifier an identity, and applies the adverb last. */
    expect_nets(fixture, "N, N\\S, ((N\\S)\\(N\\S))/((N\\S)\\(N\\S)), (N\\S)\\(N\\S) => S", "2",
                "1");
}

/* The only linking is planar and joins the right windings, so the switch graph must refuse it. */
static void a_cycle_is_no_net(Fixture *fixture) {
    expect_nets(fixture, "(A*B)/C => A*(B/C)", "0", "0");
    expect_nets(fixture, "A*(B/C) => (A*B)/C", "1", "1");
}

/* No par link here has its outermost literals linked, which is all that the paper forbids. */
static void the_restriction_is_exact_with_products(Fixture *fixture) {
    expect_nets(fixture, "=> (B\\(B*A))/A", "1", "0");
    expect_nets(fixture, "S/((B\\(B*A))/A) => S", "1", "0");
}

static const char grammar[] = "John : N\n"
                              "saw : (N\\S)/N\nthe : N/CN\nman : CN\nby : (CN\\CN)/N\n";

static void attachments_are_counted_without_listing(Fixture *fixture) {
    Text sentence = {.arena = &fixture->arena};
    text_put(&sentence, "John saw the man");
    for (int i = 0; i < 40; i++)
        text_put(&sentence, " by the man");
    expect_count(fixture, sentence_problem(fixture, grammar, text_string(&sentence), "S"),
                 "2622127042276492108820");
}

/* 3^60 choices of entries, of which 2^60 are nets. */
static void entries_are_not_multiplied_out(Fixture *fixture) {
    Text sentence = {.arena = &fixture->arena};
    for (int i = 0; i < 60; i++)
        text_put(&sentence, "a ");
    text_put(&sentence, "b");
    const char *const lexicon = "a : S(X)/S(X) : f\na : S(X)/S(X) : g\na : S(X)/N\nb : S(one)\n";
    expect_count(fixture, sentence_problem(fixture, lexicon, text_string(&sentence), "S(one)"),
                 "1152921504606846976");
    expect_count(fixture, sentence_problem(fixture, lexicon, text_string(&sentence), "S(two)"),
                 "0");
}

int main(void) {
    RUN(the_cases_get_the_readings_of_the_sequent_engine);
    RUN(random_problems_get_the_readings_of_the_sequent_engine);
    RUN(the_examples_of_the_paper);
    RUN(a_cycle_is_no_net);
    RUN(the_restriction_is_exact_with_products);
    RUN(attachments_are_counted_without_listing);
    RUN(entries_are_not_multiplied_out);
    return finish();
}
