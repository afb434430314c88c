#include "sequent/rounds.h"

#include "sequent/constraints.h"
#include "sequent/lowered/start.h"

enum { RANKED_PATIENCE = 20000, LEVELS_TAKEN_SINGLY = 8 };

/* The part of the floor by which an allowance exceeds it, at first and at last. */
enum { NARROWEST_MARGIN = 64, WIDEST_MARGIN = 4 };

static uint64_t after_steps(const Search *search, uint64_t patience) {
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

/* After a try that found nothing. A floor that has leapt is likely to be nearly right, as prices
 * make it; if it only creeps, the tries grow bolder. */
static void raise_floor(Ranking *ranking, Cost floor) {
    const bool has_leapt = floor - ranking->allowance > ranking->allowance / 2;
    ranking->boldness = has_leapt ? 1 : 2 * ranking->boldness;
    if (ranking->boldness > NARROWEST_MARGIN / WIDEST_MARGIN)
        ranking->boldness = NARROWEST_MARGIN / WIDEST_MARGIN;
    ranking->least = ranking->floor = floor;
    ranking->allowance = cheaper(
        cost_sum(floor, floor / NARROWEST_MARGIN * ranking->boldness + TIE_MARGIN), ANY_COST);
}

/* The least regret of a lowered proof is that of a real one far more often than not. */
static void try_lowered(Search *search, Ranking *ranking) {
    const ArenaMark mark = arena_mark(search->scratch);
    const State state = words_state(search->scratch, search->problem);
    const Cost floor = is_admissible(search, &state) ? floor_of(search, &state, ranking->allowance)
                                                     : INFINITE_COST;
    arena_release(search->scratch, mark);
    if (floor > ranking->allowance) {
        raise_floor(ranking, floor);
        return;
    }
    ranking->least = ranking->floor = ranking->allowance = floor;
    ranking->boldness = 1;
    ranking->stage = RANKING_FIRST;
}

static void try_first(Search *search, Ranking *ranking) {
    const Solution solution = search_round(search, 0, ranking->least, ranking->allowance);
    if (!solution.node) {
        raise_floor(ranking, solution.missing);
        return;
    }
    if (solution.node->cheapest > ranking->least)
        ranking->least = ranking->floor = solution.node->cheapest;
    ranking->stage = RANKING_REST;
}

/* When many readings are wanted, a round tries to go some way beyond the floor. If it is hurried,
 * the next keeps to the floor, where any proof will do. */
static Cost next_allowance(const Forest *forest) {
    const Ranking *const ranking = forest->ranking;
    const bool is_bold = !forest->is_paused && ranking->levels > LEVELS_TAKEN_SINGLY;
    return cheaper(cost_sum(ranking->floor, is_bold ? (ranking->floor - ranking->least) / 4 : 0),
                   ANY_COST);
}

static void try_rest(Search *search, Ranking *ranking) {
    Forest *const forest = search->forest;
    if (!forest->is_paused) {
        ranking->floor = ranking->missing;
        ranking->levels++;
    }
    forest->root = NULL;
    if (ranking_is_over(ranking))
        return;
    const uint64_t hurry_at = after_steps(
        search, search->options.no_table ? 0 : within_patience(search, RANKED_PATIENCE));
    ranking->missing =
        search_round(search, hurry_at, ranking->least, next_allowance(forest)).missing;
    if (!forest->root && forest->is_paused && !review_features(search))
        ranking->floor = INFINITE_COST;
}

void rank_further(Search *search) {
    Ranking *const ranking = search->forest->ranking;
    if (ranking->stage == RANKING_REST)
        try_rest(search, ranking);
    else if (ranking->stage == RANKING_LOWERED && search->lowered)
        try_lowered(search, ranking);
    else
        try_first(search, ranking);
}

bool is_next_in_rank(const Forest *forest, const Proof *proof) {
    return forest->is_paused ? proof->regret <= forest->ranking->floor
                             : proof->regret < forest->ranking->missing;
}
