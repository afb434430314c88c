/* Sentences and sequents have exactly the readings that tests/data/readings lists under them, each
 * by a derivation that passes the verifier and has that term. */
#include "import/corpus.h"
#include "sequent/prover.h"
#include "support/harness.h"
#include "term/normal.h"
#include "text/file.h"
#include "verify/extract.h"
#include "verify/verify.h"

typedef struct {
    const Term *term;
    bool found;
} Expected;

typedef struct {
    Problem problem;
    const char *text;
    VECTOR(Expected) readings;
} Case;

static bool mark_found(Budget *budget, Case *example, const Term *reading) {
    for (size_t i = 0; i < example->readings.count; i++)
        if (term_compare(budget, example->readings.items[i].term, reading) == 0)
            return example->readings.items[i].found = true;
    return false;
}

static void expect_readings(Store *store, Case *example, SearchOptions options) {
    Arena *const arena = store->arena;
    uint64_t steps = 0;
    Forest *const forest = sequent_search(store, &example->problem, &options, &steps);
    for (const Term *term; (term = forest_next(forest, arena));) {
        const Term *const reading = term_normalise(arena, term);
        EXPECT_THAT(mark_found(arena->budget, example, reading), "%s: an extra reading",
                    example->text);
        const Derivation *const derivation = forest_derivation(forest, store);
        const Verdict verdict = verify_derivation(store, &example->problem, derivation, reading);
        EXPECT_THAT(!verdict.fault, "%s: %s", example->text, verdict.fault);
    }
    for (size_t i = 0; i < example->readings.count; i++) {
        EXPECT_THAT(example->readings.items[i].found, "%s: reading %zu is missing", example->text,
                    i + 1);
        example->readings.items[i].found = false;
    }
}

static bool read_input(const Lexicon *lexicon, const ReadContext *context, const Source *line,
                       Problem *problem) {
    CorpusLine parts;
    return lexicon ? import_corpus_line(lexicon, context, NULL, line, &parts) &&
                         read_corpus_problem(lexicon, context, &parts, NULL, problem)
                   : read_sequent(context, line, problem);
}

/* An indented line is a reading of the input above it. */
static bool read_case(const Lexicon *lexicon, const ReadContext *context, Source *rest,
                      Case *example) {
    Arena *const arena = context->store->arena;
    *example = (Case){0};
    while (rest->start < rest->end && (!example->text || *rest->start == ' ')) {
        const Source line = source_between(rest, rest->start, strchr(rest->start, '\n'));
        *rest = (Source){rest->file, rest->line + 1, line.end + 1, line.end + 1, rest->end};
        if (source_is_blank(&line))
            continue;
        if (example->text) {
            const Term *const term = read_term(context, &line);
            if (!term)
                return false;
            const Expected expected = {term_normalise(arena, term), false};
            PUSH(arena, example->readings, expected);
        } else if (read_input(lexicon, context, &line, &example->problem)) {
            example->text = quotation(arena, line.start, line.end);
            example->problem.infers_brackets = lexicon && lexicon->declared.infers_brackets;
        } else {
            return false;
        }
    }
    return example->text != NULL;
}

static void expect_file(Fixture *fixture, const char *lexicon_path, const char *path,
                        unsigned expected_cases) {
    Arena *const arena = &fixture->arena;
    Diagnostics diagnostics = {.arena = arena};
    const Lexicon *const lexicon =
        lexicon_path ? lexicon_load(arena, lexicon_path, &diagnostics) : NULL;
    Store store;
    store_init(&store, arena, lexicon ? &lexicon->store : NULL);
    const ReadContext context = lexicon_context(lexicon, &store, &diagnostics);
    unsigned cases = 0;
    Source rest;
    if (diagnostics.error_count == 0 && source_load(arena, path, &diagnostics, &rest))
        for (Case example; read_case(lexicon, &context, &rest, &example); cases++) {
            expect_readings(&store, &example, (SearchOptions){.discipline = DISCIPLINE_FOCUSED});
            expect_readings(&store, &example, (SearchOptions){.discipline = DISCIPLINE_STRONG});
        }
    Text messages = {.arena = arena};
    diagnostics_render(&messages, &diagnostics, false);
    EXPECT_TEXT(text_string(&messages), "");
    EXPECT_THAT(cases == expected_cases, "%s has %u cases", path, cases);
}

static void sequents_of_the_paper(Fixture *fixture) {
    expect_file(fixture, NULL, "tests/data/readings/sequents.txt", 15);
}

static void lexicon_of_the_paper(Fixture *fixture) {
    expect_file(fixture, "tests/data/focalization.lex", "tests/data/readings/focalization.txt", 4);
}

static void montague_test(Fixture *fixture) {
    expect_file(fixture, "lexicons/montague.lex", "tests/data/readings/montague.txt", 19);
}

static void english(Fixture *fixture) {
    expect_file(fixture, "lexicons/english.lex", "tests/data/readings/english.txt", 105);
}

static void displacement(Fixture *fixture) {
    expect_file(fixture, "lexicons/displacement.lex", "tests/data/readings/displacement.txt", 11);
}

static void dutch(Fixture *fixture) {
    expect_file(fixture, "lexicons/dutch.lex", "tests/data/readings/dutch.txt", 4);
}

static void polymorphism(Fixture *fixture) {
    expect_file(fixture, "lexicons/polymorphic.lex", "tests/data/readings/polymorphic.txt", 6);
}

int main(void) {
    RUN(sequents_of_the_paper);
    RUN(lexicon_of_the_paper);
    RUN(montague_test);
    RUN(english);
    RUN(displacement);
    RUN(dutch);
    RUN(polymorphism);
    return finish();
}
