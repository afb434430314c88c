/* The library as a program sees it, through catparse.h alone. */
#include "catparse.h"

#include "support/harness.h"

static const char lexicon[] = "John : N : j\n"
                              "walks : N\\S : walk\n"
                              "old : N/N\n"
                              "too : N\\N\n";

typedef struct {
    CatparseGrammar *grammar;
    CatparseParser *parser;
} Subject;

/* Takes over the settings, which the parser must not need afterwards. */
static Subject subject_with(const char *text, CatparseSettings *settings) {
    CatparseGrammar *const grammar = catparse_load_text("test.lex", text, strlen(text), settings);
    const Subject subject = {grammar, catparse_parser_new(grammar, settings)};
    catparse_settings_free(settings);
    return subject;
}

static CatparseSettings *settings_with(CatparseSetting setting, int64_t value) {
    CatparseSettings *const settings = catparse_settings_new();
    EXPECT(catparse_set(settings, setting, value));
    return settings;
}

static void subject_free(Subject subject) {
    catparse_parser_free(subject.parser);
    catparse_grammar_free(subject.grammar);
}

static unsigned readings_left(CatparseParser *parser) {
    unsigned count = 0;
    while (catparse_next_reading(parser))
        count++;
    return count;
}

static void gives_readings_counts_and_steps(Fixture *fixture) {
    (void)fixture;
    const Subject subject = subject_with(lexicon, NULL);
    CatparseParser *const parser = subject.parser;
    EXPECT(catparse_parse(parser, "John walks", NULL) == CATPARSE_DERIVABLE);
    EXPECT(!catparse_complete(parser));
    EXPECT_TEXT(catparse_next_reading(parser), "walk(j)");
    EXPECT(!catparse_next_reading(parser) && !catparse_next_reading(parser));
    EXPECT(catparse_complete(parser) && !catparse_message(parser) && catparse_steps(parser) > 0);

    /* Two prefixes and two suffixes interleave in C(4, 2) ways. */
    EXPECT(catparse_parse(parser, "old old John too too", "N") == CATPARSE_DERIVABLE);
    EXPECT(catparse_next_reading(parser) != NULL);
    EXPECT_TEXT(catparse_proofs(parser), "6");
    EXPECT(readings_left(parser) == 5);

    EXPECT(catparse_prove(parser, "N => S") == CATPARSE_UNDERIVABLE);
    EXPECT(!catparse_next_reading(parser) && catparse_complete(parser));
    EXPECT_TEXT(catparse_proofs(parser), "0");
    subject_free(subject);
}

static void knows_whether_the_most_were_all(Fixture *fixture) {
    (void)fixture;
    for (unsigned most = 0; most <= 3; most++) {
        const Subject subject = subject_with(lexicon, settings_with(CATPARSE_MAX, most));
        catparse_parse(subject.parser, "old John too", "N");
        EXPECT(readings_left(subject.parser) == (most < 2 ? most : 2));
        EXPECT(catparse_complete(subject.parser) == (most >= 2));
        subject_free(subject);
    }
}

/* What a program gets keeps its syntax, whatever the lexicon asks for. */
static void curries_only_by_its_setting(Fixture *fixture) {
    (void)fixture;
    for (int is_set = 0; is_set <= 1; is_set++) {
        const Subject subject =
            subject_with("%curried\nw : S : love m j\n", settings_with(CATPARSE_CURRIED, is_set));
        catparse_parse(subject.parser, "w", NULL);
        EXPECT_TEXT(catparse_next_reading(subject.parser), is_set ? "love(m)(j)" : "love(m, j)");
        subject_free(subject);
    }
}

static void gives_the_brackets_that_it_inferred(Fixture *fixture) {
    (void)fixture;
    static const char *const bracketed = "John : N\nwalks : bracket N\\S\n";
    Subject subject =
        subject_with(bracketed, settings_with(CATPARSE_INFER_BRACKETS, CATPARSE_INFERRED_BRACKETS));
    catparse_parse(subject.parser, "John walks", NULL);
    EXPECT_TEXT(catparse_next_reading(subject.parser), "walks(John)");
    EXPECT_TEXT(catparse_reading_bracketing(subject.parser), "[John] walks");
    EXPECT(!catparse_next_reading(subject.parser) && !catparse_reading_bracketing(subject.parser));
    subject_free(subject);

    subject = subject_with(bracketed, NULL);
    EXPECT(catparse_parse(subject.parser, "John walks", NULL) == CATPARSE_UNDERIVABLE);
    catparse_parse(subject.parser, "[John] walks", NULL);
    EXPECT(catparse_next_reading(subject.parser) && !catparse_reading_bracketing(subject.parser));
    subject_free(subject);
}

