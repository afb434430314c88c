#include "sequent/extract.h"
#include "sequent/lowered/lowering.h"
#include "sequent/lowered/start.h"
#include "sequent/rounds.h"

/* Merging normalises every subproof, which pays only when most proofs repeat a reading. */
enum { REPEATS_TOLERATED = 16 };

/* With fewer, all their subsets cost less than a lowered search. Under ranks one is enough, since
 * that search also says which scopes to prefer. */
enum { WORDS_WORTH_LOWERING = 4 };

enum { STEPS_BEFORE_STOPGAP = 20000, STEPS_IN_LOWERED_STEP = 4 };

/* Otherwise constraints.c or early.c will go over the edges. */
static bool may_drop_edges(const Search *search) {
    const KindSet either = QUANTIFIERS | KIND(TYPE_ANAPHOR) | KIND(TYPE_DIFFERENCE);
    const Problem *const problem = search->problem;
    bool has_variables = problem->goal->free_limit > 0;
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        has_variables |= problem->assignments[i].type->free_limit > 0;
    return !has_variables && !search->words.has_early &&
           !(search->kinds.left & (either | DISJUNCTIONS)) &&
           !(search->kinds.right & (either | CONJUNCTIONS));
}

static Search *prepare(Store *store, const Problem *problem, const SearchOptions *options,
                       uint64_t *steps) {
    const Cost *const regrets = options->ranks ? regrets_of(store->arena, problem) : NULL;
    Search *const search = search_new(store, problem, regrets, options, steps);
    if (options->no_prune)
        return search;
    if (!options->no_table &&
        words_to_lower(search->problem) >= (options->ranks ? 1 : WORDS_WORTH_LOWERING))
        search->lowered = lowered_bounds(search);
    if (search->lowered && !options->ranks && search->options.patience > 0)
        search->options.patience = search->options.patience / STEPS_IN_LOWERED_STEP + 1;
    if (!search->lowered)
        search_by_order(search);
    return search;
}

static void search_for_count(Search *search) {
    Forest *const forest = search->forest;
    forest->count = search->lowered ? count_by_lowering(search) : NULL;
    if (!forest->count && may_drop_edges(search))
        search->tally = NEW(search->arena, Natural);
    forest->lacks_edges = forest->count || search->tally;
    if (!forest->count)
        search_rounds(search, search->tally ? 0 : search->options.patience);
}

/* Any proof, within so many steps. It is of the same flat problem. A difference would have to be
 * searched to its end. */
static const Proof *find_stopgap(const Search *ranked, uint64_t steps) {
    if (ranked->kinds.right & KIND(TYPE_DIFFERENCE))
        return NULL;
    SearchOptions options = ranked->options;
    options.ranks = false;
    Search *const search =
        prepare(ranked->forest->store, ranked->forest->flat.original, &options, ranked->steps);
    search->give_up_at = *search->steps + steps;
    if (search->lowered)
        search->lowered->give_up_at = search->give_up_at;
    search_round(search, 0, 0, 0);
    return search->forest->root ? node_proof(search->forest, search->forest->root, 0) : NULL;
}

