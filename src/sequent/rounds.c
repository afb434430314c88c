#include "sequent/rounds.h"

#include "sequent/constraints.h"
#include "sequent/lowered/lowering.h"
#include "sequent/lowered/start.h"

/* With fewer, all their subsets cost less than a lowered search. Under ranks one is enough, since
 * that search also says which scopes to prefer. Otherwise an outline refutes as much, for less. */
enum { WORDS_WORTH_LOWERING = 4 };

/* The patience is shorter by this, since a step that is bounded in that way takes longer. */
enum { STEPS_IN_LOWERED_STEP = 4 };

/* A sentence that fails at sight is not lowered. One that is needs no prices of its own. */
static void add_bounds(Search *search) {
    SearchOptions *const options = &search->options;
    search_by_order(search);
    const uint32_t fewest = options->ranks    ? 1
                            : search->outline ? UINT32_MAX
                                              : WORDS_WORTH_LOWERING;
    const bool is_worth_lowering =
        !options->no_table && !(search->has_stoups && options->discipline == DISCIPLINE_PLAIN) &&
        words_to_lower(search->problem) >= fewest;
    if (!is_worth_lowering)
        return;
    const State state = words_state(search->scratch, search->problem);
    if (!is_admissible(search, &state) || (search->order && !order_admits(search->order, &state)))
        return;
    search->lowered = lowered_bounds(search);
    if (!search->lowered)
        return;
    search->prices_at = UINT64_MAX;
    if (!options->ranks && options->patience > 0)
        options->patience = options->patience / STEPS_IN_LOWERED_STEP + 1;
}

Search *search_prepare(Store *store, const Problem *problem, const SearchOptions *options,
                       uint64_t *steps) {
    const Cost *const regrets = options->ranks ? regrets_of(store->arena, problem) : NULL;
    Search *const search = search_new(store, problem, regrets, options, steps);
    if (!options->no_prune)
        add_bounds(search);
    return search;
}

uint64_t after_steps(const Search *search, uint64_t patience) {
    return patience ? GROWTH_OF_ROUNDS * *search->steps + patience : UINT64_MAX;
}

/* Only a hurried round needs a number of its own, and there cannot be many. */
Solution search_round(Search *search, uint64_t hurry_at, Cost floor, Cost allowance) {
    Forest *const forest = search->forest;
    const ArenaMark mark = arena_mark(search->scratch);
    const State state = words_state(search->scratch, search->problem);
    search->round = (uint8_t)(search->round + (search->round == 0 || forest->is_paused));
    search->hurry_at = hurry_at;
    const Cost bound =
        is_admissible(search, &state) ? floor_of(search, &state, allowance) : INFINITE_COST;
    const Solution solution =
        bound > allowance ? (Solution){NULL, bound}
        : search->words.has_early
            ? choose_early_entries(search, &state, 0, allowance)
            : solve_within(search, &state, bound > floor ? bound : floor, allowance);
    arena_release(search->scratch, mark);
    Node *const root = solution.node;
    forest->is_paused = root && root->round != 0;
    forest->root = root && root->is_constrained && !search->options.ignore_features
                       ? apply_constraints(search, root)
                       : root;
    return solution;
}

bool review_features(Search *search) {
    if (!search->lowered || search->has_reviewed_features)
        return true;
    search->has_reviewed_features = true;
    search->forest->is_paused = drop_defeated_entries(search);
    return search->forest->is_paused;
}

void search_rounds(Search *search, uint64_t patience) {
    Forest *const forest = search->forest;
    do
        search_round(search, after_steps(search, patience), 0, 0);
    while (!forest->root && forest->is_paused && review_features(search));
}
