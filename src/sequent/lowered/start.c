#include "sequent/lowered/start.h"

#include "sequent/constraints.h"
#include "sequent/lowered/search.h"

static Search *lowered_search(const Search *original, Purpose purpose) {
    Store *const store = original->forest->store;
    Lowering *const lowering = lowering_new(store, original->problem, original->kinds, purpose);
    if (!lowering)
        return NULL;
    const bool bounds = purpose == LOWER_FOR_BOUNDS;
    const SearchOptions options = {.ranks = bounds,
                                   .patience = original->options.patience,
                                   .ignore_features = original->options.ignore_features};
    Search *const search = search_new(store, &lowering->problem, bounds ? original->regrets : NULL,
                                      &options, original->steps);
    search->lowering = lowering;
    search_by_order(search);
    search->keeps_costs_only = bounds;
    search->round = 1;
    search->hurry_at = bounds ? 0 : UINT64_MAX;
    return search;
}

Search *lowered_bounds(const Search *original) {
    return lowered_search(original, LOWER_FOR_BOUNDS);
}

Forest *lowered_forest(const Search *original) {
    Search *const search = lowered_search(original, LOWER_FOR_FOREST);
    if (!search)
        return NULL;
    const State state =
        with_own_host(search->lowering, words_state(search->arena, search->problem));
    Node *const root = solve_within(search, &state, 0, 0).node;
    if (search->forest->bound)
        return NULL;
    search->forest->root = root && root->is_constrained ? apply_constraints(search, root) : root;
    return search->forest;
}

static void mark_entries(Arena *arena, Node *node, bool *is_used) {
    Annotations *const annotations = annotations_of(arena, node);
    if (annotations->is_visited)
        return;
    budget_enter(arena->budget);
    annotations->is_visited = true;
    for (const Edge *edge = node->edges; edge < node->edges + node->edge_count; edge++) {
        if (edge->wiring->inference.assignment != NO_INDEX)
            is_used[edge->wiring->inference.assignment] = true;
        for (uint32_t n = 0; n < edge->wiring->premise_count; n++)
            mark_entries(arena, edge->premises[n], is_used);
    }
}

static void keep_only(Search *search, const bool *is_used) {
    for (uint32_t i = 0; i < search->problem->assignment_count; i++) {
        search->head_atoms[i] = is_used[i] ? search->head_atoms[i] : 0;
        if (search->infix_atoms && !is_used[i])
            search->infix_atoms[i] = 0;
    }
}

/* Lowering does not keep the terms that ⊓R and ⊔L compare. */
bool drop_defeated_entries(Search *original) {
    const bool compares_terms =
        (original->kinds.right & KIND(TYPE_MEET)) || (original->kinds.left & KIND(TYPE_JOIN));
    const Forest *const forest = compares_terms ? NULL : lowered_forest(original);
    if (!forest || !forest->root)
        return !forest;
    bool *const is_used = NEW_ARRAY(original->arena, bool, original->problem->assignment_count);
    mark_entries(original->arena, forest->root, is_used);
    keep_only(original, is_used);
    keep_only(original->lowered, is_used);
    original->lowered->memo = (Memo){.arena = original->lowered->memo.arena};
    return true;
}