static void reports_errors_and_goes_on(Fixture *fixture) {
    (void)fixture;
    Subject subject = subject_with(lexicon, NULL);
    EXPECT(catparse_parse(subject.parser, "John runs", NULL) == CATPARSE_ERROR);
    EXPECT(strstr(catparse_message(subject.parser), "runs") != NULL);
    EXPECT(!catparse_next_reading(subject.parser) && !catparse_proofs(subject.parser));
    EXPECT(catparse_parse(subject.parser, "John walks", NULL) == CATPARSE_DERIVABLE);
    subject_free(subject);

    subject = subject_with("John : N\nwalks : (N\n", NULL);
    EXPECT(!catparse_grammar_is_usable(subject.grammar));
    EXPECT(strstr(catparse_grammar_messages(subject.grammar), "test.lex:2:") != NULL);
    EXPECT(catparse_parse(subject.parser, "John", "N") == CATPARSE_ERROR);
    subject_free(subject);

    CatparseParser *const parser = catparse_parser_new(NULL, NULL);
    EXPECT(!catparse_next_reading(parser));
    EXPECT(catparse_parse(parser, "John", NULL) == CATPARSE_ERROR);
    EXPECT(catparse_prove(parser, "N => N") == CATPARSE_DERIVABLE);
    catparse_parser_free(parser);
}

static void refuses_bad_settings(Fixture *fixture) {
    (void)fixture;
    CatparseSettings *const settings = settings_with(CATPARSE_SEARCH, CATPARSE_PLAIN);
    EXPECT(!catparse_set(settings, CATPARSE_SEARCH, CATPARSE_PLAIN + 1));
    EXPECT(!catparse_set(settings, CATPARSE_MAX, -1));
    EXPECT(!catparse_set(settings, (CatparseSetting)1000, 0));
    EXPECT(catparse_get(settings, CATPARSE_SEARCH) == CATPARSE_PLAIN);
    EXPECT(catparse_set_text(settings, CATPARSE_BIAS, "positive,N=negative"));
    EXPECT(!catparse_set_text(settings, CATPARSE_BIAS, "=positive"));
    EXPECT(!catparse_set_text(settings, CATPARSE_BIAS, "positively"));
    EXPECT(!catparse_conflict(settings));
    catparse_set(settings, CATPARSE_TRACE, 1);
    catparse_set(settings, CATPARSE_COMPARE, 1);
    EXPECT(catparse_conflict(settings) != NULL);
    const Subject subject = subject_with(lexicon, settings);
    EXPECT(catparse_parse(subject.parser, "John walks", NULL) == CATPARSE_ERROR);
    subject_free(subject);
}

static void an_interrupt_is_a_limit(Fixture *fixture) {
    (void)fixture;
    atomic_bool flag = false;
    CatparseSettings *const settings = catparse_settings_new();
    catparse_set_interrupt(settings, &flag);
    const Subject subject = subject_with(lexicon, settings);
    EXPECT(catparse_parse(subject.parser, "old John too", "N") == CATPARSE_DERIVABLE);
    EXPECT(catparse_next_reading(subject.parser) != NULL);
    flag = true;
    EXPECT(!catparse_next_reading(subject.parser) && !catparse_complete(subject.parser));
    EXPECT_TEXT(catparse_message(subject.parser), "interrupted");
    EXPECT(catparse_parse(subject.parser, "walks John", NULL) == CATPARSE_LIMIT);
    flag = false;
    EXPECT(catparse_parse(subject.parser, "walks John", NULL) == CATPARSE_UNDERIVABLE);
    subject_free(subject);
}

typedef struct {
    Text first, all;
    unsigned pieces, most_pieces;
} Sink;

static bool collect(void *context, CatparseChannel channel, const char *bytes, size_t length) {
    Sink *const sink = context;
    if (channel != CATPARSE_RESULTS)
        return true;
    if (sink->pieces == 0)
        text_append(&sink->first, bytes, length);
    text_append(&sink->all, bytes, length);
    return ++sink->pieces < sink->most_pieces;
}

static void streams_its_reports(Fixture *fixture) {
    const Subject subject = subject_with(lexicon, settings_with(CATPARSE_TERMS, 1));
    const Sink empty = {.first = {.arena = &fixture->arena}, .all = {.arena = &fixture->arena}};
    Sink sink = empty;
    sink.most_pieces = 100;
    catparse_write_to(subject.parser, collect, &sink);
    EXPECT(catparse_report_sentence(subject.parser, "old John too", "N") == CATPARSE_DERIVABLE);
    EXPECT(sink.first.length == strlen("old(too(j))\n") &&
           sink.all.length == 2 * sink.first.length);

    sink = empty;
    catparse_report_sentence(subject.parser, "old John too", "N");
    EXPECT_THAT(sink.all.length == sink.first.length, "a writer can stop the listing");

    sink = empty;
    EXPECT(catparse_report_word(subject.parser, "WALKS") == CATPARSE_DERIVABLE);
    EXPECT_TEXT(text_string(&sink.all), "walks : N\\S : walk\n");
    subject_free(subject);
}

