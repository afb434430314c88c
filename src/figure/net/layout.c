#include "figure/net/layout.h"

#include "figure/net/block.h"

#include <assert.h>
#include <stdlib.h>

/* TeX cannot measure much more than the most. */
enum { FEWEST_COLUMNS = 12, MOST_COLUMNS = 2000 };

typedef struct {
    size_t row, x;
} Anchor;

typedef struct {
    const Pen *pen;
    const Net *net; /* NULL unless its trees are drawn */
    Links links;    /* between the net's literals if they are */
    size_t atom_count;
    Blocks blocks;
    size_t gap, margin;
    Anchor *anchors; /* by atom */
    Layout layout;
} Planner;

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

/* Blocks. */

static size_t width_as_one_row(const Planner *planner) {
    size_t width = 0;
    for (size_t i = 0; i < planner->blocks.count; i++)
        width += planner->blocks.items[i].width + (i > 0 ? planner->gap : 0);
    return width;
}

static void choose_blocks(Planner *planner, const Reading *reading, size_t room) {
    Arena *const arena = planner->pen->scratch;
    const Net *net = planner->pen->style->view == VIEW_LINKS ? NULL : reading->net;
    if (net)
        planner->blocks = blocks_of_net(planner->pen, net, room);
    /* A tree cannot be broken, and a type can. */
    for (size_t i = 0; net && i < planner->blocks.count; i++)
        if (planner->blocks.items[i].width > room)
            net = NULL;
    planner->net = net;
    planner->links = net ? (Links){0} : links_of(arena, reading);
    planner->atom_count = net ? net->literals.count : planner->links.atoms.count;
    if (!net)
        planner->blocks = blocks_of_types(planner->pen, &planner->links, room);
    for (uint32_t left = 0; net && left < net->literals.count; left++)
        if (left < net->literals.items[left].partner)
            PUSH(arena, planner->links.links, (Link){left, net->literals.items[left].partner});
}

/* Rows. */

/* For each block, how many links pass its left edge. */
static const size_t *links_before(const Planner *planner) {
    Arena *const arena = planner->pen->scratch;
    const Blocks *const blocks = &planner->blocks;
    size_t *const block_of = RAW_ARRAY(arena, size_t, planner->atom_count);
    for (size_t i = 0; i < blocks->count; i++)
        for (size_t n = 0; n < blocks->items[i].pieces.count; n++)
            if (blocks->items[i].pieces.items[n].atom != NO_INDEX)
                block_of[blocks->items[i].pieces.items[n].atom] = i;
    size_t *const passing = NEW_ARRAY(arena, size_t, blocks->count + 1);
    size_t *const ending = NEW_ARRAY(arena, size_t, blocks->count + 1);
    for (size_t i = 0; i < planner->links.links.count; i++) {
        passing[block_of[planner->links.links.items[i].left] + 1]++;
        ending[block_of[planner->links.links.items[i].right] + 1]++;
    }
    for (size_t i = 1; i <= blocks->count; i++)
        passing[i] = passing[i] + passing[i - 1] - ending[i];
    return passing;
}

/* For each block, where a row that begins with it ends. The rows are as few as can be. Then cutting
 * a link costs as much as leaving a third of a row empty. */
static const size_t *ends_of_rows(const Planner *planner, size_t room) {
    enum { TWELFTHS = 12, COST_OF_LINK = 16 };
    const uint64_t cost_of_row = (uint64_t)1 << 32;
    Arena *const arena = planner->pen->scratch;
    const size_t count = planner->blocks.count, *const passing = links_before(planner);
    size_t *const ends = RAW_ARRAY(arena, size_t, count);
    uint64_t *const costs = NEW_ARRAY(arena, uint64_t, count + 1);
    for (size_t from = count; from-- > 0;) {
        costs[from] = UINT64_MAX;
        size_t width = 0;
        for (size_t to = from + 1; to <= count; to++) {
            budget_tick(arena->budget);
            width += planner->blocks.items[to - 1].width + (to > from + 1 ? planner->gap : 0);
            if (width > room && to > from + 1)
                break;
            const uint64_t slack = width < room ? (uint64_t)(room - width) * TWELFTHS / room : 0;
            const uint64_t cost =
                costs[to] + cost_of_row + (uint64_t)passing[to] * COST_OF_LINK + slack * slack;
            if (cost <= costs[from]) {
                costs[from] = cost;
                ends[from] = to;
            }
        }
    }
    return ends;
}

static void place_label(Arena *arena, Row *row, Line line, Label label, size_t left) {
    label.left += left;
    if (label.text)
        PUSH(arena, row->lines[line], label);
}

static NodePlace place_tree(const Planner *planner, Row *row, uint32_t index, size_t over_type) {
    Arena *const arena = planner->pen->scratch;
    budget_enter(arena->budget);
    const NetNode *const node = &planner->net->nodes.items[index];
    Fork fork = {.kind = node->kind,
                 .is_root = node->parent == NO_INDEX,
                 .place = {planner->anchors[node->first].x, 0}};
    if (node->kind != NODE_LITERAL) {
        const NodePlace left = place_tree(planner, row, node->children[0], over_type);
        const NodePlace right = place_tree(planner, row, node->children[1], over_type);
        const bool stands_over_type =
            fork.is_root && left.centre + EM / 2 < over_type && over_type + EM / 2 < right.centre;
        fork.children[0] = left;
        fork.children[1] = right;
        fork.place = (NodePlace){stands_over_type ? over_type : (left.centre + right.centre) / 2,
                                 1 + (uint32_t)larger(left.level, right.level)};
    }
    row->depth = (uint32_t)larger(row->depth, fork.place.level + 1);
    PUSH(arena, row->forks, fork);
    return fork.place;
}

