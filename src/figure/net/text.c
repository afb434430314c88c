/* Links for a terminal. */
#include "figure/net/draw.h"
#include "figure/net/layout.h"
#include "print/name.h"

enum { INDENT = 2 };

/* The strokes that meet in a cell. */
enum { LEFT = 1, RIGHT = 2, DOWN = 4, UP = 8, CELLS = 16 };

/* Where two links cross, the upright one passes in front. */
static Spelling glyphs[CELLS] = {[LEFT | RIGHT] = {"─", "-"},
                                 [DOWN | LEFT] = {"╮", "+"},
                                 [DOWN | RIGHT] = {"╭", "+"},
                                 [UP | DOWN] = {"│", "|"},
                                 [UP | DOWN | LEFT] = {"┤", "+"},
                                 [UP | DOWN | RIGHT] = {"├", "+"},
                                 [UP | DOWN | LEFT | RIGHT] = {"│", "|"}};

typedef struct {
    const Pen *pen;
    const Layout *layout;
    unsigned char *cells; /* of one line */
    size_t column;
} Canvas;

static void move_to(Canvas *canvas, size_t column) {
    for (; canvas->column < INDENT + column; canvas->column++)
        text_put_char(canvas->pen->text, ' ');
}

static void put_label(Canvas *canvas, Label label) {
    move_to(canvas, label.left);
    markup_open(canvas->pen, label.role);
    text_put(canvas->pen->text, label.text);
    markup_close(canvas->pen, label.role);
    canvas->column += label.width;
}

static void end_line(Canvas *canvas) {
    budget_tick(canvas->pen->scratch->budget);
    text_put_char(canvas->pen->text, '\n');
    canvas->column = 0;
}

static void put_number(Canvas *canvas, const Arc *arc) {
    Text text = {.arena = canvas->pen->scratch};
    print_number(&text, arc->number);
    const size_t left = arc->kind == ARC_ENTERS ? arc->from - 1 - text.length : arc->to + 2;
    put_label(canvas, (Label){text_string(&text), ROLE_RULE, left, text.length});
}

static void mark_arc(unsigned char *cells, const Arc *arc, uint32_t height) {
    const bool turns = arc->height == height;
    for (size_t x = arc->from + 1; turns && x < arc->to; x++)
        cells[x] |= LEFT | RIGHT;
    cells[arc->from] |= (turns ? RIGHT : 0) |
                        (arc->kind == ARC_ENTERS ? (turns ? LEFT : 0) : DOWN | (turns ? 0 : UP));
    cells[arc->to] |= (turns ? LEFT : 0) |
                      (arc->kind == ARC_LEAVES ? (turns ? RIGHT : 0) : DOWN | (turns ? 0 : UP));
}

static void draw_arcs_at(Canvas *canvas, const Row *row, uint32_t height) {
    const Arc *turning[] = {[ARC_WHOLE] = NULL, [ARC_ENTERS] = NULL, [ARC_LEAVES] = NULL};
    memset(canvas->cells, 0, canvas->layout->width);
    for (const Arc *arc = row->arcs.items; arc < row->arcs.items + row->arcs.count; arc++) {
        if (arc->height >= height)
            mark_arc(canvas->cells, arc, height);
        if (arc->height == height)
            turning[arc->kind] = arc;
    }
    if (turning[ARC_ENTERS])
        put_number(canvas, turning[ARC_ENTERS]);
    const Notation notation = style_notation(canvas->pen->style);
    for (size_t x = 0; x < canvas->layout->width; x++)
        if (canvas->cells[x])
            put_label(canvas, (Label){glyphs[canvas->cells[x]][notation], ROLE_PLAIN, x, 1});
    if (turning[ARC_LEAVES])
        put_number(canvas, turning[ARC_LEAVES]);
    end_line(canvas);
}

static void draw_row(Canvas *canvas, const Row *row) {
    for (uint32_t height = row->height; height > 0; height--)
        draw_arcs_at(canvas, row, height);
    for (Line line = 0; line < LINES; line++) {
        for (size_t i = 0; i < row->lines[line].count; i++)
            put_label(canvas, row->lines[line].items[i]);
        if (row->lines[line].count > 0)
            end_line(canvas);
    }
}

void draw_text_links(const Pen *pen, const Reading *reading) {
    const size_t columns = style_columns(pen->style);
    const Layout layout = lay_out_links(pen, reading, columns > INDENT ? columns - INDENT : 0);
    Canvas canvas = {pen, &layout, RAW_ARRAY(pen->scratch, unsigned char, layout.width), 0};
    for (size_t i = 0; i < layout.rows.count; i++) {
        if (i > 0)
            end_line(&canvas);
        draw_row(&canvas, &layout.rows.items[i]);
    }
}