static bool count_warnings(void *count, CatparseChannel channel, const char *bytes, size_t length) {
    *(unsigned *)count += channel == CATPARSE_MESSAGES && bytes[length - 1] == '\n';
    return true;
}

static void warns_of_each_slip_once(Fixture *fixture) {
    (void)fixture;
    const Subject subject = subject_with("he : N(NOM)\nhim : N(ACC)\nwalks : N(nom)\\S\n", NULL);
    unsigned messages = 0, warnings = 0;
    catparse_write_to(subject.parser, count_warnings, &messages);
    catparse_parse(subject.parser, "he walks", NULL);
    EXPECT(messages == 0);
    catparse_report_sentence(subject.parser, "he walks", NULL);
    catparse_report_sentence(subject.parser, "he walks", NULL);
    EXPECT(messages == 1);
    catparse_warn_to(subject.parser, count_warnings, &warnings);
    catparse_parse(subject.parser, "him he him walks", NULL);
    EXPECT(messages == 1 && warnings == 1);
    subject_free(subject);
}

static void parses_a_tagged_line(Fixture *fixture) {
    (void)fixture;
    const Subject subject = subject_with(lexicon, NULL);
    CatparseParser *const parser = subject.parser;
    EXPECT(catparse_parse_tagged(parser, "John|P|n jogs|V|dl(0,n,s)", NULL) == CATPARSE_DERIVABLE);
    EXPECT_TEXT(catparse_next_reading(parser), "jogs(j)");
    EXPECT(!catparse_next_reading(parser) && catparse_complete(parser));
    EXPECT(catparse_parse_tagged(parser, "John|P|n", NULL) == CATPARSE_UNDERIVABLE);
    EXPECT(catparse_parse_tagged(parser, "John|P|n", "N") == CATPARSE_DERIVABLE);
    EXPECT(catparse_parse_tagged(parser, " ", NULL) == CATPARSE_ERROR);
    EXPECT_TEXT(catparse_message(parser), "the sentence has no words");
    subject_free(subject);
}

static void gives_the_images_of_an_abstract_term(Fixture *fixture) {
    (void)fixture;
    CatparseSettings *const settings = settings_with(CATPARSE_REALIZE, 1);
    CatparseGrammar *const grammar = catparse_load("lexicons/seeks.acg", NULL);
    const Subject subject = {grammar, catparse_parser_new(grammar, settings)};
    catparse_settings_free(settings);
    const char *name = "";
    EXPECT(catparse_parse(subject.parser, "WISE MAN", "S") == CATPARSE_ERROR);
    EXPECT(catparse_parse(subject.parser, "WISE (WISE MAN)", NULL) == CATPARSE_DERIVABLE);
    EXPECT_TEXT(catparse_next_reading(subject.parser), "WISE(WISE(MAN))");
    EXPECT_TEXT(catparse_reading_image(subject.parser, 0, NULL), "wise wise man");
    EXPECT_TEXT(catparse_reading_image(subject.parser, 1, &name), "wise (wise man)");
    EXPECT_TEXT(name, "meaning");
    EXPECT(!catparse_reading_image(subject.parser, 2, &name));
    EXPECT(!catparse_next_reading(subject.parser) && catparse_complete(subject.parser));
    EXPECT(!catparse_reading_image(subject.parser, 0, NULL));
    subject_free(subject);
}

static void loads_only_acg_files_together(Fixture *fixture) {
    (void)fixture;
    const char *const paths[] = {"lexicons/anbncndn.acg", "lexicons/seeks.acg", "lexicons/nl.lex"};
    for (size_t count = 0; count <= COUNT_OF(paths); count++) {
        CatparseGrammar *const grammar = catparse_load_files(paths, count, NULL);
        EXPECT(catparse_grammar_is_usable(grammar) == (count == 1 || count == 2));
        EXPECT(count < 3 || strstr(catparse_grammar_messages(grammar), "nl.lex: error: only .acg"));
        catparse_grammar_free(grammar);
    }
}

int main(void) {
    RUN(gives_the_images_of_an_abstract_term);
    RUN(loads_only_acg_files_together);
    RUN(parses_a_tagged_line);
    RUN(warns_of_each_slip_once);
    RUN(gives_readings_counts_and_steps);
    RUN(knows_whether_the_most_were_all);
    RUN(curries_only_by_its_setting);
    RUN(gives_the_brackets_that_it_inferred);
    RUN(reports_errors_and_goes_on);
    RUN(refuses_bad_settings);
    RUN(an_interrupt_is_a_limit);
    RUN(streams_its_reports);
    return finish();
}
