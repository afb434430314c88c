/* Chosen cases of inferred brackets, each against a bracketing that is typed. */
#include "logic/brackets.h"
#include "import/corpus.h"
#include "support/agreement.h"
#include "support/oracle.h"
#include "text/file.h"

enum { ORACLE_STEPS = 3000000 };

static const char lexicon[] = "%type VP = bracket N\\S\n"
                              "john : N\n"
                              "friends : N/N\n"
                              "everyone : (S up N) down S\n"
                              "sees : VP/N\n"
                              "says : VP/S\n"
                              "gives : VP/(N*N)\n"
                              "without : (antibracket (VP\\VP))/VP\n"
                              "perhaps : split S down S\n";

static Outcome inferred_outcome(Fixture *fixture, Problem problem, SearchOptions options) {
    problem_erase_typed_brackets(&fixture->store, &problem);
    problem.infers_brackets = true;
    return outcome_of(fixture, &problem, options);
}

static void expect_readings_of_typed(Fixture *fixture, Problem problem, const char *text,
                                     bool is_bounded) {
    Outcome typed = oracle_outcome(fixture, &problem, ORACLE_STEPS);
    EXPECT_THAT(typed.reading_count > 0, "%s has no reading by the oracle", text);
    typed.bounded = true;
    for (Discipline discipline = DISCIPLINE_FOCUSED; discipline <= DISCIPLINE_UNIFORM;
         discipline++) {
        const Outcome found =
            inferred_outcome(fixture, problem, (SearchOptions){.discipline = discipline});
        EXPECT_THAT(found.finished && found.bounded == is_bounded && outcomes_agree(&found, &typed),
                    "%s, discipline %d\n  %s\n  and typed %s", text, discipline, found.readings,
                    typed.readings);
    }
}

static void expect_sentence(Fixture *fixture, const char *sentence, const char *goal,
                            bool is_bounded) {
    expect_readings_of_typed(fixture, sentence_problem(fixture, lexicon, sentence, goal), sentence,
                             is_bounded);
}

static void a_placed_type_may_have_a_twin_in_its_argument(Fixture *fixture) {
    expect_sentence(fixture, "[[friends]] sees", "S/!((S up N) down S)", false);
    expect_sentence(fixture, "[[friends]] says [john] sees", "S/!((S up N) down S)", false);
}

static void a_domain_whose_words_go_is_a_bound(Fixture *fixture) {
    expect_sentence(fixture, "[[perhaps]] gives john", "S/!N", true);
}

/* With four parentheticals the search is lowered. */
static void a_bounded_lowered_search_refutes_nothing(Fixture *fixture) {
    const Problem problem =
        sentence_problem(fixture, lexicon, "[[perhaps perhaps perhaps perhaps]] sees", "S/!N");
    EXPECT(outcome_of(fixture, &problem, (SearchOptions){0}).reading_count > 0);
    EXPECT(inferred_outcome(fixture, problem, (SearchOptions){0}).bounded);
}

static void conclusions_are_rebuilt_with_their_brackets(Fixture *fixture) {
    static const char *const sequents[] = {
        "[A+B], bracket A\\S, C => (S+(bracket B*(bracket A\\S)))*C",
        "((rinj ((N up S)/S)) up N){N : : [antibracket S]} => N/S",
        "[[(antibracket (S up C)){}]] => (S*C)/!!C"};
    for (size_t i = 0; i < COUNT_OF(sequents); i++) {
        const Problem problem = sequent_problem(fixture, sequents[i]);
        const Outcome found = inferred_outcome(fixture, problem, (SearchOptions){0}),
                      typed = oracle_outcome(fixture, &problem, ORACLE_STEPS);
        EXPECT_THAT(typed.reading_count > 0, "%s has no reading by the oracle", sequents[i]);
        EXPECT_TEXT(found.readings, typed.readings);
    }
}

static void a_choice_of_place_gives_no_second_proof(Fixture *fixture) {
    const Problem problem =
        sentence_problem(fixture, lexicon, "[everyone] sees", "(bracket N meet !N)\\S");
    EXPECT(outcome_of(fixture, &problem, (SearchOptions){0}).proofs == 1);
}

/* The terms with brackets are held to the paper's in readings.c. */
static void expect_same_without_brackets(Fixture *fixture, const char *path,
                                         unsigned starred_for_brackets) {
    Arena *const arena = &fixture->arena;
    Diagnostics diagnostics = {.arena = arena};
    const Lexicon *const montague = lexicon_load(arena, "lexicons/montague.lex", &diagnostics);
    Source rest = {0};
    if (!EXPECT(montague && source_load(arena, path, &diagnostics, &rest)))
        return;
    store_init(&fixture->store, arena, &montague->store);
    const ReadContext context = lexicon_context(montague, &fixture->store, &diagnostics);
    unsigned sentences = 0, mended = 0;
    while (rest.start < rest.end) {
        const Source line = source_between(&rest, rest.start, strchr(rest.start, '\n'));
        rest = (Source){rest.file, rest.line + 1, line.end + 1, line.end + 1, rest.end};
        CorpusLine parts;
        Problem problem;
        if (source_is_blank(&line) ||
            !import_corpus_line(montague, &context, NULL, &line, &parts) ||
            !read_corpus_problem(montague, &context, &parts, NULL, &problem))
            continue;
        const Outcome typed = outcome_of(fixture, &problem, (SearchOptions){0}),
                      found = inferred_outcome(fixture, problem, (SearchOptions){0});
        const bool is_mended = typed.reading_count == 0 && found.reading_count > 0;
        mended += is_mended;
        EXPECT_THAT(found.finished && !found.bounded &&
                        (is_mended || outcomes_agree(&found, &typed)),
                    "%s:%u\n  %s\n  and typed %s", path, line.line, found.readings, typed.readings);
        sentences += found.reading_count > 0;
    }
    EXPECT(diagnostics.error_count == 0 && sentences >= 19 + mended &&
           mended == starred_for_brackets);
}

static void the_montague_test_needs_no_brackets(Fixture *fixture) {
    expect_same_without_brackets(fixture, "tests/data/figure13.corpus", 0);
    expect_same_without_brackets(fixture, "lexicons/montague.corpus", 3);
}

int main(void) {
    RUN(a_placed_type_may_have_a_twin_in_its_argument);
    RUN(a_domain_whose_words_go_is_a_bound);
    RUN(a_bounded_lowered_search_refutes_nothing);
    RUN(conclusions_are_rebuilt_with_their_brackets);
    RUN(a_choice_of_place_gives_no_second_proof);
    RUN(the_montague_test_needs_no_brackets);
    return finish();
}
