/* Results as a LaTeX document, or as a fragment of one. */
#include "figure/net/draw.h"
#include "figure/tree/view.h"
#include "print/escape.h"
#include "report/format.h"
#include "report/latex_preamble.h"

static void end_document(Text *text, const Style *style) {
    if (!style->fragment)
        text_put(text, "\n\\ifnum\\value{page}=1 \\ifdim\\pagetotal=0pt \\mbox{}\\fi\\fi\n"
                       "\\end{document}\n");
}

/* Ragged, since a line of formulas has little to stretch. Lines after the first are indented. */
static void begin_paragraph(Text *text, const char *font) {
    text_format(text, "{\\raggedright%s\\noindent\\hangindent2em ", font);
}

static void end_paragraph(Text *text) {
    text_put(text, "\\par}\n");
}

static void write_heading(const Pen *pen, const Heading *heading) {
    text_put(pen->text, "\n\\par\\bigskip\\goodbreak\n");
    begin_paragraph(pen->text, "\\large");
    print_latex_text(pen->text, describe_label(pen->scratch, heading));
    text_put(pen->text, heading->is_sequent ? "{" : "{\\itshape ");
    print_latex_text(pen->text, heading->text);
    text_put_char(pen->text, '}');
    write_goal(pen, heading);
    end_paragraph(pen->text);
    text_put(pen->text, "\\nobreak\n");
}

static void begin(Report *report) {
    const Pen pen = report_pen(report);
    write_heading(&pen, &report->heading);
}

static void block(Report *report, const char *label, const char *lines) {
    const Pen pen = report_pen(report);
    text_put(pen.text, "\\par\\medskip\\noindent{}");
    print_latex_text(pen.text, label);
    text_put(pen.text,
             ":\\par\\nobreak\\smallskip\n{\\ttfamily\\footnotesize\\frenchspacing\\raggedright\n");
    while (*lines) {
        text_put(pen.text, "\\hangindent4em\\strut{}");
        print_latex_cells(pen.text, take_line(pen.scratch, &lines));
        text_put(pen.text, "\\par\n");
    }
    text_put(pen.text, "}\\smallskip\n");
}

static bool has_several_parts(const char *figure) {
    const char *const first = strstr(figure, "\\cpfigure{");
    return first && strstr(first + 1, "\\cpfigure{");
}

static void figure(const Report *report, const Reading *reading) {
    const Pen out = report_pen(report), pen = figure_pen(&out);
    if (shows_derivation(report, reading))
        draw_latex_figure(&pen, derivation_figure(&pen, reading));
    if (shows_links(report, reading))
        draw_latex_links(&pen, reading);
    const char *const parts = text_string(pen.text);
    const bool are_several = has_several_parts(parts);
    text_put(out.text, are_several ? "\\cpparts{%\n" : "");
    text_put(out.text, parts);
    text_put(out.text, are_several ? "}%\n" : "");
}

/* In plain text a mode follows its closing bracket, as in [John walks]_a. */
static void write_bracketing(const Pen *pen, const char *bracketing) {
    char *const copy = COPY_ARRAY(pen->scratch, char, bracketing, strlen(bracketing) + 1);
    const char *rest = copy;
    for (char *at = copy; (at = strchr(at, '_')); at++) {
        if (at == copy || (at[-1] != ']' && at[-1] != '>'))
            continue;
        const size_t length = strcspn(at + 1, " ]>");
        char *const mode = COPY_ARRAY(pen->scratch, char, at + 1, length + 1);
        *at = mode[length] = '\0';
        print_latex_text(pen->text, rest);
        text_put(pen->text, "\\textsubscript{\\itshape ");
        print_latex_text(pen->text, mode);
        text_put(pen->text, "}\\allowbreak{}");
        at += length;
        rest = at + 1;
    }
    print_latex_text(pen->text, rest);
}

static void reading(Report *report, const Reading *reading) {
    const Pen pen = report_pen(report);
    text_put(pen.text, "\\par\\medskip\n");
    begin_paragraph(pen.text, "");
    text_put(pen.text, describe_reading(report, reading));
    text_put(pen.text, ":\\quad ");
    write_term(&pen, reading->term);
    end_paragraph(pen.text);
    const Notes notes = notes_for_people(report, reading);
    for (size_t i = 0; i < notes.count; i++) {
        const Note *const note = &notes.items[i];
        text_put(pen.text, "\\nobreak");
        begin_paragraph(pen.text, "\\leftskip2em");
        if (reading->bracketing && note->text == reading->bracketing &&
            reading->problem->mode_count > 0) {
            text_format(pen.text, "%s: ", note->label);
            write_bracketing(&pen, note->text);
        } else {
            write_note(&pen, note);
        }
        end_paragraph(pen.text);
    }
    figure(report, reading);
}

static void write_remark(const Pen *pen, Role role, const char *remark) {
    while (*remark) {
        begin_paragraph(pen->text, role == ROLE_BAD ? "\\small\\bfseries" : "\\small");
        print_latex_text(pen->text, take_line(pen->scratch, &remark));
        end_paragraph(pen->text);
    }
}

static void end(Report *report, const Outcome *outcome) {
    const Pen pen = report_pen(report);
    text_put(pen.text, "\\par\\nobreak\\smallskip\n");
    write_outcome(&latex_writer, &pen, &report->heading, outcome);
}

static void summary(const Pen *pen, const Summary *summary) {
    text_put(pen->text, "\n\\par\\bigskip\n");
    write_remark(pen, summary_role(summary), describe_summary(pen->scratch, pen->style, summary));
}

const FormatWriter latex_writer = {.begin_document = print_latex_preamble,
                                   .end_document = end_document,
                                   .begin = begin,
                                   .block = block,
                                   .reading = reading,
                                   .end = end,
                                   .summary = summary,
                                   .heading = write_heading,
                                   .remark = write_remark,
                                   .figure = figure,
                                   .section_end = ""};
