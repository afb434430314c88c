/* Ranked readings, through catparse.h alone. */
#include "catparse.h"

#include "support/desk.h"

#define LOG_OF_TWO 0.693147180559945309

typedef struct {
    CatparseGrammar *grammar;
    CatparseSettings *settings;
    CatparseParser *parser;
    atomic_bool interrupt;
    Text out;
} Subject;

static bool collect(void *context, CatparseChannel channel, const char *bytes, size_t length) {
    (void)channel;
    text_append(context, bytes, length);
    return true;
}

/* With this setting beside those that it had. */
static CatparseParser *parser_with(Subject *subject, CatparseSetting setting, int64_t value) {
    EXPECT(catparse_set(subject->settings, setting, value));
    catparse_parser_free(subject->parser);
    subject->parser = catparse_parser_new(subject->grammar, subject->settings);
    catparse_write_to(subject->parser, collect, &subject->out);
    subject->out.length = 0;
    return subject->parser;
}

static Subject *subject_new(Fixture *fixture) {
    Subject *const subject = NEW(&fixture->arena, Subject);
    subject->grammar = catparse_load("tests/data/weighted.lex", NULL);
    subject->settings = catparse_settings_new();
    subject->out.arena = &fixture->arena;
    catparse_set_interrupt(subject->settings, &subject->interrupt);
    return subject;
}

static void subject_free(Subject *subject) {
    catparse_parser_free(subject->parser);
    catparse_settings_free(subject->settings);
    catparse_grammar_free(subject->grammar);
}

