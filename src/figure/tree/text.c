/* A figure in a terminal, as a tree that grows upwards. */
#include "figure/tree/fit.h"

enum { MARGIN = 2, GAP = 3 };

typedef enum { PACK_OUTLINES, PACK_RECTANGLES } Packing;

/* The columns that a tree takes in one of its rows; `to` is excluded. */
typedef struct {
    int64_t from, to;
} Columns;

/* Columns are relative to the tree's own origin, and rows count up from its last line. */
typedef struct Layout {
    const Figure *figure;
    struct Layout *premises[MOST_FIGURE_PREMISES];
    int64_t offset; /* of the origin, from that of the conclusion's tree */
    Columns conclusion, bar, whole;
    VECTOR(Columns) rows; /* from the top, so that a conclusion can take over a premise's */
    int64_t row_shift;    /* to be added to each of the rows */
} Layout;

static Columns hull(Columns a, Columns b) {
    return (Columns){a.from < b.from ? a.from : b.from, a.to > b.to ? a.to : b.to};
}

static Columns shifted(Columns columns, int64_t shift) {
    return (Columns){columns.from + shift, columns.to + shift};
}

static Columns centred(Columns within, int64_t width) {
    const int64_t from = within.from + (within.to - within.from - width) / 2;
    return (Columns){from, from + width};
}

static Columns row_of(const Layout *layout, size_t row) {
    return shifted(layout->rows.items[layout->rows.count - 1 - row], layout->row_shift);
}

/* Puts a premise as close to the right of those before it as their outlines allow, or else their
 * rectangles. */
static void place_beside(Layout *layout, Layout *premise, Packing packing) {
    const bool is_taller = premise->rows.count > layout->rows.count;
    const size_t shared = is_taller ? layout->rows.count : premise->rows.count;
    for (size_t row = 0; row < shared; row++) {
        const int64_t clear = row_of(layout, row).to + GAP - row_of(premise, row).from;
        if (row == 0 || clear > premise->offset)
            premise->offset = clear;
    }
    if (packing == PACK_RECTANGLES && shared > 0)
        premise->offset = layout->whole.to + GAP - premise->whole.from;
    premise->row_shift += premise->offset;
    Layout *const taller = is_taller ? premise : layout;
    for (size_t row = 0; row < shared; row++)
        taller->rows.items[taller->rows.count - 1 - row] =
            shifted(hull(row_of(layout, row), row_of(premise, row)), -taller->row_shift);
    layout->rows = taller->rows;
    layout->row_shift = taller->row_shift;
}

static void add_row(Arena *arena, Layout *layout, Columns columns) {
    PUSH(arena, layout->rows, shifted(columns, -layout->row_shift));
    layout->whole = hull(layout->whole, columns);
}

static void place_conclusion(Arena *arena, Layout *layout, Columns premises) {
    const Figure *const figure = layout->figure;
    int64_t width = 0;
    for (size_t i = 0; i < figure->lines.count; i++) {
        const Length own = markup_width(FORMAT_TEXT, figure->lines.items[i]);
        width = own > width ? own : width;
    }
    layout->conclusion = centred(premises, width);
    layout->bar = hull(premises, layout->conclusion);
    if (figure->rule)
        add_row(arena, layout,
                (Columns){layout->bar.from,
                          layout->bar.to + 1 + markup_width(FORMAT_TEXT, figure->rule)});
    /* Nothing else may stand under the bar. */
    for (size_t i = 0; i < figure->lines.count; i++)
        add_row(arena, layout, layout->bar);
}

