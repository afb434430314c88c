#include "sequent/rounds.h"

#include "sequent/constraints.h"
#include "sequent/lowered/start.h"
#include <stdlib.h>

enum { GROWTH_OF_ROUNDS = 4, RANKED_PATIENCE = 20000, LEVELS_TAKEN_SINGLY = 8 };

static uint64_t after_steps(const Search *search, uint64_t patience) {
    return patience ? GROWTH_OF_ROUNDS * *search->steps + patience : UINT64_MAX;
}

/* Only a hurried round needs a number of its own, and there cannot be many. */
static Solution search_round(Search *search, uint64_t hurry_at, Cost floor, Cost allowance) {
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

/* A pause with no proof left means that features have defeated those that were found. False if they
 * defeat all. */
static bool review_features(Search *search) {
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

/* The allowance for the next try, after so many that have raised the floor. It begins close, since
 * prices make a floor that is nearly right. */
static Cost widened(Cost floor, uint32_t tries) {
    const uint32_t part = tries < 4 ? (getenv("PART") ? atoi(getenv("PART")) : 64U) >> tries : 4;
    return cheaper(cost_sum(floor, floor / part), ANY_COST);
}

/* The least regret of a lowered proof, which is that of a real one far more often than not. */
static Cost lowered_least(Search *search) {
    const State state = words_state(search->arena, search->problem);
    uint32_t tries = 0;
    for (Cost allowance = 0;;) {
        const Cost floor =
            is_admissible(search, &state) ? floor_of(search, &state, allowance) : INFINITE_COST;
        if (floor <= allowance || floor == INFINITE_COST)
            return floor;
        allowance = widened(floor, floor > allowance + allowance / 2 ? tries = 0 : ++tries);
    }
}

void rank_first(Search *search) {
    Ranking *const ranking = search->forest->ranking;
    uint32_t tries = 0;
    ranking->least = search->lowered ? lowered_least(search) : 0;
    for (Cost allowance = ranking->least; ranking->least < INFINITE_COST;) {
        const Solution solution = search_round(search, 0, ranking->least, allowance);
        if (solution.node && solution.node->cheapest > ranking->least)
            ranking->least = solution.node->cheapest;
        if (solution.node)
            break;
        ranking->least = solution.missing;
        allowance = widened(solution.missing,
                            solution.missing > allowance + allowance / 2 ? tries = 0 : ++tries);
    }
    ranking->floor = ranking->missing = ranking->least;
    if (!search->forest->root)
        rank_further(search);
}

/* When many readings are wanted, a round tries to go some way beyond the floor. If it is hurried,
 * the next keeps to the floor, where any proof will do. */
static Cost next_allowance(const Forest *forest) {
    const Ranking *const ranking = forest->ranking;
    const bool is_bold = !forest->is_paused && ranking->levels > LEVELS_TAKEN_SINGLY;
    return cheaper(cost_sum(ranking->floor, is_bold ? (ranking->floor - ranking->least) / 4 : 0),
                   ANY_COST);
}

void rank_further(Search *search) {
    Forest *const forest = search->forest;
    Ranking *const ranking = forest->ranking;
    do {
        if (!forest->is_paused) {
            ranking->floor = ranking->missing;
            ranking->levels++;
        }
        if (ranking->floor == INFINITE_COST) {
            forest->root = NULL;
            return;
        }
        const uint64_t patience = search->options.no_table ? 0 : RANKED_PATIENCE;
        ranking->missing = search_round(search, after_steps(search, patience), ranking->least,
                                        next_allowance(forest))
                               .missing;
        if (!forest->root && forest->is_paused && !review_features(search))
            ranking->missing = INFINITE_COST;
    } while (!forest->root);
}

bool is_next_in_rank(const Forest *forest, const Proof *proof) {
    return forest->is_paused ? proof->regret <= forest->ranking->floor
                             : proof->regret < forest->ranking->missing;
}
