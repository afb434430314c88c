#include "report/comparison.h"
#include "support/harness.h"

static const Term *constant(Fixture *fixture, const char *name) {
    return term_constant(&fixture->arena, symbol_named(&fixture->store.symbols, name));
}

/* An input with every part that a report can have, each of them the given text. */
static const char *full_report(Fixture *fixture, Style style, const char *text) {
    Text out = {.arena = &fixture->arena};
    const Heading heading = {.text = text,
                             .goal_text = text,
                             .line = 7,
                             .label = text,
                             .expectation = EXPECT_EXACTLY,
                             .expected_readings = 2};
    const Note notes[] = {{"plain", text, NULL}, {text, NULL, constant(fixture, text)}};
    Report report;
    print_document_begin(&out, &style, text);
    report_begin(&report, &out, arena_child(&fixture->arena), &style, &heading);
    report_block(&report, text, text);
    report_reading(&report,
                   &(Reading){.term = constant(fixture, text), .notes = notes, .note_count = 2});
    report_end(&report, &(Outcome){.proofs = "3",
                                   .complete = true,
                                   .has_reading_count = true,
                                   .reading_count = 1,
                                   .steps = 14,
                                   .seconds = 0.00002,
                                   .message = text,
                                   .bound = text,
                                   .reasons = &(Reason){"count", text},
                                   .reason_count = 1,
                                   .mismatch = true});
    print_document_end(&out, &style);
    return text_string(&out);
}

static void json_has_every_part(Fixture *fixture) {
    EXPECT_TEXT(full_report(fixture, (Style){.format = FORMAT_JSON}, "a"),
                "{\"input\": \"a\", \"goal\": \"a\", \"label\": \"a\", "
                "\"expected\": \"derivable\", \"expected_readings\": 2, "
                "\"readings\": [{\"term\": \"a\", \"notes\": {\"plain\": \"a\", \"a\": \"a\"}}], "
                "\"blocks\": {\"a\": \"a\"}, \"status\": \"derivable\", \"proofs\": \"3\", "
                "\"complete\": true, \"reading_count\": 1, \"mismatch\": true, \"message\": \"a\", "
                "\"bound\": \"a\", \"reasons\": [{\"kind\": \"count\", \"text\": \"a\"}], "
                "\"stats\": {\"steps\": 14, \"seconds\": 0.0000200}}\n");
}

static void a_batch_names_the_input_and_the_mismatch(Fixture *fixture) {
    EXPECT_TEXT(
        full_report(fixture, (Style){.detail = DETAIL_TERMS, .batch = true, .stats = true}, "a"),
        "(a) a : a\na:\n  a\n\n  a\n  1 reading, 3 proofs\n"
        "  mismatch on line 7: expected 2 readings, found 1\n  a\n  a\n  a\n"
        "  14 steps, 20.0 µs\n");
}

static void text_stays_text_in_every_part(Fixture *fixture) {
    const char *const text = "<script>\\input{x}\033]0;\"";
    for (Format format = FORMAT_TEXT; format <= FORMAT_HTML; format++) {
        const char *const out =
            full_report(fixture, (Style){.format = format, .batch = true}, text);
        EXPECT(strstr(out, "script") && !strchr(out, '\033'));
        EXPECT(format != FORMAT_HTML || !strstr(out, "<script"));
        EXPECT(format != FORMAT_LATEX || !strstr(out, "\\input"));
        EXPECT(format != FORMAT_JSON || !strstr(out, "0;\""));
    }
}

static const char *ranked_report(Fixture *fixture, Style style, bool is_best_so_far) {
    Text out = {.arena = &fixture->arena};
    Report report;
    report_begin(&report, &out, arena_child(&fixture->arena), &style, &(Heading){.text = "a"});
    report_reading(&report, &(Reading){.term = constant(fixture, "a"),
                                       .problem = &(Problem){0},
                                       .weighing = &(Weighing){0},
                                       .is_best_so_far = is_best_so_far});
    return text_string(&out);
}

static void the_best_so_far_is_marked_in_every_format(Fixture *fixture) {
    for (Format format = FORMAT_TEXT; format <= FORMAT_HTML; format++) {
        for (Detail detail = DETAIL_DERIVATIONS; detail <= DETAIL_TERMS; detail++) {
            const Style style = {.format = format, .detail = detail};
            const bool is_bare = format == FORMAT_TEXT && detail == DETAIL_TERMS;
            const char *const mark = format == FORMAT_JSON ? "\"best_so_far\": true"
                                     : is_bare             ? "a  # best so far\n"
                                                           : "Best so far";
            EXPECT(strstr(ranked_report(fixture, style, true), mark) != NULL);
            EXPECT(!strstr(ranked_report(fixture, style, false), "far"));
        }
    }
}

