/* Figures as ebproof trees, cut into parts that TeX can measure and a reader can follow. */
#include "print/figure.h"
#include "print/name.h"

/* In characters. A formula that is wider than half the figure is set as a paragraph. */
enum { MOST_WIDTH = 360, MOST_LINES = 60, BREAK_INTERVAL = 30, FORCED_BREAK_INTERVAL = 60 };

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

static const char *after_token(const char *at) {
    if (*at++ != '\\' || *at == '\0')
        return at;
    if (!is_letter(*at))
        return at + 1;
    while (is_letter(*at))
        at++;
    return at;
}

/* Roughly, in characters: a command counts as one. */
static size_t formula_width(const char *formula) {
    size_t width = 0;
    for (const char *at = formula; *at; at = after_token(at))
        width += !strchr("{}_^ ", *at);
    return width;
}

/* TeX breaks a formula only at operators and relations, and types have neither. */
void write_breakable_formula(Text *text, const char *formula) {
    size_t depth = 0, since_break = 0;
    for (const char *at = formula; *at; at = after_token(at)) {
        const bool is_natural = since_break > BREAK_INTERVAL && strncmp(at, "\\text", 5) == 0;
        const bool is_forced = since_break > FORCED_BREAK_INTERVAL && strchr("\\()", *at);
        if (depth == 0 && (is_natural || is_forced)) {
            text_put(text, "\\allowbreak\n");
            since_break = 0;
        }
        depth += (size_t)(*at == '{') - (size_t)(*at == '}');
        since_break++;
        text_append(text, at, (size_t)(after_token(at) - at));
    }
}

static void write_line(Text *text, const char *line, bool is_one_of_several) {
    text_put(text, is_one_of_several ? "{\\strut " : "{");
    if (formula_width(line) > MOST_WIDTH / 2) {
        text_put(text, "\\parbox[b]{75em}{\\centering$");
        write_breakable_formula(text, line);
        text_put(text, "$}");
    } else {
        text_put(text, line);
    }
    text_put(text, "}\n");
}

static void write_steps(Text *text, const Figure *figure) {
    budget_enter(text->arena->budget);
    for (uint32_t i = 0; i < figure->premise_count; i++)
        write_steps(text, figure->premises[i]);
    if (figure->rule) {
        text_put(text, "\\infer");
        print_number(text, figure->premise_count);
        text_put(text, "[{$\\scriptstyle ");
        text_put(text, figure->rule);
        text_put(text, "$}]");
    } else {
        text_put(text, "\\hypo");
    }
    for (uint32_t i = 0; i < figure->line_count; i++) {
        if (i > 0)
            text_put(text, "\\infer[no rule, rule margin=0pt]1");
        write_line(text, figure->lines[i], figure->line_count > 1);
    }
}

void draw_latex_figure(const Pen *pen, Figure *figure) {
    static const FigureBounds bounds = {MOST_WIDTH, MOST_LINES, formula_width, "\\mathcal{D}_{",
                                        "}"};
    const FigureParts parts = figure_split(pen->scratch, figure, &bounds);
    for (size_t i = 0; i < parts.count; i++) {
        text_put(pen->text, "\\cpfigure{");
        if (i > 0) {
            text_put(pen->text, "$\\mathcal{D}");
            print_subscript(pen->text, i, NOTATION_LATEX);
            text_put(pen->text, " = {}$");
        }
        text_put(pen->text, "\\begin{prooftree}\n");
        write_steps(pen->text, parts.items[i]);
        text_put(pen->text, "\\end{prooftree}}\n");
    }
}
