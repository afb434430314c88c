/* Links for a web page. */
#include "figure/net/draw.h"
#include "figure/net/page.h"

typedef void DrawPart(Text *text, const Row *row, const Heights *at);

static void draw_arcs(Text *text, const Row *row, const Heights *at) {
    for (size_t i = 0; i < row->arcs.count; i++) {
        const Arc *const arc = &row->arcs.items[i];
        const size_t top = top_of_arc(at, arc), radius = radius_of_arc(at, arc);
        if (arc->kind == ARC_ENTERS)
            text_format(text, "<path d=\"M%zu %zu", arc->from, top);
        else
            text_format(text, "<path d=\"M%zu %zuV%zua%zu %zu 0 0 1 %zu -%zu", arc->from, at->feet,
                        top + radius, radius, radius, radius, radius);
        if (arc->kind == ARC_LEAVES)
            text_format(text, "H%zu\"/>\n", arc->to);
        else
            text_format(text, "H%zua%zu %zu 0 0 1 %zu %zuV%zu\"/>\n", arc->to - radius, radius,
                        radius, radius, radius, at->feet);
    }
}

static void draw_edge(Text *text, const Heights *at, NodePlace upper, size_t x, size_t y,
                      bool dashed) {
    text_format(text, "<path d=\"M%zu %zuL%zu %zu\"%s/>\n", upper.centre, under_node(at, upper), x,
                y, dashed ? " stroke-dasharray=\"20 14\"" : "");
}

static void draw_trees(Text *text, const Row *row, const Heights *at) {
    for (size_t i = 0; i < row->forks.count; i++) {
        const Fork *const fork = &row->forks.items[i];
        for (int side = 0; fork->kind != NODE_LITERAL && side < 2; side++)
            draw_edge(text, at, fork->children[side], fork->place.centre,
                      middle_of_node(at, fork->place) - NODE_RADIUS, fork->kind == NODE_PAR);
        if (fork->is_root)
            draw_edge(text, at, fork->place, fork->place.centre, over_types(at), false);
    }
}

/* It is held to its width, so that the arcs meet their atoms in whatever font the page has. */
static void draw_label(Text *text, const Label *label, size_t y) {
    static const char *const classes[] = {
        [ROLE_WORD] = "word", [ROLE_VARIABLE] = "variable", [ROLE_FAINT] = "faint"};
    text_format(text,
                "<text x=\"%zu\" y=\"%zu\" textLength=\"%zu\" lengthAdjust=\"spacingAndGlyphs\"",
                label->left + label->width / 2, y, label->width);
    if (label->role != ROLE_PLAIN)
        text_format(text, " class=\"%s\"", classes[label->role]);
    text_put(text, strchr(label->text, ' ') ? " xml:space=\"preserve\">" : ">");
    text_put(text, label->text);
    text_put(text, "</text>\n");
}

static void draw_labels(Text *text, const Row *row, const Heights *at) {
    for (Line line = 0; line < LINES; line++)
        for (size_t i = 0; i < row->lines[line].count; i++)
            draw_label(text, &row->lines[line].items[i], at->baselines[line]);
    for (size_t i = 0; i < row->forks.count; i++) {
        const Fork *const fork = &row->forks.items[i];
        if (fork->kind != NODE_LITERAL)
            text_format(text, "<text x=\"%zu\" y=\"%zu\" class=\"faint\">%s</text>\n",
                        fork->place.centre, middle_of_node(at, fork->place) + AXIS,
                        fork->kind == NODE_PAR ? "℘" : "⊗");
    }
}

static void draw_numbers(Text *text, const Row *row, const Heights *at) {
    for (size_t i = 0; i < row->arcs.count; i++) {
        const Arc *const arc = &row->arcs.items[i];
        const bool enters = arc->kind == ARC_ENTERS;
        if (arc->kind != ARC_WHOLE)
            text_format(text, "<text x=\"%zu\" y=\"%zu\" text-anchor=\"%s\">%u</text>\n",
                        enters ? arc->from - NUMBER_GAP : arc->to + NUMBER_GAP,
                        top_of_arc(at, arc) + AXIS, enters ? "end" : "start", arc->number);
    }
}

static size_t height_of(const Layout *layout) {
    size_t top = 0;
    for (size_t i = 0; i < layout->rows.count; i++)
        top = heights_of(&layout->rows.items[i], top).bottom + ROW_GAP;
    return top - ROW_GAP;
}

static void draw_group(const Pen *pen, const Layout *layout, DrawPart *draw,
                       const char *attributes) {
    text_format(pen->text, "<g %s>\n", attributes);
    for (size_t i = 0, top = 0; i < layout->rows.count; i++) {
        budget_tick(pen->scratch->budget);
        const Heights at = heights_of(&layout->rows.items[i], top);
        draw(pen->text, &layout->rows.items[i], &at);
        top = at.bottom + ROW_GAP;
    }
    text_put(pen->text, "</g>\n");
}

void draw_html_links(const Pen *pen, const Reading *reading) {
    const Layout layout = lay_out_links(pen, reading, style_columns(pen->style));
    const size_t width = layout.width, height = height_of(&layout);
    text_format(pen->text,
                "<div class=\"figure\"><svg role=\"img\" aria-label=\"axiom links\" "
                "width=\"%zu.%02zuem\" height=\"%zu.%02zuem\" viewBox=\"0 0 %zu %zu\" "
                "overflow=\"visible\">\n",
                width / EM, width % EM, height / EM, height % EM, width, height);
    draw_group(pen, &layout, draw_arcs,
               "fill=\"none\" stroke-width=\"8\" style=\"stroke:var(--rule)\"");
    draw_group(pen, &layout, draw_trees,
               "fill=\"none\" stroke-width=\"6\" style=\"stroke:var(--faint)\"");
    draw_group(pen, &layout, draw_labels,
               "font-size=\"100\" text-anchor=\"middle\" fill=\"currentColor\"");
    draw_group(pen, &layout, draw_numbers, "font-size=\"77\" style=\"fill:var(--rule)\"");
    text_put(pen->text, "</svg></div>\n");
}
