#include "nets/label.h"

#include <stdlib.h>

bool label_union(Arena *arena, NetEdge *edge, const NetEdge *a, const NetEdge *b) {
    uint32_t *const switches = RAW_ARRAY(arena, uint32_t, a->switch_count + b->switch_count);
    uint32_t count = 0;
    for (uint32_t i = 0, j = 0; i < a->switch_count || j < b->switch_count;) {
        const uint32_t x = i < a->switch_count ? a->switches[i] : NO_INDEX;
        const uint32_t y = j < b->switch_count ? b->switches[j] : NO_INDEX;
        if ((x ^ y) == 1)
            return false;
        switches[count++] = x < y ? x : y;
        i += x <= y;
        j += y <= x;
    }
    edge->switches = switches;
    edge->switch_count = count;
    return true;
}

void label_remove(Arena *arena, NetEdge *edge, uint32_t index) {
    uint32_t *const switches = RAW_ARRAY(arena, uint32_t, --edge->switch_count);
    for (uint32_t i = 0; i < edge->switch_count; i++)
        switches[i] = edge->switches[i + (i >= index)];
    edge->switches = switches;
}

static int compare_numbers(uint32_t a, uint32_t b) {
    return (a > b) - (a < b);
}

static int compare_edges(const void *first, const void *second) {
    const NetEdge *const a = first, *const b = second;
    int order = compare_numbers(a->from, b->from);
    order = order ? order : compare_numbers(a->to, b->to);
    order = order ? order : compare_numbers(a->switch_count, b->switch_count);
    for (uint32_t i = 0; !order && i < a->switch_count; i++)
        order = compare_numbers(a->switches[i], b->switches[i]);
    return order;
}

/* Whether the label of `part` lies within that of `whole`, but for at most one switch that is set
 * the other way. *opposed is its index in `whole`, or NO_INDEX. */
static bool nearly_within(const NetEdge *part, const NetEdge *whole, uint32_t *opposed) {
    *opposed = NO_INDEX;
    for (uint32_t i = 0, j = 0; i < part->switch_count; i++, j++) {
        while (j < whole->switch_count && whole->switches[j] / 2 < part->switches[i] / 2)
            j++;
        if (j == whole->switch_count || whole->switches[j] / 2 != part->switches[i] / 2)
            return false;
        if (whole->switches[j] != part->switches[i]) {
            if (*opposed != NO_INDEX)
                return false;
            *opposed = j;
        }
    }
    return true;
}

typedef enum { EDGE_KEPT, EDGE_SHORTENED, EDGE_SUBSUMED } Fate;

/* Compares an edge with the last ones of `kept` that have the same ends. */
static Fate simplify_edge(Arena *arena, NetEdge *edge, const NetEdge *kept, size_t count) {
    Fate fate = EDGE_KEPT;
    while (count-- > 0 && kept[count].from == edge->from && kept[count].to == edge->to) {
        budget_tick(arena->budget);
        uint32_t opposed;
        if (!nearly_within(&kept[count], edge, &opposed))
            continue;
        if (opposed == NO_INDEX)
            return EDGE_SUBSUMED;
        label_remove(arena, edge, opposed);
        fate = EDGE_SHORTENED;
    }
    return fate;
}

size_t labels_simplify(Arena *arena, NetEdge *edges, size_t count) {
    for (bool shortened = true; shortened && count > 1;) {
        qsort(edges, count, sizeof *edges, compare_edges);
        shortened = false;
        size_t kept = 0;
        for (size_t i = 0; i < count; i++) {
            const Fate fate = simplify_edge(arena, &edges[i], edges, kept);
            shortened |= fate == EDGE_SHORTENED;
            if (fate != EDGE_SUBSUMED)
                edges[kept++] = edges[i];
        }
        count = kept;
    }
    return count;
}
