#include "report/format.h"

const FormatWriter *format_writer(const Style *style) {
    static const FormatWriter *const writers[] = {[FORMAT_TEXT] = &text_writer,
                                                  [FORMAT_JSON] = &json_writer,
                                                  [FORMAT_LATEX] = &latex_writer,
                                                  [FORMAT_HTML] = &html_writer};
    return writers[style->format];
}

static ArenaMark start_piece(Report *report) {
    if (report->unfinished)
        report->out->length = report->piece_start;
    report->piece_start = report->out->length;
    report->unfinished = true;
    return arena_mark(report->scratch);
}

static void finish_piece(Report *report, ArenaMark mark) {
    arena_release(report->scratch, mark);
    report->unfinished = false;
}

static void write_beginning(Report *report) {
    const ArenaMark mark = start_piece(report);
    if (!report->style->bare)
        format_writer(report->style)->begin(report);
    report->begun = true;
    finish_piece(report, mark);
}

void report_begin(Report *report, Text *out, Arena *scratch, const Style *style,
                  const Heading *heading) {
    *report = (Report){.out = out,
                       .scratch = scratch,
                       .style = style,
                       .heading = *heading,
                       .blocks = {.arena = out->arena}};
    write_beginning(report);
}

void report_block(Report *report, const char *label, const char *lines) {
    const ArenaMark mark = start_piece(report);
    format_writer(report->style)->block(report, label, lines);
    finish_piece(report, mark);
}

void report_reading(Report *report, const Reading *reading) {
    if (report->style->detail == DETAIL_COUNT)
        return;
    const ArenaMark mark = start_piece(report);
    if (report->style->bare)
        format_writer(report->style)->figure(report, reading);
    else
        format_writer(report->style)->reading(report, reading);
    report->readings++;
    finish_piece(report, mark);
}

void report_end(Report *report, const Outcome *outcome) {
    if (!report->begun) {
        report->heading.goal = NULL; /* writing it is what reached the limit */
        write_beginning(report);
    }
    const ArenaMark mark = start_piece(report);
    if (!report->style->bare)
        format_writer(report->style)->end(report, outcome);
    finish_piece(report, mark);
}

void print_summary(Text *text, const Style *style, const Summary *summary) {
    if (format_writer(style)->summary)
        format_writer(style)->summary(&(Pen){text, style, text->arena}, summary);
}

void print_document_begin(Text *text, const Style *style, const char *title) {
    if (format_writer(style)->begin_document)
        format_writer(style)->begin_document(text, style, title);
}

void print_document_end(Text *text, const Style *style) {
    if (format_writer(style)->end_document)
        format_writer(style)->end_document(text, style);
}
