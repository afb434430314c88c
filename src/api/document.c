/* What is written once for a whole run: the frame of a document, and the totals. */
#include "api/record.h"

static void write_alone(CatparseParser *parser, Stage *stage) {
    if (attempt_writing(parser, stage))
        send_text(parser, CATPARSE_RESULTS, &parser->record.out);
}

static void write_beginning(CatparseParser *parser) {
    Diagnostics warnings = {.arena = &parser->output_arena};
    warn_of_idle_settings(parser, &warnings);
    send_diagnostics(parser, &warnings);
    print_document_begin(&parser->record.out, &parser->style, parser->record.title);
}

void catparse_begin_document(CatparseParser *parser, const char *title) {
    record_clear(parser);
    parser->record.title = title;
    write_alone(parser, write_beginning);
}

static void write_ending(CatparseParser *parser) {
    print_document_end(&parser->record.out, &parser->style);
}

void catparse_end_document(CatparseParser *parser) {
    record_clear(parser);
    write_alone(parser, write_ending);
}

static void add_comparisons(CatparseParser *parser) {
    comparison_add_totals(&parser->comparisons, &parser->totals_arena,
                          &parser->record.other->comparisons);
}

void catparse_add_totals(CatparseParser *parser, const CatparseParser *other) {
    summary_add(&parser->summary, &other->summary);
    parser->record.other = other;
    attempt_writing(parser, add_comparisons);
}

static void warn_of_no_input(CatparseParser *parser) {
    Diagnostics warnings = {.arena = &parser->output_arena};
    diagnose(&warnings, SEVERITY_WARNING, NULL, NULL,
             "nothing was tested: the input is empty, or has only comments");
    send_diagnostics(parser, &warnings);
}

/* Text and JSON have the summary among the messages, so that their results are records alone. */
static void write_totals(CatparseParser *parser) {
    Text *const out = &parser->record.out;
    Style style = parser->style;
    if (parser->summary.inputs == 0)
        warn_of_no_input(parser);
    if (parser->comparisons.inputs > 0)
        print_comparison_totals(out, &style, &parser->comparisons);
    const bool is_document = style.format == FORMAT_LATEX || style.format == FORMAT_HTML;
    if (is_document && !style.bare)
        print_summary(out, &style, &parser->summary);
    send_text(parser, CATPARSE_RESULTS, out);
    style.format = FORMAT_TEXT;
    style.colour = false;
    print_summary(out, &style, &parser->summary);
    send_text(parser, CATPARSE_MESSAGES, out);
}

void catparse_report_totals(CatparseParser *parser) {
    record_clear(parser);
    attempt_writing(parser, write_totals);
}
