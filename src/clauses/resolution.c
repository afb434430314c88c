#include "clauses/solve.h"

static const Term *clause_term(Arena *arena, const Resolution *resolution);

static const Term *goal_term(Arena *arena, const Resolution *resolution, const Goal *goal) {
    budget_enter(arena->budget);
    if (goal->kind == GOAL_ATOM)
        return clause_term(arena, resolution->premises[goal->number]);
    const Term *const left = goal_term(arena, resolution, goal->left);
    if (goal->kind == GOAL_IMPLICATION)
        return term_bind(arena, TERM_LAMBDA, resolution->first_assumed + goal->number, left);
    return term_make(arena, TERM_PAIR, left, goal_term(arena, resolution, goal->right));
}

static const Term *clause_term(Arena *arena, const Resolution *resolution) {
    const Term *term = resolution->resource ? resolution->resource->meaning
                                            : term_variable(arena, resolution->hypothesis);
    for (size_t i = 0; i < resolution->clause->premises.count; i++) {
        const Goal *const goal = resolution->clause->premises.items[i].goal;
        if (!goal->atom.is_fact)
            term = term_apply(arena, term, goal_term(arena, resolution, goal));
    }
    return term;
}

const Term *resolution_term(Arena *arena, const Resolution *query) {
    return goal_term(arena, query, query->clause->premises.items[0].goal);
}
