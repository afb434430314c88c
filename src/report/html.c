/* Results as one page that needs no script and no network, or as a fragment of one. */
#include "figure/net/draw.h"
#include "figure/tree/view.h"
#include "print/escape.h"
#include "report/format.h"

/* Later readings of an input start folded. */
enum { READINGS_UNFOLDED = 3 };

static const char head[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
    "<style>\n"
    ":root{color-scheme:light dark}\n"
    "body{margin:1.5rem 2rem}\n"
    "@media(prefers-color-scheme:dark){body .catparse{--word:#7cc7e8;--variable:#d9a3e6;\n"
    "--rule:#9db4ff;--good:#79d092;--bad:#ff8f85;--term:#e8b974;--faint:#a0a4ab}}\n"
    "</style>\n";

/* Every rule is under .catparse, so that a fragment leaves its host's page alone. */
static const char style_sheet[] =
    "<style>\n"
    ".catparse{--word:#0b6285;--variable:#86308f;--rule:#3451b2;--good:#1d7a3a;--bad:#b9261c;\n"
    "--term:#8a4a06;--faint:#666b73;\n"
    "font:17px/1.45 Cambria,Charter,'Palatino Linotype',Palatino,serif;\n"
    "overflow-wrap:anywhere}\n"
    ".catparse section{padding:.8em 0;border-bottom:1px solid #8884}\n"
    ".catparse h2{margin:0 0 .3em;font-size:1.25em;font-weight:400}\n"
    ".catparse p,.catparse details{margin:.3em 0}\n"
    ".catparse summary,.catparse label{cursor:pointer}\n"
    ".catparse .word{color:var(--word);font-style:italic}\n"
    ".catparse .step .word{font-family:system-ui,sans-serif;font-style:normal}\n"
    ".catparse .variable{color:var(--variable)}\n"
    ".catparse .reading>.term,.catparse summary>.term{font-weight:600}\n"
    ".catparse .good{color:var(--good)}\n"
    ".catparse .bad{color:var(--bad);font-weight:600}\n"
    ".catparse .faint{color:var(--faint)}\n"
    ".catparse .note{margin-left:2em}\n"
    ".catparse .remark{font-size:.9em;white-space:pre-wrap}\n"
    ".catparse pre{font-size:.8em;overflow-x:auto}\n"
    ".catparse pre .cell{display:inline-flex;justify-content:center;width:1ch}\n"
    ".catparse .focus{padding:0 .15em;border:1px solid #c79200;border-radius:3px;\n"
    "background:#ffc83d2e}\n"
    ".catparse .figure{display:flex;overflow-x:auto;padding:.9em 1em;font-size:.92em;\n"
    "white-space:nowrap}\n"
    ".catparse .figure>*{flex:none}\n"
    ".catparse .step{display:grid;grid-template-columns:1fr max-content;align-self:end}\n"
    ".catparse .premises{grid-area:1/1/2/3;display:flex;justify-content:center;gap:1.1em}\n"
    ".catparse .conclusion,.catparse .leaf{grid-area:2/1;padding:.25em .1em;text-align:center}\n"
    ".catparse .step:last-child>.leaf{margin-right:1.4em}\n"
    ".catparse .step .term{color:var(--term)}\n"
    ".catparse .conclusion{border-top:1px solid}\n"
    ".catparse "
    ".rule{grid-area:2/2;align-self:start;position:relative;top:-.75em;margin-left:.2em;\n"
    "padding:0 .2em;border-radius:3px;color:var(--rule);font-size:.8em}\n"
    ".catparse .rule input{position:absolute;opacity:0;margin:0;pointer-events:none}\n"
    ".catparse label:hover,.catparse label:has(:checked){background:#7c93e840}\n"
    ".catparse label:has(:focus-visible){outline:2px solid}\n"
    ".catparse .step:has(>.rule>:checked)>.premises>*{display:none}\n"
    ".catparse .step:has(>.rule>:checked)>.premises::before{content:'\\22EE'}\n"
    ".catparse table{border-collapse:collapse;margin:.5em 0;font-size:.92em;white-space:nowrap;\n"
    "font-variant-numeric:lining-nums tabular-nums}\n"
    ".catparse th,.catparse td{padding:.15em .5em;text-align:right;font-weight:400}\n"
    ".catparse thead th{border-bottom:1px solid;color:var(--faint)}\n"
    ".catparse th:first-child{text-align:left}\n"
    ".catparse .bar{margin-left:.5em;fill:var(--rule)}\n"
    ".catparse .bar.cut{fill:var(--bad);opacity:.5}\n"
    "</style>\n";

static void begin_document(Text *text, const Style *style, const char *title) {
    if (!style->fragment) {
        text_put(text, head);
        text_put(text, "<title>");
        print_html_text(text, title ? title : "catparse");
        text_put(text, "</title>\n");
    }
    text_put(text, style_sheet);
    if (!style->fragment)
        text_put(text, "</head>\n<body>\n");
    text_put(text, "<div class=\"catparse\">\n");
}

static void end_document(Text *text, const Style *style) {
    text_put(text, style->fragment ? "</div>\n" : "</div>\n</body>\n</html>\n");
}

static void write_heading(const Pen *pen, const Heading *heading) {
    text_put(pen->text, "<section>\n<h2>");
    print_html_text(pen->text, describe_label(pen->scratch, heading));
    markup_prose(pen, heading->is_sequent ? ROLE_PLAIN : ROLE_WORD, heading->text);
    write_goal(pen, heading);
    text_put(pen->text, "</h2>\n");
}

static void begin(Report *report) {
    const Pen pen = report_pen(report);
    write_heading(&pen, &report->heading);
}

static void block(Report *report, const char *label, const char *lines) {
    text_put(report->out, "<details open><summary>");
    print_html_text(report->out, label);
    text_put(report->out, "</summary><pre>\n");
    while (*lines) {
        print_html_cells(report->out, take_line(report->scratch, &lines));
        text_put_char(report->out, '\n');
    }
    text_put(report->out, "</pre></details>\n");
}

static void figure(const Report *report, const Reading *reading) {
    const Pen pen = report_pen(report);
    if (shows_derivation(report, reading))
        draw_html_figure(&pen, derivation_figure(&pen, reading));
    if (shows_links(report, reading))
        draw_html_links(&pen, reading);
}

static void reading(Report *report, const Reading *reading) {
    const Pen pen = report_pen(report);
    const bool folds = shows_proof(report, reading);
    if (folds)
        text_put(pen.text, report->readings < READINGS_UNFOLDED ? "<details open><summary>"
                                                                : "<details><summary>");
    else
        text_put(pen.text, "<p class=\"reading\">");
    markup_prose(&pen, ROLE_FAINT, describe_reading(report, reading));
    text_put(pen.text, "&ensp;");
    markup_term(&pen, reading->term);
    text_put(pen.text, folds ? "</summary>\n" : "</p>\n");
    const Notes notes = notes_for_people(report, reading);
    for (size_t i = 0; i < notes.count; i++) {
        text_put(pen.text, "<p class=\"note\">");
        write_note(&pen, &notes.items[i]);
        text_put(pen.text, "</p>\n");
    }
    figure(report, reading);
    if (folds)
        text_put(pen.text, "</details>\n");
}

static void write_remark(const Pen *pen, Role role, const char *remark) {
    while (*remark) {
        text_put(pen->text, "<p class=\"remark\">");
        markup_prose(pen, role, take_line(pen->scratch, &remark));
        text_put(pen->text, "</p>\n");
    }
}

static void end(Report *report, const Outcome *outcome) {
    const Pen pen = report_pen(report);
    write_outcome(&html_writer, &pen, &report->heading, outcome);
    text_put(pen.text, html_writer.section_end);
}

static void summary(const Pen *pen, const Summary *summary) {
    write_remark(pen, summary_role(summary), describe_summary(pen->scratch, pen->style, summary));
}

const FormatWriter html_writer = {.begin_document = begin_document,
                                  .end_document = end_document,
                                  .begin = begin,
                                  .block = block,
                                  .reading = reading,
                                  .end = end,
                                  .summary = summary,
                                  .heading = write_heading,
                                  .remark = write_remark,
                                  .figure = figure,
                                  .section_end = "</section>\n"};
