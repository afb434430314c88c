/* Figures as nested boxes. A rule's name is a checkbox, by which the style sheet folds its premises
 * away. */
#include "figure/tree/fit.h"

static void write_step(Text *text, const Figure *figure) {
    budget_enter(text->arena->budget);
    text_put(text, "<div class=\"step\">");
    if (figure->premise_count > 0) {
        text_put(text, "<div class=\"premises\">\n");
        for (uint32_t i = 0; i < figure->premise_count; i++)
            write_step(text, figure->premises[i]);
        text_put(text, "</div>");
    }
    text_put(text, figure->rule ? "<div class=\"conclusion\">" : "<div class=\"leaf\">");
    for (size_t i = 0; i < figure->lines.count; i++) {
        text_put(text, i == 0 ? "" : "<br>");
        text_put(text, figure->lines.items[i]);
    }
    text_put(text, "</div>");
    if (figure->rule) {
        const bool folds = figure->premise_count > 0;
        text_put(text, folds ? "<label class=\"rule\" title=\"Fold or unfold\">"
                               "<input type=\"checkbox\">"
                             : "<span class=\"rule\">");
        text_put(text, figure->rule);
        text_put(text, folds ? "</label>" : "</span>");
    }
    text_put(text, "</div>\n");
}

void draw_html_figure(const Pen *pen, const Figure *figure) {
    /* Browsers flatten elements that nest deeper than about 500, and a step takes two. */
    static const Geometry style_sheet = {.premise_gap = 110,
                                         .rule_gap = 50,
                                         .padding = 20,
                                         .centres_on_whole = true,
                                         .bar_height = 1,
                                         .most_height = 120};
    const FigureParts parts = fit_figure(pen, figure, &style_sheet);
    for (size_t i = 0; i < parts.count; i++) {
        if (i > 0) {
            text_put(pen->text, "<p class=\"part\">");
            write_part_name(pen, i);
            text_put(pen->text, " =</p>");
        }
        text_put(pen->text, "<div class=\"figure\">");
        write_step(pen->text, parts.items[i]);
        text_put(pen->text, "</div>\n");
    }
}
