#include "verify/zone.h"

static int bracket_change(ItemKind kind) {
    return (kind == ITEM_OPEN_BRACKET) - (kind == ITEM_CLOSE_BRACKET);
}

uint32_t zone_start(Configuration whole, uint32_t place) {
    for (int depth = 0; place > 0; place--) {
        depth += bracket_change(whole.items[place - 1].kind);
        if (depth > 0)
            break;
    }
    return place;
}

uint32_t zone_end(Configuration whole, uint32_t place) {
    for (int depth = 0; place < whole.length; place++) {
        depth += bracket_change(whole.items[place].kind);
        if (depth < 0)
            break;
    }
    return place;
}

Configuration stoup_of_one(Arena *arena, const Type *type, uint32_t label) {
    Item *const item = NEW(arena, Item);
    *item = (Item){ITEM_STOUP, type, label, NO_INDEX};
    return (Configuration){item, 1};
}

Configuration stoups_gathered(Arena *arena, Configuration whole) {
    Item *items = NULL;
    for (uint32_t at = 0; at < whole.length; at++) {
        const Item item = whole.items[at];
        const uint32_t home =
            item.kind == ITEM_STOUP ? stoup_end(whole, zone_start(whole, at)) : at;
        if (home >= at)
            continue;
        if (!items)
            whole.items = items = COPY_ARRAY(arena, Item, whole.items, whole.length);
        memmove(items + home + 1, items + home, (at - home) * sizeof(Item));
        items[home] = item;
    }
    return whole;
}

static bool follows_greater(Configuration whole, uint32_t at) {
    return at > 0 && whole.items[at].kind == ITEM_STOUP && whole.items[at - 1].kind == ITEM_STOUP &&
           (uintptr_t)whole.items[at - 1].type > (uintptr_t)whole.items[at].type;
}

Configuration stoups_sorted(Arena *arena, Configuration whole) {
    Item *items = NULL;
    for (uint32_t next = 0; next < whole.length; next++)
        for (uint32_t at = next; follows_greater(whole, at); at--) {
            if (!items)
                whole.items = items = COPY_ARRAY(arena, Item, whole.items, whole.length);
            const Item item = items[at];
            items[at] = items[at - 1];
            items[at - 1] = item;
        }
    return whole;
}