/* NULL if the tree is too wide. */
static Layout *lay_out(Arena *arena, const Figure *figure, Packing packing, int64_t most_width) {
    budget_enter(arena->budget);
    Layout *const layout = NEW(arena, Layout);
    layout->figure = figure;
    Columns premises = {0, 0};
    for (uint32_t i = 0; i < figure->premise_count; i++) {
        Layout *const premise = lay_out(arena, figure->premises[i], packing, most_width);
        if (!premise)
            return NULL;
        layout->premises[i] = premise;
        place_beside(layout, premise, packing);
        const Columns conclusion = shifted(premise->conclusion, premise->offset);
        premises = i == 0 ? conclusion : hull(premises, conclusion);
        layout->whole = hull(layout->whole, shifted(premise->whole, premise->offset));
    }
    place_conclusion(arena, layout, premises);
    return layout->whole.to - layout->whole.from <= most_width ? layout : NULL;
}

typedef struct {
    Text text;
    int64_t column;
} Row;

static void put_repeated(Text *text, const char *string, int64_t times) {
    while (times-- > 0)
        text_put(text, string);
}

static void move_to(Row *row, int64_t column, int64_t width) {
    put_repeated(&row->text, " ", column - row->column);
    row->column = column + width;
}

static void write_rule(const Pen *pen, const char *rule) {
    markup_open(pen, ROLE_RULE);
    text_put(pen->text, rule);
    markup_close(pen, ROLE_RULE);
}

/* Each row is filled from left to right, as premises are visited in that order. */
static void paint(const Pen *pen, const Layout *layout, Row *row, int64_t origin) {
    budget_enter(pen->scratch->budget);
    const Figure *const figure = layout->figure;
    for (size_t i = figure->lines.count; i-- > 0; row++) {
        const int64_t width = markup_width(FORMAT_TEXT, figure->lines.items[i]);
        move_to(row, origin + centred(layout->conclusion, width).from, width);
        text_put(&row->text, figure->lines.items[i]);
    }
    if (!figure->rule)
        return;
    const int64_t length = layout->bar.to - layout->bar.from;
    move_to(row, origin + layout->bar.from, length + 1 + markup_width(FORMAT_TEXT, figure->rule));
    put_repeated(&row->text, pen->style->ascii ? "-" : "─", length);
    text_put_char(&row->text, ' ');
    write_rule(&(Pen){&row->text, pen->style, pen->scratch}, figure->rule);
    for (uint32_t i = 0; i < figure->premise_count; i++)
        paint(pen, layout->premises[i], row + 1, origin + layout->premises[i]->offset);
}

static void draw_tree(const Pen *pen, const Layout *layout) {
    const size_t count = layout->rows.count;
    Row *const rows = RAW_ARRAY(pen->scratch, Row, count);
    for (size_t i = 0; i < count; i++)
        rows[i] = (Row){.text = {.arena = pen->scratch}};
    paint(pen, layout, rows, MARGIN - layout->whole.from);
    for (size_t i = count; i-- > 0;) {
        text_put(pen->text, text_string(&rows[i].text));
        text_put_char(pen->text, '\n');
    }
}

/* A part was fitted as rectangles. Packed more tightly, a conclusion may come to stick out. */
static void draw_part(const Pen *pen, const Figure *part, int64_t most_width) {
    const Layout *const tight = lay_out(pen->scratch, part, PACK_OUTLINES, most_width);
    draw_tree(pen, tight ? tight : lay_out(pen->scratch, part, PACK_RECTANGLES, INT64_MAX));
}

void draw_text_figure(const Pen *pen, const Figure *figure) {
    static const Geometry geometry = {
        .margin = MARGIN, .premise_gap = GAP, .rule_gap = 1, .most_height = 1};
    const int64_t most_width = style_length(pen->style) - MARGIN;
    const Layout *const whole = lay_out(pen->scratch, figure, PACK_OUTLINES, most_width);
    if (whole) {
        draw_tree(pen, whole);
        return;
    }
    const FigureParts parts = fit_figure(pen, figure, &geometry);
    for (size_t i = 0; i < parts.count; i++) {
        if (i > 0) {
            text_put(pen->text, "\n  ");
            write_part_name(pen, i);
            text_put(pen->text, " =\n");
        }
        draw_part(pen, parts.items[i], most_width);
    }
}
