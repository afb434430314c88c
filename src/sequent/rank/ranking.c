#include "sequent/rank/ranking.h"

#include "sequent/extract.h"
#include "sequent/rounds.h"

enum { RANKED_PATIENCE = 20000, STEPS_BEFORE_STOPGAP = 20000, LEVELS_TAKEN_SINGLY = 8 };

/* The part of the floor by which an allowance exceeds it, at first and at last. */
enum { NARROWEST_MARGIN = 64, WIDEST_MARGIN = 4 };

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

/* The least regret of a lowered proof is that of a real one far more often than not. But it does
 * not see every empty argument, and a tie is not worth a search of all scopes. */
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
    search->lenient_at = after_steps(search, within_patience(search, RANKED_PATIENCE));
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

static bool is_next_in_rank(const Forest *forest, const Proof *proof) {
    const Cost margin = is_lenient(forest->search) ? TIE_MARGIN : 0;
    return forest->is_paused ? proof->regret <= forest->ranking->floor + margin
                             : proof->regret < forest->ranking->missing;
}

/* The prices of `ranked` serve again, to say what has no proof. */
static void make_greedy(Search *search, const Search *ranked, uint64_t give_up_at) {
    search->is_greedy = true;
    search->give_up_at = give_up_at;
    search->prices = ranked->prices;
    search->prices_at = UINT64_MAX;
}

/* Any proof, within so many steps. It is of the same flat
 * problem. A difference would have to be searched to its end. */
static const Proof *find_stopgap(const Search *ranked, uint64_t steps) {
    const Forest *const forest = ranked->forest;
    if (ranked->kinds.right & KIND(TYPE_DIFFERENCE))
        return NULL;
    Search *const search =
        search_prepare(forest->store, forest->flat.original, &ranked->options, ranked->steps);
    make_greedy(search, ranked, *search->steps + steps);
    if (search->lowered)
        make_greedy(search->lowered, ranked->lowered, search->give_up_at);
    search_round(search, 0, 0, ANY_COST);
    return search->forest->root ? node_proof(search->forest, search->forest->root, 0) : NULL;
}

void rank_first(Search *search) {
    Forest *const forest = search->forest;
    Ranking *const ranking = forest->ranking = NEW(search->arena, Ranking);
    uint64_t stopgap_at = *search->steps + within_patience(search, STEPS_BEFORE_STOPGAP);
    while (!ranking->at_hand && !ranking_is_over(ranking)) {
        rank_further(search);
        if (forest->root) {
            ranking->at_hand = node_proof(forest, forest->root, 0);
        } else if (*search->steps >= stopgap_at && !ranking_is_over(ranking)) {
            ranking->at_hand = find_stopgap(search, *search->steps / 2);
            stopgap_at = GROWTH_OF_ROUNDS * *search->steps;
        }
    }
}

/* Those below the floor were given in earlier rounds. */
const Proof *ranked_proof(Forest *forest) {
    Ranking *const ranking = forest->ranking;
    for (const Proof *proof;
         forest->root && (proof = node_proof(forest, forest->root, forest->listed));) {
        if (!is_next_in_rank(forest, proof)) {
            ranking->at_hand = proof;
            break;
        }
        forest->listed++;
        if (proof->regret + TIE_MARGIN >= ranking->floor)
            return proof;
    }
    return NULL;
}

const Weighing *forest_weighing(const Forest *forest, Arena *scratch) {
    if (!forest->ranking)
        return NULL;
    uint32_t *const flat_choices = RAW_ARRAY(scratch, uint32_t, forest->problem->word_count);
    proof_choices(forest, forest->current, flat_choices);
    const Problem *const problem = forest->flat.original;
    const uint32_t *const choices = unflatten_choices(scratch, &forest->flat, flat_choices);
    uint32_t *const entries = RAW_ARRAY(scratch, uint32_t, problem->word_count);
    uint32_t count = 0;
    Cost cost = 0;
    for (uint32_t word = 0; word < problem->word_count; word++) {
        const Assignment *const assignment = &problem->assignments[choices[word]];
        if (assignment->spans[0].from != word)
            continue;
        cost += weight_cost(assignment_weight(assignment));
        entries[count++] = choices[word];
    }
    const Weighing weighing = {entries, count, cost_score(cost)};
    return COPY_ARRAY(scratch, Weighing, &weighing, 1);
}