/* If the best is long in coming, it first finds a proof to give if a limit strikes. */
static void search_for_rank(Search *search) {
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

Forest *sequent_search(Store *store, const Problem *problem, const SearchOptions *options,
                       uint64_t *steps) {
    Search *const search = prepare(store, problem, options, steps);
    Forest *const forest = search->forest;
    if (options->ranks)
        search_for_rank(search);
    else if (options->expects_only_count)
        search_for_count(search);
    else
        search_rounds(search, search->options.patience);
    forest->has_proof = forest->root || (forest->count && forest->count->length > 0) ||
                        (forest->ranking && forest->ranking->at_hand);
    return forest;
}

/* Goes on with the search: for longer than it has run so far, or to the end. */
static void resume(Forest *forest, bool to_the_end) {
    Search *const search = forest->search;
    Arena *const merging = forest->merging;
    forest->merging = NULL; /* ⊓R and ⊔L pair all proofs of their premises */
    if (forest->is_paused)
        forest->relisted += forest->listed;
    forest->listed = 0;
    if (forest->ranking)
        rank_further(search);
    else
        search_rounds(search, to_the_end ? 0 : search->options.patience);
    forest->merging = merging;
}

/* Searches again, for a forest that was only counted. */
static void restore_edges(Forest *forest) {
    Search *const search = forest->search;
    forest->lacks_edges = false;
    search->tally = NULL;
    search->memo = (Memo){.arena = search->memo.arena};
    search_rounds(search, search->options.patience);
}

bool forest_is_paused(const Forest *forest) {
    return forest->is_paused || forest->ranking;
}

bool forest_has_proof(const Forest *forest) {
    return forest->has_proof;
}

const char *forest_bound(const Forest *forest) {
    return forest->bound;
}

const char *forest_caveat(const Forest *forest) {
    return forest->caveat;
}

static const Proof *next_in_order(Forest *forest) {
    if (forest->lacks_edges)
        restore_edges(forest);
    for (;; resume(forest, false)) {
        const Proof *const proof =
            forest->root ? node_proof(forest, forest->root, forest->listed++) : NULL;
        if (proof || !forest->is_paused)
            return proof;
    }
}

static const Proof *next_in_rank(Forest *forest) {
    Ranking *const ranking = forest->ranking;
    while (!ranking_is_over(ranking)) {
        const Proof *const proof =
            forest->root ? node_proof(forest, forest->root, forest->listed) : NULL;
        if (!proof || !is_next_in_rank(forest, proof)) {
            ranking->at_hand = proof ? proof : ranking->at_hand;
            resume(forest, false);
            continue;
        }
        forest->listed++;
        if (proof->regret + TIE_MARGIN >= ranking->floor)
            return proof;
    }
    return NULL;
}

static const Term *move_to(Forest *forest, const Proof *proof, Arena *scratch) {
    forest->current = proof;
    return proof ? proof_term(forest, scratch, proof) : NULL;
}

const Term *forest_next(Forest *forest, Arena *scratch) {
    return move_to(forest, forest->ranking ? next_in_rank(forest) : next_in_order(forest), scratch);
}

const Term *forest_best_so_far(Forest *forest, Arena *scratch) {
    return move_to(forest, forest->ranking ? forest->ranking->at_hand : NULL, scratch);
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

void forest_note_repeat(Forest *forest) {
    if (forest->relisted > 0) {
        forest->relisted--;
        return;
    }
    if (forest->merging || forest->terms_name_entries ||
        3 * ++forest->repeats < 2 * forest->listed + REPEATS_TOLERATED)
        return;
    forest->merging = arena_child(forest->store->arena);
    forest->listed = 0;
}

static Natural count_in_nodes(Forest *forest) {
    if (forest->is_paused)
        resume(forest, true);
    return forest->root ? node_count(forest->store->arena, forest->root) : (Natural){0};
}

/* A ranked search leaves out what it can, so the count has a search of its own. */
static const Natural *count_apart(Forest *forest) {
    const Search *const search = forest->search;
    SearchOptions options = search->options;
    options.ranks = false;
    options.patience = 0;
    options.expects_only_count = true;
    Forest *const counted =
        sequent_search(forest->store, forest->flat.original, &options, search->steps);
    const Natural count = counted->count ? *counted->count : count_in_nodes(counted);
    forest->bound = counted->bound;
    return COPY_ARRAY(search->arena, Natural, &count, 1);
}

Natural forest_count(Forest *forest) {
    if (!forest->count && forest->ranking)
        forest->count = count_apart(forest);
    if (!forest->count && forest->is_paused && forest->search->lowered)
        forest->count = count_by_lowering(forest->search);
    return forest->count ? *forest->count : count_in_nodes(forest);
}
