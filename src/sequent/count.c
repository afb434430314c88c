/* Counting proofs: one pass over the forest. */
#include "sequent/forest.h"

static const Natural *count_of(Arena *arena, Node *node, const Natural *one) {
    Natural *const count = &annotations_of(arena, node)->count;
    if (count->length > 0)
        return count;
    for (const Edge *edge = node->edges; edge < node->edges + node->edge_count; edge++) {
        budget_enter(arena->budget);
        const uint32_t premise_count = edge->wiring->premise_count;
        Natural leading = premise_count > 1 ? *count_of(arena, edge->premises[0], one) : *one;
        for (uint32_t n = 1; n + 1 < premise_count; n++) {
            Natural product = {0};
            natural_add_product(arena, &product, &leading, count_of(arena, edge->premises[n], one));
            leading = product;
        }
        const Natural *const last =
            premise_count > 0 ? count_of(arena, edge->premises[premise_count - 1], one) : one;
        natural_add_product(arena, count, &leading, last);
    }
    return count;
}

Natural forest_count(Forest *forest) {
    if (!forest->root)
        return (Natural){0};
    const Natural one = natural_of(forest->store->arena, 1);
    return *count_of(forest->store->arena, forest->root, &one);
}
