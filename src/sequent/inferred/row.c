#include "sequent/inferred/row.h"

void items_mark(Arena *arena, Items *items, ItemKind kind, uint32_t label) {
    PUSH(arena, *items, (Item){kind, NULL, label, NO_INDEX});
}

void items_add(Arena *arena, Items *items, const Sequent *from, uint32_t first, uint32_t end) {
    for (uint32_t i = first; i < end; i++)
        PUSH(arena, *items, from->items[i]);
}

static int depth_change(const Item *item) {
    return (item->kind == ITEM_OPEN || item->kind == ITEM_OPEN_BRACKET) -
           (item->kind == ITEM_CLOSE || item->kind == ITEM_CLOSE_BRACKET);
}

uint32_t row_level_end(const Sequent *row, uint32_t at) {
    for (int depth = 0; at < row->length; at++) {
        depth += depth_change(&row->items[at]);
        if (depth < 0 || (depth == 0 && row->items[at].kind == ITEM_COLON))
            break;
    }
    return at;
}

uint32_t row_zone(const Sequent *row, uint32_t at) {
    for (int depth = 0; at > 0; at--) {
        const ItemKind kind = row->items[at - 1].kind;
        depth += (kind == ITEM_CLOSE_BRACKET) - (kind == ITEM_OPEN_BRACKET);
        if (depth < 0)
            break;
    }
    return at;
}

bool row_pair_holds(const Sequent *row, uint32_t bracket, uint32_t at) {
    const uint32_t zone =
        row->items[bracket].kind == ITEM_OPEN_BRACKET ? bracket + 1 : row_zone(row, bracket);
    return zone <= at && at < row_level_end(row, zone);
}

uint32_t row_separator(const Sequent *row, uint32_t k) {
    uint32_t at = 0;
    while (row->items[at].kind != ITEM_SEPARATOR || --k > 0)
        at++;
    return at;
}

uint32_t row_find(const Sequent *row, uint32_t label) {
    for (uint32_t i = 0; i < row->length; i++)
        if (row->items[i].type && row->items[i].label == label)
            return i;
    return NO_INDEX;
}

Sequent row_splice(Arena *arena, const Sequent *row, uint32_t from, uint32_t to,
                   const Sequent *part) {
    Items items = {0};
    items_add(arena, &items, row, 0, from);
    items_add_all(arena, &items, part);
    items_add(arena, &items, row, to, row->length);
    return items_row(items);
}

Sequent row_figure(Arena *arena, Item type) {
    Items items = {0};
    PUSH(arena, items, type);
    for (uint32_t i = 0; i < type.type->sort; i++) {
        items_mark(arena, &items, i == 0 ? ITEM_OPEN : ITEM_COLON, NO_INDEX);
        items_mark(arena, &items, ITEM_SEPARATOR, NO_INDEX);
    }
    if (type.type->sort > 0)
        items_mark(arena, &items, ITEM_CLOSE, NO_INDEX);
    return items_row(items);
}

Sequent row_replace(Arena *arena, const Sequent *row, uint32_t label, const Sequent *part) {
    const uint32_t at = row_find(row, label);
    uint32_t last = at + (row->items[at].type->sort > 0);
    Items filled = {0};
    for (uint32_t i = 0; i < part->length; i++) {
        if (part->items[i].kind != ITEM_SEPARATOR) {
            PUSH(arena, filled, part->items[i]);
            continue;
        }
        const uint32_t from = last + 1;
        last = row_level_end(row, from);
        items_add(arena, &filled, row, from, last);
    }
    const Sequent whole = items_row(filled);
    return row_splice(arena, row, at, last + 1, &whole);
}

Sequent row_bracketed(Arena *arena, const Sequent *row, bool is_inferred) {
    const uint32_t label = is_inferred ? INFERRED_LABEL : NO_INDEX;
    Items items = {0};
    items_mark(arena, &items, ITEM_OPEN_BRACKET, label);
    items_add_all(arena, &items, row);
    items_mark(arena, &items, ITEM_CLOSE_BRACKET, label);
    return items_row(items);
}

Sequent row_with_stoups_first(Arena *arena, const Sequent *row) {
    Item *const items = COPY_ARRAY(arena, Item, row->items, row->length);
    const Sequent sorted = {items, row->length, NULL};
    for (uint32_t i = 0; i < row->length; i++) {
        const Item item = items[i];
        if (item.kind != ITEM_STOUP)
            continue;
        uint32_t to = row_zone(&sorted, i);
        while (to < i && items[to].kind == ITEM_STOUP)
            to++;
        memmove(items + to + 1, items + to, (i - to) * sizeof *items);
        items[to] = item;
    }
    return sorted;
}
