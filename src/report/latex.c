/* Results as a document for pdflatex, or as a fragment of one. */
#include "figure/net/draw.h"
#include "figure/tree/view.h"
#include "print/escape.h"
#include "print/latex_formula.h"
#include "report/format.h"

/* Pages are broken at the usual height, but each is then made as large as what is on it. A
 * character that no font has is shown as its code point. */
static const char preamble[] =
    "\\documentclass{article}\n"
    "\\usepackage{amsmath,amssymb,ebproof,iftex}\n"
    "\\makeatletter\n"
    "\\ifPDFTeX\n"
    "  \\IfFileExists{lgrenc.def}{\\PassOptionsToPackage{LGR}{fontenc}}{}\n"
    "  \\IfFileExists{t2aenc.def}{\\PassOptionsToPackage{T2A}{fontenc}}{}\n"
    "  \\usepackage[T1]{fontenc}\n"
    "  \\usepackage{mathpazo,courier}\n"
    "  \\newcommand\\cpscript[2]{\\@ifundefined{T@#1}{#2}%\n"
    "    {{\\fontencoding{#1}\\fontfamily{cmr}\\selectfont#2}}}\n"
    "  \\def\\UTFviii@undefined@err#1{\\expandafter\\cp@missing\\string#1\\relax}\n"
    "  \\def\\cp@missing#1:#2\\relax{\\allowbreak\\fbox{\\fontencoding{T1}\\fontfamily{ppl}\\tiny\n"
    "    "
    "\\expandafter\\UTFviii@hexcodepoint\\expandafter{\\the\\numexpr\\decode@UTFviii#2\\relax}}}\n"
    "  \\def\\TextSymbolUnavailable#1{\\fbox{\\tiny\\expandafter\\@gobble\\string#1}}\n"
    "\\else\n"
    "  \\newcommand\\cpscript[2]{#2}\n"
    "  \\ifLuaTeX\\let\\pdfpagewidth\\pagewidth\\let\\pdfpageheight\\pageheight\\fi\n"
    "\\fi\n"
    "\\newcommand\\cpfigure[1]{\\par\\nobreak\\medskip\\hbox{\\quad#1}\\medskip}\n"
    "\\newbox\\cp@page\n"
    "\\output{\\setbox\\cp@page\\vbox{\\unvbox255}\\deadcycles0\n"
    "  \\ifdim\\wd\\cp@page>0pt\n"
    "    \\global\\pdfpagewidth\\dimexpr\\wd\\cp@page+2cm\n"
    "    \\global\\pdfpageheight\\dimexpr\\ht\\cp@page+\\dp\\cp@page+2cm\n"
    "    \\shipout\\box\\cp@page\\stepcounter{page}\\fi}\n"
    "\\makeatother\n"
    "\\hoffset\\dimexpr1cm-1in\\relax \\voffset\\hoffset \\textwidth19cm \\textheight27cm\n"
    "\\vbadness10000 \\vfuzz\\maxdimen \\parindent0pt \\fboxsep1.5pt\n"
    "\\begin{document}\n"
    "\\raggedright\n";

static const char fragment_preamble[] =
    "% Needs \\usepackage{amsmath,amssymb,ebproof,graphicx}\n"
    "\\providecommand\\cpscript[2]{#2}\n"
    "\\providecommand\\cpfigure[1]{\\begin{center}\\fboxsep1.5pt\\sbox0{#1}%\n"
    "  "
    "\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\\end{center}"
    "}\n";

/* In characters; TeX can measure a line of about three thousand. */
enum { LONGEST_VERBATIM_LINE = 400 };

static void begin_document(Text *text, const Style *style, const char *title) {
    (void)title;
    text_put(text, style->fragment ? fragment_preamble : preamble);
}

static void end_document(Text *text, const Style *style) {
    if (!style->fragment)
        text_put(text, "\n\\ifnum\\value{page}=1 \\ifdim\\pagetotal=0pt \\mbox{}\\fi\\fi\n"
                       "\\end{document}\n");
}

static void write_heading(const Pen *pen, const Heading *heading) {
    text_put(pen->text, "\n\\par\\bigskip\\goodbreak\\noindent{\\large ");
    print_latex_text(pen->text, describe_label(pen->scratch, heading));
    text_put(pen->text, heading->is_sequent ? "{" : "{\\itshape ");
    print_latex_text(pen->text, heading->text);
    text_put_char(pen->text, '}');
    write_goal(pen, heading);
    text_put(pen->text, "\\par}\\nobreak\n");
}

static void begin(Report *report) {
    const Pen pen = report_pen(report);
    write_heading(&pen, &report->heading);
}

static void write_verbatim(const Pen *pen, const char *lines) {
    text_put(pen->text, "\\par\\smallskip{\\ttfamily\\footnotesize\\frenchspacing\n");
    while (*lines) {
        const char *const line = take_line(pen->scratch, &lines);
        const bool is_long = display_width(line, strlen(line)) > LONGEST_VERBATIM_LINE;
        text_put(pen->text, is_long ? "\\noindent{" : "\\hbox{\\strut{}");
        if (is_long)
            print_latex_text(pen->text, line);
        else
            print_latex_cells(pen->text, line);
        text_put(pen->text, "}\\par\n");
    }
    text_put(pen->text, "}\\smallskip\n");
}

static void block(Report *report, const char *label, const char *lines) {
    const Pen pen = report_pen(report);
    text_put(pen.text, "\\par\\medskip\\noindent{}");
    print_latex_text(pen.text, label);
    text_put(pen.text, ":\n");
    write_verbatim(&pen, lines);
}

static void figure(const Report *report, const Reading *reading) {
    const Pen pen = report_pen(report);
    if (shows_derivation(report, reading))
        draw_latex_figure(&pen, derivation_figure(&pen, reading));
    if (shows_links(report, reading))
        draw_latex_links(&pen, reading);
}

static void reading(Report *report, const Reading *reading) {
    const Pen pen = report_pen(report), term = figure_pen(&pen);
    markup_term(&term, reading->term);
    text_put(pen.text, "\\par\\medskip\\noindent\\hangindent2em ");
    text_put(pen.text, describe_reading(report, reading));
    text_put(pen.text, ":\\quad $");
    write_breakable_formula(pen.text, text_string(term.text));
    text_put(pen.text, "$\\par\n");
    const Notes notes = notes_for_people(report, reading);
    for (size_t i = 0; i < notes.count; i++) {
        text_put(pen.text, "\\noindent\\hangindent4em\\hspace*{2em}");
        write_note(&pen, &notes.items[i]);
        text_put(pen.text, "\\par\n");
    }
    figure(report, reading);
}

static void write_remark(const Pen *pen, Role role, const char *remark) {
    while (*remark) {
        text_put(pen->text,
                 role == ROLE_BAD ? "\\noindent{\\small\\bfseries " : "\\noindent{\\small ");
        print_latex_text(pen->text, take_line(pen->scratch, &remark));
        text_put(pen->text, "\\par}\n");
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

const FormatWriter latex_writer = {.begin_document = begin_document,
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
