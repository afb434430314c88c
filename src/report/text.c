/* Results for a terminal. */
#include "figure/net/draw.h"
#include "figure/tree/view.h"
#include "report/format.h"

/* Unless the width is known, the reader may be a program, which wants each line whole. */
static bool breaks_lines(const Style *style) {
    return style->width > 0 && style->detail == DETAIL_DERIVATIONS;
}

/* What does not fit goes on further in. */
static void write_line(const Pen *pen, const char *indent, const Pen *line) {
    static const char further[] = "    ";
    const char *const markup = text_string(line->text);
    const Length room = style_length(pen->style) - (Length)strlen(indent);
    MarkupLines lines = {0};
    if (breaks_lines(pen->style) && markup_width(FORMAT_TEXT, markup) > room)
        wrap_line(&lines, pen->scratch, FORMAT_TEXT, markup, room - (Length)strlen(further));
    else
        PUSH(pen->scratch, lines, markup);
    for (size_t i = 0; i < lines.count; i++) {
        text_put(pen->text, *markup ? indent : "");
        text_put(pen->text, i > 0 ? further : "");
        text_put(pen->text, lines.items[i]);
        text_put_char(pen->text, '\n');
    }
}

static void write_lines(const Pen *pen, const char *indent, Role role, const char *lines) {
    while (*lines) {
        const char *const prose = take_line(pen->scratch, &lines);
        const Pen line = figure_pen(pen);
        if (*prose)
            markup_prose(&line, role, prose);
        write_line(pen, indent, &line);
    }
}

static void write_remark(const Pen *pen, Role role, const char *remark) {
    write_lines(pen, pen->style->batch || role == ROLE_PLAIN ? "  " : "", role, remark);
}

static void write_heading(const Pen *pen, const Heading *heading) {
    const Pen line = figure_pen(pen);
    markup_prose(&line, ROLE_PLAIN, describe_label(pen->scratch, heading));
    markup_prose(&line, ROLE_WORD, heading->text);
    write_goal(&line, heading);
    write_line(pen, "", &line);
}

static void begin(Report *report) {
    const Pen pen = report_pen(report);
    if (pen.style->batch)
        write_heading(&pen, &report->heading);
}

static void block(Report *report, const char *label, const char *lines) {
    const Pen pen = report_pen(report);
    markup_prose(&pen, ROLE_PLAIN, label);
    text_put(pen.text, ":\n");
    write_lines(&pen, "  ", ROLE_PLAIN, lines);
    text_put_char(pen.text, '\n');
}

static void figure(const Report *report, const Reading *reading) {
    const Pen pen = report_pen(report);
    if (shows_derivation(report, reading)) {
        draw_text_figure(&pen, derivation_figure(&pen, reading));
        text_put_char(pen.text, '\n');
    }
    if (shows_links(report, reading)) {
        draw_text_links(&pen, reading);
        text_put_char(pen.text, '\n');
    }
}

static void write_explained_reading(const Report *report, const Reading *reading) {
    const Pen pen = report_pen(report);
    if (pen.style->batch && report->readings == 0)
        text_put_char(pen.text, '\n');
    const Pen title = figure_pen(&pen);
    text_put(title.text, describe_reading(report, reading));
    text_put(title.text, ": ");
    markup_term(&title, reading->term);
    write_line(&pen, "", &title);
    const Notes notes = notes_for_people(report, reading);
    for (size_t i = 0; i < notes.count; i++) {
        const Pen note = figure_pen(&pen);
        write_note(&note, &notes.items[i]);
        write_line(&pen, "  ", &note);
    }
    text_put_char(pen.text, '\n');
    figure(report, reading);
}

static void reading(Report *report, const Reading *reading) {
    const Pen pen = report_pen(report);
    if (pen.style->detail == DETAIL_DERIVATIONS) {
        write_explained_reading(report, reading);
        return;
    }
    if (report->heading.is_abstract_term) {
        for (uint32_t i = 0; i < reading->note_count; i++)
            write_lines(&pen, pen.style->batch ? "  " : "", ROLE_PLAIN, reading->notes[i].text);
        return;
    }
    if (pen.style->batch)
        text_put(pen.text, "  ");
    markup_term(&pen, reading->term);
    text_put(pen.text, reading->is_best_so_far ? "  # best so far\n" : "\n");
}

static void end(Report *report, const Outcome *outcome) {
    const Pen pen = report_pen(report);
    const Detail detail = pen.style->detail;
    const bool is_decided =
        outcome->status == STATUS_DERIVABLE || outcome->status == STATUS_UNDERIVABLE;
    const bool is_bare_count =
        detail == DETAIL_COUNT || (detail == DETAIL_TERMS && pen.style->counts);
    if (pen.style->batch) {
        write_outcome(&text_writer, &pen, &report->heading, outcome);
        text_put(pen.text, detail == DETAIL_DERIVATIONS ? "\n" : "");
    } else if (is_bare_count && is_decided && outcome->proofs) {
        write_lines(&pen, "", ROLE_PLAIN, outcome->proofs);
    } else if (detail == DETAIL_DERIVATIONS && outcome->status != STATUS_ERROR) {
        Outcome shown = *outcome;
        shown.message = shown.bound = NULL;
        write_outcome(&text_writer, &pen, &report->heading, &shown);
    }
}

static void summary(const Pen *pen, const Summary *summary) {
    write_lines(pen, "", summary_role(summary),
                describe_summary(pen->scratch, pen->style, summary));
}

const FormatWriter text_writer = {.begin = begin,
                                  .block = block,
                                  .reading = reading,
                                  .end = end,
                                  .summary = summary,
                                  .heading = write_heading,
                                  .remark = write_remark,
                                  .figure = figure,
                                  .section_end = "\n"};

void print_reasons(Text *text, const Outcome *outcome) {
    const Pen pen = {text, &(Style){0}, text->arena};
    for (uint32_t i = 0; i < outcome->reason_count; i++)
        write_lines(&pen, "  ", ROLE_PLAIN, outcome->reasons[i].text);
}

void print_preview_advice(Text *text, const Outcome *outcome) {
    text_put(text, describe_preview(text->arena, outcome));
    text_put_char(text, '\n');
}

void print_statistics(Text *text, const Outcome *outcome) {
    const Style style = {.ascii = true};
    text_put(text, describe_statistics(text->arena, &style, outcome->steps, outcome->seconds));
    text_put_char(text, '\n');
}
