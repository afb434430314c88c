/* Links for a paper. The picture environment has only upright lines and rounded corners that are
 * cheap, so those are all it uses. */
#include "figure/net/draw.h"
#include "figure/net/page.h"

/* The text block of the class article, and the most that other pages can be trusted to hold. */
enum {
    ARTICLE_WIDTH = 3450,
    ARTICLE_HEIGHT = 53 * EM,
    FRAGMENT_HEIGHT = 63 * EM,
    DOCUMENT_HEIGHT = 70 * EM
};

typedef struct {
    Text *text;
    size_t height;
    Heights at; /* of the row */
} Picture;

static void put_at(const Picture *picture, size_t x, size_t y) {
    text_format(picture->text, "\\put(%zu,%zu)", x, picture->height - y);
}

static void draw_formula(const Picture *picture, size_t centre, size_t y, const char *formula) {
    put_at(picture, centre, y);
    text_format(picture->text, "{\\makebox[0pt]{$%s$}}\n", formula);
}

static void draw_upright(const Picture *picture, size_t x, size_t top, size_t bottom) {
    if (top >= bottom)
        return;
    put_at(picture, x, bottom);
    text_format(picture->text, "{\\line(0,1){%zu}}\n", bottom - top);
}

static void draw_number(const Picture *picture, size_t x, size_t y, char side, uint32_t number) {
    put_at(picture, x, y);
    text_format(picture->text, "{\\makebox(0,0)[%c]{$%u$}}\n", side, number);
}

/* An arc to the margin is half of one that is twice as wide. */
static void draw_arc(const Picture *picture, const Arc *arc) {
    const Heights *const at = &picture->at;
    const size_t span = arc->to - arc->from, top = top_of_arc(at, arc);
    const size_t radius = radius_of_arc(at, arc);
    const struct {
        size_t centre, width;
        const char *part;
    } ovals[] = {[ARC_WHOLE] = {arc->from + span / 2, span, "t"},
                 [ARC_ENTERS] = {arc->from, 2 * span, "tr"},
                 [ARC_LEAVES] = {arc->to, 2 * span, "tl"}};
    put_at(picture, ovals[arc->kind].centre, top + radius);
    text_format(picture->text, "{\\oval(%zu,%zu)[%s]}\n", ovals[arc->kind].width, 2 * radius,
                ovals[arc->kind].part);
    if (arc->kind == ARC_ENTERS)
        draw_number(picture, arc->from - NUMBER_GAP, top, 'r', arc->number);
    else
        draw_upright(picture, arc->from, top + radius, at->feet);
    if (arc->kind == ARC_LEAVES)
        draw_number(picture, arc->to + NUMBER_GAP, top, 'l', arc->number);
    else
        draw_upright(picture, arc->to, top + radius, at->feet);
}

static void draw_down_to(const Picture *picture, NodePlace upper, size_t y) {
    draw_upright(picture, upper.centre, under_node(&picture->at, upper), y);
}

static void draw_fork(const Picture *picture, const Fork *fork) {
    const size_t x = fork->place.centre, y = middle_of_node(&picture->at, fork->place);
    if (fork->is_root)
        draw_down_to(picture, fork->place, over_types(&picture->at));
    if (fork->kind == NODE_LITERAL)
        return;
    for (int side = 0; side < 2; side++) {
        const NodePlace child = fork->children[side];
        const size_t from = side ? x + NODE_RADIUS : child.centre;
        const size_t to = side ? child.centre : x - NODE_RADIUS;
        draw_down_to(picture, child, y);
        if (from < to) {
            put_at(picture, from, y);
            text_format(picture->text, "{\\line(1,0){%zu}}\n", to - from);
        }
    }
    draw_formula(picture, x, y + AXIS, fork->kind == NODE_PAR ? "\\wp" : "\\otimes");
}

static void draw_row(const Picture *picture, const Row *row) {
    for (size_t i = 0; i < row->arcs.count; i++)
        draw_arc(picture, &row->arcs.items[i]);
    for (size_t i = 0; i < row->forks.count; i++)
        draw_fork(picture, &row->forks.items[i]);
    for (Line line = 0; line < LINES; line++) {
        for (size_t i = 0; i < row->lines[line].count; i++) {
            const Label *const label = &row->lines[line].items[i];
            draw_formula(picture, label->left + label->width / 2, picture->at.baselines[line],
                         label->text);
        }
    }
}

/* A fragment that is wider than the line is scaled down, and so may be taller. */
static size_t height_of_page(const Style *style, size_t width) {
    if (!style->fragment)
        return DOCUMENT_HEIGHT;
    const size_t scaled =
        ARTICLE_HEIGHT * (width > ARTICLE_WIDTH ? width : ARTICLE_WIDTH) / ARTICLE_WIDTH;
    return scaled < FRAGMENT_HEIGHT ? scaled : FRAGMENT_HEIGHT;
}

/* Draws as many rows as a page holds, and returns the next. */
static const Row *draw_page(const Pen *pen, const Layout *layout, const Row *first) {
    const size_t page = height_of_page(pen->style, layout->width);
    Picture picture = {pen->text, heights_of(first, 0).bottom, {0}};
    const Row *end = first + 1;
    for (; end < layout->rows.items + layout->rows.count; end++) {
        const size_t bottom = heights_of(end, picture.height + ROW_GAP).bottom;
        if (bottom > page)
            break;
        picture.height = bottom;
    }
    /* A figure keeps with the lines above it, for which a tall one leaves no room. */
    if (!pen->style->bare && picture.height > page * 2 / 3)
        text_put(pen->text, "\\par\\penalty0\n");
    text_format(pen->text, "\\cpfigure{\\setlength\\unitlength{0.01em}\\begin{picture}(%zu,%zu)\n",
                layout->width, picture.height);
    for (const Row *row = first; row < end; row++) {
        budget_tick(pen->scratch->budget);
        picture.at = heights_of(row, row == first ? 0 : picture.at.bottom + ROW_GAP);
        draw_row(&picture, row);
    }
    text_put(pen->text, "\\end{picture}}\n");
    return end;
}

void draw_latex_links(const Pen *pen, const Reading *reading) {
    const Layout layout = lay_out_links(pen, reading, style_columns(pen->style));
    for (const Row *row = layout.rows.items; row < layout.rows.items + layout.rows.count;)
        row = draw_page(pen, &layout, row);
}