static void place_row(Planner *planner, size_t from, size_t to) {
    Arena *const arena = planner->pen->scratch;
    Layout *const layout = &planner->layout;
    Row row = {0};
    size_t left = planner->margin;
    for (size_t i = from; i < to; i++) {
        const Block *const block = &planner->blocks.items[i];
        for (size_t n = 0; n < block->pieces.count; n++) {
            const Piece *const piece = &block->pieces.items[n];
            place_label(arena, &row, LINE_ATOMS, piece->label, left);
            if (piece->atom != NO_INDEX)
                planner->anchors[piece->atom] =
                    (Anchor){layout->rows.count, left + piece->label.left + piece->anchor};
        }
        place_label(arena, &row, LINE_TYPES, block->type, left);
        place_label(arena, &row, LINE_WORDS, block->words, left);
        if (planner->net)
            place_tree(planner, &row, planner->net->trees.items[i].root, left + block->width / 2);
        layout->width = larger(layout->width, left + block->width + planner->margin);
        left += block->width + planner->gap;
    }
    PUSH(arena, layout->rows, row);
}

/* Arcs. */

static void add_arc(Planner *planner, size_t row, Arc arc) {
    assert(row < planner->layout.rows.count);
    PUSH(planner->pen->scratch, planner->layout.rows.items[row].arcs, arc);
}

static void place_arcs(Planner *planner) {
    const Layout *const layout = &planner->layout;
    const size_t left_edge = layout->number_width, right_edge = layout->width - left_edge - 1;
    uint32_t number = 0;
    for (size_t i = 0; i < planner->links.links.count; i++) {
        const Link link = planner->links.links.items[i];
        const Anchor from = planner->anchors[link.left], to = planner->anchors[link.right];
        if (from.row == to.row) {
            add_arc(planner, from.row, (Arc){ARC_WHOLE, from.x, to.x, 0, 0});
            continue;
        }
        number++;
        add_arc(planner, from.row, (Arc){ARC_LEAVES, from.x, right_edge, 0, number});
        add_arc(planner, to.row, (Arc){ARC_ENTERS, left_edge, to.x, 0, number});
    }
}

static int shortest_first(const void *a, const void *b) {
    const Arc *const first = a, *const second = b;
    if (first->to - first->from != second->to - second->from)
        return first->to - first->from < second->to - second->from ? -1 : 1;
    if (first->from != second->from)
        return first->from < second->from ? -1 : 1;
    return (first->number < second->number) - (first->number > second->number);
}

/* Each arc is as low as it can be: above those that it spans, and beside none that it meets. */
static void raise_arcs(Arena *arena, Row *row) {
    Arc *const arcs = row->arcs.items;
    if (!arcs)
        return;
    qsort(arcs, row->arcs.count, sizeof(Arc), shortest_first);
    const Arc **const taken_for = NEW_ARRAY(arena, const Arc *, row->arcs.count + 2);
    for (Arc *arc = arcs; arc < arcs + row->arcs.count; arc++) {
        arc->height = 1;
        for (const Arc *other = arcs; other < arc; other++) {
            budget_tick(arena->budget);
            if (other->from >= arc->from && other->to <= arc->to)
                arc->height = (uint32_t)larger(arc->height, other->height + 1);
            else if (other->from <= arc->to && other->to >= arc->from)
                taken_for[other->height] = arc;
        }
        while (taken_for[arc->height] == arc)
            arc->height++;
        row->height = (uint32_t)larger(row->height, arc->height);
    }
}

static void make_room_for_numbers(Planner *planner) {
    const Style *const style = planner->pen->style;
    size_t digits = 1;
    for (size_t number = planner->links.links.count; number >= 10; number /= 10)
        digits++;
    planner->layout.number_width = by_format(style, digits + 1, digits * EM / 2 + EM / 4);
    planner->margin = planner->layout.number_width + by_format(style, 1, EM / 4);
}

Layout lay_out_links(const Pen *pen, const Reading *reading, size_t columns) {
    const Style style = style_for_figure(pen->style, reading->problem);
    Planner planner = {.pen = &(Pen){pen->text, &style, pen->scratch},
                       .gap = by_format(&style, 3, EM * 6 / 5)};
    const size_t column = by_format(&style, 1, EM / 2), least = FEWEST_COLUMNS * column;
    size_t room = larger((columns < MOST_COLUMNS ? columns : MOST_COLUMNS) * column, least);
    choose_blocks(&planner, reading, room);
    if (width_as_one_row(&planner) > room) {
        make_room_for_numbers(&planner);
        room = larger(room, least + 2 * planner.margin) - 2 * planner.margin;
        choose_blocks(&planner, reading, room);
    }
    planner.anchors = RAW_ARRAY(pen->scratch, Anchor, planner.atom_count);
    const size_t *const ends = ends_of_rows(&planner, room);
    for (size_t from = 0; from < planner.blocks.count; from = ends[from])
        place_row(&planner, from, ends[from]);
    place_arcs(&planner);
    for (size_t i = 0; i < planner.layout.rows.count; i++)
        raise_arcs(pen->scratch, &planner.layout.rows.items[i]);
    return planner.layout;
}
