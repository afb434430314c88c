/* An answer depends on the input and the entries that it uses: on no other line of the lexicon, and
 * not on the engine. An engine may refuse an input, by name. */
#include "catparse.h"
#include "support/generate.h"
#include "support/harness.h"
#include "support/source.h"

#include <stdlib.h>

enum { MOST_READINGS = 50, TRIALS = 150, MEMORY_BYTES = 1 << 24 };

static int by_text(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* The readings in order, or NULL after a refusal or a limit. */
static const char *answer_of(Arena *arena, CatparseParser *parser, const char *sequent) {
    const CatparseStatus status = catparse_prove(parser, sequent);
    if (status == CATPARSE_ERROR)
        EXPECT_THAT(strstr(catparse_message(parser), "does not cover"), "%s: %s", sequent,
                    catparse_message(parser));
    VECTOR(const char *) readings = {0};
    for (const char *term; (term = catparse_next_reading(parser));)
        PUSH(arena, readings, COPY_ARRAY(arena, char, term, strlen(term) + 1));
    if (status == CATPARSE_DERIVABLE)
        EXPECT_THAT(!catparse_message(parser) || !strstr(catparse_message(parser), "verifier"),
                    "%s: %s", sequent, catparse_message(parser));
    if (status != CATPARSE_UNDERIVABLE && !catparse_complete(parser))
        return NULL;
    if (readings.count > 0)
        qsort(readings.items, readings.count, sizeof *readings.items, by_text);
    Text all = {.arena = arena};
    for (size_t i = 0; i < readings.count; i++)
        text_format(&all, "%s; ", readings.items[i]);
    return text_string(&all);
}

static const char *answer_under(Arena *arena, const char *lexicon, CatparseEngine engine,
                                const char *sequent) {
    CatparseSettings *const settings = catparse_settings_new();
    catparse_set(settings, CATPARSE_ENGINE, engine);
    catparse_set(settings, CATPARSE_MAX, MOST_READINGS);
    catparse_set(settings, CATPARSE_MEMORY_BYTES, MEMORY_BYTES);
    catparse_set(settings, CATPARSE_VERIFY, true);
    CatparseGrammar *const grammar =
        catparse_load_text("test.lex", lexicon, strlen(lexicon), settings);
    EXPECT_THAT(catparse_grammar_is_usable(grammar), "%s", catparse_grammar_messages(grammar));
    CatparseParser *const parser = catparse_parser_new(grammar, settings);
    const char *const answer = answer_of(arena, parser, sequent);
    catparse_parser_free(parser);
    catparse_grammar_free(grammar);
    catparse_settings_free(settings);
    return answer;
}

static void compare_on_random_sequents(Fixture *fixture, Generator generator) {
    static const char *const unused_lines[] = {"",
                                               "%mode n nonassociative",
                                               "%mode a associative",
                                               "%sort V 1",
                                               "%conjoinable V",
                                               "%type T = (S up N) down S",
                                               "and : (S\\antibracket S)/S",
                                               "or : forall X. (X\\X)/X",
                                               "very : (S/S) meet I"};
    Arena *const arena = &fixture->arena;
    const char *const calculus = generator.nonempty ? "L" : "DA";
    const unsigned trials = TRIALS * test_rounds();
    unsigned compared = 0;
    generator.store = &fixture->store;
    for (unsigned i = 0; i < trials; i++) {
        const char *const sequent = sequent_source(arena, random_sequent(&generator, 2 + i % 6));
        Text lexicon = {.arena = arena};
        text_format(&lexicon, "%%calculus %s\nw : S\n", calculus);
        const char *const usual = answer_under(arena, lexicon.bytes, CATPARSE_ANY_ENGINE, sequent);
        text_put(&lexicon, unused_lines[i % COUNT_OF(unused_lines)]);
        for (CatparseEngine engine = CATPARSE_ANY_ENGINE; usual && engine <= CATPARSE_CLAUSES;
             engine++) {
            const char *const other = answer_under(arena, text_string(&lexicon), engine, sequent);
            compared += other != NULL;
            EXPECT_THAT(!other || strcmp(usual, other) == 0, "%s\n%s\nengine %d: %s\n  not %s",
                        sequent, lexicon.bytes, engine, other ? other : "", usual);
        }
    }
    EXPECT_THAT(compared > trials * 3 / 2, "only %u were compared", compared);
}

static void no_unused_line_or_engine_changes_an_answer(Fixture *fixture) {
    const KindSet families[] = {LAMBEK_KINDS, PRODUCT_KINDS | BRACKET_MODALITIES,
                                DISPLACEMENT_KINDS | ADDITIVE_KINDS | MONTAGUE_KINDS};
    for (size_t i = 0; i < 2 * COUNT_OF(families); i++)
        compare_on_random_sequents(fixture, (Generator){.seed = i,
                                                        .kinds = families[i / 2],
                                                        .features = i == 1,
                                                        .nonempty = i % 2});
}

int main(void) {
    RUN(no_unused_line_or_engine_changes_an_answer);
    return finish();
}
