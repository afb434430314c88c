/* Figures as ebproof trees. */
#include "figure/tree/fit.h"
#include "print/name.h"

/* Several lines are one box, so that a bar spans the widest of them. */
static void write_lines(Text *text, const Figure *figure) {
    const bool are_several = figure->lines.count > 1;
    text_put(text, are_several ? "{\\begin{array}[b]{@{}c@{}}" : "");
    for (size_t i = 0; i < figure->lines.count; i++) {
        text_put(text, i > 0 ? "\\\\\n  {" : "{");
        text_put(text, figure->lines.items[i]);
        text_put_char(text, '}');
    }
    text_put(text, are_several ? "\\end{array}}\n" : "\n");
}

static void write_steps(Text *text, const Figure *figure) {
    budget_enter(text->arena->budget);
    for (uint32_t i = 0; i < figure->premise_count; i++)
        write_steps(text, figure->premises[i]);
    if (figure->rule) {
        text_put(text, "\\infer");
        print_number(text, figure->premise_count);
        text_put(text, "[{$");
        text_put(text, figure->rule);
        text_put(text, "$}]");
    } else {
        text_put(text, "\\hypo");
    }
    write_lines(text, figure);
}

void draw_latex_figure(const Pen *pen, const Figure *figure) {
    /* Heights are in points, of which the class article has 550 on a page. */
    static const Geometry ebproof = {
        .premise_gap = 150, .rule_gap = 50, .line_height = 13, .bar_height = 7, .most_height = 480};
    const FigureParts parts = fit_figure(pen, figure, &ebproof);
    for (size_t i = 0; i < parts.count; i++) {
        text_put(pen->text, "\\cpfigure{");
        if (i > 0) {
            text_put(pen->text, "\\vbox{\\smallskip\\hbox{$");
            write_part_name(pen, i);
            text_put(pen->text, " =$}\\hbox{");
        }
        text_put(pen->text, "\\begin{prooftree}\n");
        write_steps(pen->text, parts.items[i]);
        text_put(pen->text, i > 0 ? "\\end{prooftree}}}}\n" : "\\end{prooftree}}\n");
    }
}