static bool reaches_limit(Fixture *fixture, Report *report, const Term *term) {
    jmp_buf escape, *const outer = fixture->budget.escape;
    const Limits limits = fixture->budget.limits;
    fixture->budget.escape = &escape;
    fixture->budget.limits.memory_bytes = fixture->budget.memory_used + (1 << 20);
    if (setjmp(escape) == 0)
        report_reading(report, &(Reading){.term = term});
    const bool stopped = fixture->budget.stopped == STOP_MEMORY;
    fixture->budget.escape = outer;
    budget_start(&fixture->budget, &limits);
    return stopped;
}

static void a_limit_leaves_no_half_reading(Fixture *fixture) {
    const Term *huge = constant(fixture, "unfinished_constant");
    for (int i = 0; i < 60; i++)
        huge = term_make(&fixture->arena, TERM_AND, huge, huge);
    for (Format format = FORMAT_TEXT; format <= FORMAT_HTML; format++) {
        const Style style = {.format = format};
        Text whole = {.arena = &fixture->arena}, cut = {.arena = &fixture->arena};
        for (Text *out = &whole; out; out = out == &whole ? &cut : NULL) {
            Report report;
            report_begin(&report, out, arena_child(&fixture->arena), &style,
                         &(Heading){.text = "a"});
            report_reading(&report, &(Reading){.term = constant(fixture, "first")});
            EXPECT(out == &whole || reaches_limit(fixture, &report, huge));
            report_end(&report, &(Outcome){.status = STATUS_LIMIT, .message = "stopped"});
        }
        EXPECT_TEXT(text_string(&cut), text_string(&whole));
    }
}

/* The n-th discipline needs n times the proofs, steps and time of the first. */
static Comparison comparison_of(Arena *arena, uint64_t steps) {
    Comparison comparison;
    for (uint64_t n = 1; n <= COMPARED_DISCIPLINES; n++)
        comparison.trials[n - 1] = (Trial){STOP_NONE, true,      natural_of(arena, 2 * n),
                                           2,         n * steps, (double)(n * steps) / 1000};
    return comparison;
}

static void ratios_cover_only_what_both_finished(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    const Comparison easy = comparison_of(arena, 10);
    Comparison hard = comparison_of(arena, 1000);
    hard.trials[4] = (Trial){.stopped = STOP_TIME, .steps = 7, .seconds = 9};
    ComparisonTotals totals = {0};
    comparison_add(&totals, arena, &easy);
    comparison_add(&totals, arena, &hard);

    Text text = {.arena = arena};
    print_comparison_totals(&text, &(Style){.ascii = true}, &totals);
    EXPECT_TEXT(
        text_string(&text),
        "Totals over 2 inputs\n"
        "  search   proofs  readings  proofs/reading  steps  ratio      time  ratio  at a limit\n"
        "  focused       4         4            1.00   1010  1.00x    1.01 s  1.00x           0\n"
        "  strong        8         4            2.00   2020  2.00x    2.02 s  2.00x           0\n"
        "  weak         12         4            3.00   3030  3.00x    3.03 s  3.00x           0\n"
        "  uniform      16         4            4.00   4040  4.00x    4.04 s  4.00x           0\n"
        "  plain        10         2            5.00     50  5.00x  50.00 ms  5.00x           1\n");
    for (Format format = FORMAT_TEXT; format <= FORMAT_HTML; format++) {
        text.length = 0;
        print_comparison(&text, &(Style){.format = format}, &(Heading){.text = "a"}, &hard,
                         &(Outcome){0});
        EXPECT(strstr(text_string(&text),
                      format == FORMAT_JSON ? "\"limit\": \"time\"" : "time limit"));
    }
}

static void huge_counts_keep_their_size(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    Comparison comparison = comparison_of(arena, 10);
    const Natural factor = natural_of(arena, 4000000000000000000U);
    comparison.trials[4].proofs = (Natural){0};
    natural_add_product(arena, &comparison.trials[4].proofs, &factor, &factor);
    Text text = {.arena = arena};
    print_comparison(&text, &(Style){0}, &(Heading){.text = "a"}, &comparison, &(Outcome){0});
    EXPECT(strstr(text_string(&text), " 1.600e37 ") && strstr(text_string(&text), " 8.0e36 "));
}

int main(void) {
    RUN(json_has_every_part);
    RUN(a_batch_names_the_input_and_the_mismatch);
    RUN(text_stays_text_in_every_part);
    RUN(the_best_so_far_is_marked_in_every_format);
    RUN(a_limit_leaves_no_half_reading);
    RUN(ratios_cover_only_what_both_finished);
    RUN(huge_counts_keep_their_size);
    return finish();
}
