#include "sequent/extract.h"
#include "sequent/lowered/start.h"
#include "sequent/rank/ranking.h"
#include "sequent/rounds.h"

/* Merging normalises every subproof, which pays only when most proofs repeat a reading. */
enum { REPEATS_TOLERATED = 16 };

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

static void search_for_count(Search *search) {
    Forest *const forest = search->forest;
    forest->count = search->lowered ? count_by_lowering(search) : NULL;
    if (!forest->count && may_drop_edges(search))
        search->tally = NEW(search->arena, Natural);
    forest->lacks_edges = forest->count || search->tally;
    if (!forest->count)
        search_rounds(search, search->tally ? 0 : search->options.patience);
}

Forest *sequent_search(Store *store, const Problem *problem, const SearchOptions *options,
                       uint64_t *steps) {
    Search *const search = search_prepare(store, problem, options, steps);
    Forest *const forest = search->forest;
    if (options->ranks)
        rank_first(search);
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
    while (!ranking_is_over(forest->ranking)) {
        const Proof *const proof = ranked_proof(forest);
        if (proof)
            return proof;
        resume(forest, false);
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
