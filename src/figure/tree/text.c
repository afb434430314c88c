/* A figure in a terminal: a tree that grows upwards where that fits, and an outline where not. */
#include "figure/tree/figure.h"
#include "print/escape.h"

enum { MARGIN = 2, GAP = 3 };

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

static int64_t width_of(const char *line) {
    return (int64_t)display_width(line, strlen(line));
}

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

/* Puts a premise as close to the right of those before it as their outlines allow. */
static void place_beside(Layout *layout, Layout *premise) {
    const bool is_taller = premise->rows.count > layout->rows.count;
    const size_t shared = is_taller ? layout->rows.count : premise->rows.count;
    for (size_t row = 0; row < shared; row++) {
        const int64_t clear = row_of(layout, row).to + GAP - row_of(premise, row).from;
        if (row == 0 || clear > premise->offset)
            premise->offset = clear;
    }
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
    for (uint32_t i = 0; i < figure->line_count; i++)
        width = width_of(figure->lines[i]) > width ? width_of(figure->lines[i]) : width;
    layout->conclusion = centred(premises, width);
    layout->bar = hull(premises, layout->conclusion);
    if (figure->rule)
        add_row(arena, layout,
                (Columns){layout->bar.from, layout->bar.to + 1 + width_of(figure->rule)});
    for (uint32_t i = 0; i < figure->line_count; i++)
        add_row(arena, layout, layout->conclusion);
}

/* NULL if the tree is too wide. */
static Layout *lay_out(Arena *arena, const Figure *figure, int64_t most_width) {
    budget_enter(arena->budget);
    Layout *const layout = NEW(arena, Layout);
    layout->figure = figure;
    Columns premises = {0, 0};
    for (uint32_t i = 0; i < figure->premise_count; i++) {
        Layout *const premise = lay_out(arena, figure->premises[i], most_width);
        if (!premise)
            return NULL;
        layout->premises[i] = premise;
        place_beside(layout, premise);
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
    for (uint32_t i = figure->line_count; i-- > 0; row++) {
        const int64_t width = width_of(figure->lines[i]);
        move_to(row, origin + centred(layout->conclusion, width).from, width);
        text_put(&row->text, figure->lines[i]);
    }
    if (!figure->rule)
        return;
    const int64_t length = layout->bar.to - layout->bar.from;
    move_to(row, origin + layout->bar.from, length + 1 + width_of(figure->rule));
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

static void write_outline_step(const Pen *pen, const Figure *figure, Text *indent) {
    const char *const rule = figure->rule ? figure->rule : figure->leaf_name;
    const int64_t rule_width = rule ? width_of(rule) + 2 : 0;
    if (rule) {
        write_rule(pen, rule);
        text_put(pen->text, "  ");
    }
    for (uint32_t i = 0; i < figure->line_count; i++) {
        if (i > 0) {
            text_put(pen->text, text_string(indent));
            const bool branches = figure->premise_count > 1;
            if (branches)
                text_put(pen->text, pen->style->ascii ? "|" : "│");
            put_repeated(pen->text, " ", rule_width - branches);
        }
        text_put(pen->text, figure->lines[i]);
        text_put_char(pen->text, '\n');
    }
}

/* The conclusion comes first. Several premises hang from it, and a single one follows it. */
static void draw_outline(const Pen *pen, const Figure *figure, Text *indent) {
    static const struct {
        const char *branch, *below;
    } strokes[2][2] = {{{"├ ", "│ "}, {"└ ", "  "}}, {{"|_ ", "|  "}, {"|_ ", "   "}}};
    budget_enter(pen->scratch->budget);
    write_outline_step(pen, figure, indent);
    const size_t length = indent->length;
    for (uint32_t i = 0; i < figure->premise_count; i++) {
        const bool is_last = i + 1 == figure->premise_count;
        text_put(pen->text, text_string(indent));
        if (figure->premise_count > 1) {
            text_put(pen->text, strokes[pen->style->ascii][is_last].branch);
            text_put(indent, strokes[pen->style->ascii][is_last].below);
        }
        draw_outline(pen, figure->premises[i], indent);
        indent->length = length;
    }
}

void draw_text_figure(const Pen *pen, const Figure *figure) {
    const int64_t width = style_columns(pen->style);
    const Layout *const layout = lay_out(pen->scratch, figure, width - MARGIN);
    if (layout) {
        draw_tree(pen, layout);
        return;
    }
    Text indent = {.arena = pen->scratch};
    put_repeated(&indent, " ", MARGIN);
    put_repeated(pen->text, " ", MARGIN);
    draw_outline(pen, figure, &indent);
}
