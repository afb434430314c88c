/* Which edges of a tree fix the order of words. A set of edges is rigid if every postulate, for any
 * two of its variables that have only such edges between them, keeps their order and keeps them so;
 * and likewise for a variable and its root. A tree with two words in the wrong order across rigid
 * edges can then be given up at once. */
#include "clauses/modal/system.h"

/* If the first edges are rigid, so must the second be; and they cannot be if the order changes. */
typedef struct {
    uint64_t before, after;
    bool changes_order;
} Demand;

typedef VECTOR(Demand) Demands;

static bool has_variable(const Pattern *pattern, uint32_t variable) {
    return pattern && (pattern->kind == TREE_VARIABLE ? pattern->number == variable
                                                      : has_variable(pattern->left, variable) ||
                                                            has_variable(pattern->right, variable));
}

static uint64_t path_to(const Pattern *pattern, uint32_t variable) {
    uint64_t edges = 0;
    while (pattern->left) {
        const unsigned child = !has_variable(pattern->left, variable);
        edges |= edge_bit(pattern->number, child);
        pattern = child ? pattern->right : pattern->left;
    }
    return edges;
}

static uint64_t path_between(const Pattern *pattern, uint32_t a, uint32_t b, bool *is_in_order) {
    while (pattern->left && has_variable(pattern->left, a) == has_variable(pattern->left, b))
        pattern = has_variable(pattern->left, a) ? pattern->left : pattern->right;
    *is_in_order = has_variable(pattern->left, a);
    return path_to(pattern, a) | path_to(pattern, b);
}

static void add_demands(Arena *arena, Demands *demands, const Rewrite *rewrite) {
    for (uint32_t a = 0; a < rewrite->variable_count; a++) {
        budget_tick(arena->budget);
        PUSH(arena, *demands, (Demand){path_to(rewrite->from, a), path_to(rewrite->to, a), false});
        for (uint32_t b = 0; b < a; b++) {
            bool was_in_order, is_in_order;
            const uint64_t before = path_between(rewrite->from, a, b, &was_in_order),
                           after = path_between(rewrite->to, a, b, &is_in_order);
            PUSH(arena, *demands, (Demand){before, after, was_in_order != is_in_order});
        }
    }
}

/* Adds the edges with all that they demand, unless that cannot be. */
static void try_edges(Budget *budget, const Demands *demands, uint64_t *rigid, uint64_t edges) {
    edges |= *rigid;
    for (uint64_t known = ~edges; known != edges;) {
        known = edges;
        for (size_t i = 0; i < demands->count; i++) {
            const Demand *const demand = &demands->items[i];
            budget_tick(budget);
            if (demand->before & ~edges)
                continue;
            if (demand->changes_order)
                return;
            edges |= demand->after;
        }
    }
    *rigid = edges;
}

/* The modes that the types use most come first. */
uint64_t find_rigid_edges(Arena *arena, const System *system) {
    Demands demands = {0};
    for (size_t i = 0; i < system->anywhere.count; i++)
        add_demands(arena, &demands, &system->anywhere.items[i]);
    for (const ActiveMode *mode = system->modes; mode < system->modes + system->mode_count; mode++)
        for (size_t i = 0; i < mode->rewrites.count; i++)
            add_demands(arena, &demands, &mode->rewrites.items[i]);
    uint64_t rigid = 0, done = 0;
    try_edges(arena->budget, &demands, &rigid, 0);
    for (uint32_t round = 0; round < system->mode_count; round++) {
        uint32_t next = NO_INDEX;
        for (uint32_t i = 0; i < system->mode_count; i++)
            if (!(done >> i & 1) &&
                (next == NO_INDEX || system->modes[i].uses > system->modes[next].uses))
                next = i;
        done |= (uint64_t)1 << (next % MOST_ACTIVE_MODES);
        try_edges(arena->budget, &demands, &rigid, edge_bit(next % MOST_ACTIVE_MODES, 0));
        try_edges(arena->budget, &demands, &rigid, edge_bit(next % MOST_ACTIVE_MODES, 1));
    }
    return rigid;
}