static unsigned occurrences(const char *text, const char *part) {
    unsigned count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static bool has_score(const CatparseParser *parser, double score) {
    const double error = catparse_reading_score(parser) - score;
    return error < 1e-9 && error > -1e-9;
}

static void a_reading_has_its_score_and_entries(Fixture *fixture) {
    Subject *const subject = subject_new(fixture);
    CatparseParser *const parser = parser_with(subject, CATPARSE_BEST, 5);
    EXPECT(catparse_parse(parser, "arrows calls New York up", NULL) == CATPARSE_DERIVABLE);
    EXPECT_TEXT(catparse_next_reading(parser), "phone(New_York, arrows)");
    EXPECT(has_score(parser, -LOG_OF_TWO) && !catparse_reading_is_best_so_far(parser));
    uint32_t from, to;
    double weight;
    const char *type;
    for (size_t i = 0; (type = catparse_reading_entry(parser, i, &from, &to, &weight)); i++)
        text_format(&subject->out, "%u-%u %s %g; ", from, to, type, weight);
    EXPECT_TEXT(text_string(&subject->out), "0-1 N 1; 1-5 (N\\S)↑N 0.25; 2-4 N 2; ");
    EXPECT_TEXT(catparse_reading_entry(parser, 0, NULL, NULL, NULL), "N");
    EXPECT(!catparse_next_reading(parser) && catparse_complete(parser));
    EXPECT(!catparse_reading_entry(parser, 0, NULL, NULL, NULL));
    subject_free(subject);
}

/* Of the 16 readings, C(4, k) have k of `former`, and weigh 0.5ᵏ. */
static const char four_adjectives[] = "old old old old arrows";
static const unsigned formers_by_rank[] = {0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 4};

/* Returns how many were certain. One that is not must be true and new all the same, and the last.
 */
static unsigned expect_ranked(Subject *subject, unsigned before_interrupt) {
    CatparseParser *const parser = subject->parser;
    Text seen = {.arena = subject->out.arena};
    unsigned rank = 0;
    for (const char *term;; rank++) {
        subject->interrupt = rank == before_interrupt;
        if (!(term = catparse_next_reading(parser)))
            break;
        const unsigned formers = occurrences(term, "former");
        EXPECT(has_score(parser, -LOG_OF_TWO * formers) && !strstr(text_string(&seen), term));
        text_format(&seen, "%s ", term);
        if (catparse_reading_is_best_so_far(parser)) {
            EXPECT(catparse_message(parser) && !catparse_next_reading(parser));
            break;
        }
        EXPECT(rank < COUNT_OF(formers_by_rank) && formers == formers_by_rank[rank]);
    }
    subject->interrupt = false;
    EXPECT(catparse_complete(parser) == !catparse_message(parser));
    return rank;
}

static void the_heaviest_come_first(Fixture *fixture) {
    Subject *const subject = subject_new(fixture);
    catparse_parse(parser_with(subject, CATPARSE_BEST, 99), four_adjectives, "N");
    EXPECT(expect_ranked(subject, 99) == 16 && catparse_complete(subject->parser));
    subject_free(subject);
}

static void ranking_asks_no_more_of_an_engine_than_it_can(Fixture *fixture) {
    Subject *const subject = subject_new(fixture);
    catparse_parse(parser_with(subject, CATPARSE_RANK, 1), four_adjectives, "N");
    EXPECT(expect_ranked(subject, 99) == 16 && catparse_complete(subject->parser));
    CatparseParser *const parser = parser_with(subject, CATPARSE_ENGINE, CATPARSE_CHART);
    EXPECT(catparse_parse(parser, four_adjectives, "N") == CATPARSE_DERIVABLE);
    EXPECT(catparse_next_reading(parser) != NULL);
    subject_free(subject);
}

static void an_interrupt_keeps_what_was_given(Fixture *fixture) {
    Subject *const subject = subject_new(fixture);
    CatparseParser *const parser = parser_with(subject, CATPARSE_BEST, 99);
    for (unsigned certain = 0; certain <= 16; certain++) {
        catparse_parse(parser, four_adjectives, "N");
        EXPECT(expect_ranked(subject, certain) == certain && !catparse_complete(parser));
    }
    subject_free(subject);
}

static void a_limit_keeps_the_order_and_marks_the_rest(Fixture *fixture) {
    enum { BEST = 99 };
    const char *const phrase = repeated(&fixture->arena, "old ", "", "", 12);
    Text sentence = {.arena = &fixture->arena}, terms[BEST];
    text_format(&sentence, "%stime flies like %stwice", phrase, phrase);
    Subject *const subject = subject_new(fixture);
    catparse_parse(parser_with(subject, CATPARSE_BEST, BEST), text_string(&sentence), NULL);
    for (size_t i = 0; i < BEST; i++) {
        terms[i] = (Text){.arena = &fixture->arena};
        text_put(&terms[i], catparse_next_reading(subject->parser));
    }
    unsigned marked = 0;
    for (int64_t bytes = 1 << 15, rank = 0; rank < BEST; bytes += bytes / 16) {
        CatparseParser *const parser = parser_with(subject, CATPARSE_MEMORY_BYTES, bytes);
        if (!EXPECT(catparse_parse(parser, text_string(&sentence), NULL) != CATPARSE_UNDERIVABLE))
            break;
        const char *term;
        for (rank = 0;
             (term = catparse_next_reading(parser)) && !catparse_reading_is_best_so_far(parser);
             rank++)
            EXPECT_TEXT(term, text_string(&terms[rank]));
        for (int64_t i = 0; term && i < rank; i++)
            EXPECT(strcmp(term, text_string(&terms[i])) != 0);
        marked += term != NULL;
        EXPECT(!catparse_next_reading(parser) && (rank == BEST || catparse_message(parser)));
    }
    EXPECT(marked > 0);
    subject_free(subject);
}

static void none_is_looked_for_after_the_last(Fixture *fixture) {
    Subject *const subject = subject_new(fixture);
    for (unsigned best = 1; best <= 5; best++) {
        CatparseParser *const parser = parser_with(subject, CATPARSE_BEST, best);
        catparse_parse(parser, "old old arrows", "N");
        unsigned given = 0;
        while (catparse_next_reading(parser))
            given++;
        EXPECT(given == (best < 4 ? best : 4) && catparse_complete(parser) == (best > 4));
        EXPECT_TEXT(catparse_proofs(parser), "4");
    }
    subject_free(subject);
}

static void an_engine_that_cannot_rank_says_so(Fixture *fixture) {
    Subject *const subject = subject_new(fixture);
    parser_with(subject, CATPARSE_BEST, 1);
    CatparseParser *const parser = parser_with(subject, CATPARSE_ENGINE, CATPARSE_CHART);
    EXPECT(catparse_parse(parser, "time flies", NULL) == CATPARSE_ERROR);
    EXPECT(strstr(catparse_message(parser), "the chart engine cannot rank") != NULL);
    EXPECT(!catparse_next_reading(parser));
    subject_free(subject);
}

static void a_word_shows_its_weights(Fixture *fixture) {
    Subject *const subject = subject_new(fixture);
    catparse_report_word(parser_with(subject, CATPARSE_FORMAT, CATPARSE_TEXT), "time");
    EXPECT_TEXT(text_string(&subject->out), "time : N/N : timed @ 0.1\ntime : N : time\n");
    catparse_report_word(parser_with(subject, CATPARSE_FORMAT, CATPARSE_JSON), "time");
    EXPECT(strstr(text_string(&subject->out), "\"term\": \"timed\", \"weight\": 0.1}") != NULL);
    subject_free(subject);
}

/* Of a sentence with eight readings. */
static const char *report_with(Subject *subject, CatparseSetting setting, int64_t value) {
    CatparseParser *const parser = parser_with(subject, setting, value);
    EXPECT(catparse_report_sentence(parser, "old old old arrows", "N") == CATPARSE_DERIVABLE);
    return text_string(&subject->out);
}

static void a_preview_speaks_only_of_what_it_keeps_back(Fixture *fixture) {
    Subject *const subject = subject_new(fixture);
    const char *report = report_with(subject, CATPARSE_PREVIEW, 8);
    EXPECT(strstr(report, "\n8 readings, 8 proofs\n") && !strstr(report, "--max all"));
    report = report_with(subject, CATPARSE_PREVIEW, 7);
    EXPECT(occurrences(report, "Reading ") == 7 && strstr(report, "only the best 7 are shown"));
    report = report_with(subject, CATPARSE_ENGINE, CATPARSE_CHART);
    EXPECT(occurrences(report, "Reading ") == 7 && strstr(report, "first 7 are shown, unranked"));
    report = report_with(subject, CATPARSE_TERMS, 1);
    EXPECT(occurrences(report, "arrows") == 7 && strstr(report, "--max all"));
    subject_free(subject);
}

static void a_preview_gives_way(Fixture *fixture) {
    static const struct {
        CatparseSetting setting;
        int value;
    } rows[] = {{CATPARSE_MAX, 8},
                {CATPARSE_BEST, 8},
                {CATPARSE_ALL_PROOFS, 1},
                {CATPARSE_VERIFY, 1},
                {CATPARSE_FORMAT, CATPARSE_JSON},
                {CATPARSE_FORMAT, CATPARSE_LATEX},
                {CATPARSE_FORMAT, CATPARSE_HTML},
                {CATPARSE_COUNT, 1}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Subject *const subject = subject_new(fixture);
        const unsigned lines =
            occurrences(report_with(subject, rows[i].setting, rows[i].value), "\n");
        const unsigned terms = occurrences(text_string(&subject->out), "arrows");
        const char *const report = report_with(subject, CATPARSE_PREVIEW, 2);
        EXPECT_THAT(occurrences(report, "\n") == lines && occurrences(report, "arrows") == terms,
                    "row %zu", i);
        subject_free(subject);
    }
}

static void a_preview_leaves_verdicts_alone(Fixture *fixture) {
    Subject *const subject = subject_new(fixture);
    CatparseParser *const parser = parser_with(subject, CATPARSE_PREVIEW, 2);
    char line[] = "old old arrows : N : 0";
    for (int expected = 1; expected <= 5; expected++) {
        line[sizeof line - 2] = (char)('0' + expected);
        EXPECT(catparse_report_line(parser, CATPARSE_CORPUS_LINE, "a", 1, line, strlen(line)) ==
               (expected == 4 ? CATPARSE_DERIVABLE : CATPARSE_UNDERIVABLE));
    }
    EXPECT(occurrences(text_string(&subject->out), "\n4 readings, 4 proofs\n") == 5);
    subject_free(subject);
}

/* A preview of one does not reach the second reading, but its order holds. */
static void one_reading_is_picked_in_the_order_of_a_preview(Fixture *fixture) {
    static const char sentence[] = "tiny time flies like arrows";
    Subject *const subject = subject_new(fixture);
    CatparseParser *parser = parser_with(subject, CATPARSE_BEST, INT64_MAX);
    catparse_parse(parser, sentence, NULL);
    VECTOR(const char *) ranked = {0};
    for (const char *term; (term = catparse_next_reading(parser));)
        PUSH(&fixture->arena, ranked, COPY_ARRAY(&fixture->arena, char, term, strlen(term) + 1));
    EXPECT(ranked.count > 1);
    parser_with(subject, CATPARSE_BEST, 0);
    parser_with(subject, CATPARSE_PREVIEW, 1);
    for (size_t i = 0; i <= ranked.count; i++) {
        parser = parser_with(subject, CATPARSE_READING, (int64_t)i + 1);
        EXPECT(catparse_parse(parser, sentence, NULL) == CATPARSE_DERIVABLE);
        if (i < ranked.count)
            EXPECT_TEXT(catparse_next_reading(parser), ranked.items[i]);
        EXPECT(!catparse_next_reading(parser) && !catparse_complete(parser));
        EXPECT((catparse_message(parser) != NULL) == (i == ranked.count));
    }
    subject_free(subject);
}

int main(void) {
    RUN(one_reading_is_picked_in_the_order_of_a_preview);
    RUN(a_reading_has_its_score_and_entries);
    RUN(the_heaviest_come_first);
    RUN(ranking_asks_no_more_of_an_engine_than_it_can);
    RUN(an_interrupt_keeps_what_was_given);
    RUN(a_limit_keeps_the_order_and_marks_the_rest);
    RUN(none_is_looked_for_after_the_last);
    RUN(an_engine_that_cannot_rank_says_so);
    RUN(a_word_shows_its_weights);
    RUN(a_preview_speaks_only_of_what_it_keeps_back);
    RUN(a_preview_gives_way);
    RUN(a_preview_leaves_verdicts_alone);
    return finish();
}
