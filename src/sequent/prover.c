#include "base/weight.h"
#include "sequent/constraints.h"
#include "sequent/extract.h"

enum { GROWTH_OF_ROUNDS = 4 };

/* Merging normalises every subproof, which pays only when most proofs repeat a reading. */
enum { REPEATS_TOLERATED = 16 };

static bool subtracts_only_unit(Budget *budget, const Type *type) {
    if (!type || !((type->same | type->opposite) & KIND(TYPE_DIFFERENCE)))
        return true;
    budget_enter(budget);
    return (type->kind != TYPE_DIFFERENCE || type->right->kind == TYPE_I) &&
           subtracts_only_unit(budget, type->left) && subtracts_only_unit(budget, type->right);
}

/* Γ ⇒ I only asks whether Γ is empty, as long as no unit can vanish from Γ. */
static bool has_fragile_difference(const Search *search) {
    if (!(search->kinds.right & KIND(TYPE_DIFFERENCE)))
        return false;
    bool is_robust = !(search->kinds.left & UNITS) &&
                     subtracts_only_unit(search->arena->budget, search->problem->goal);
    for (uint32_t i = 0; is_robust && i < search->problem->assignment_count; i++)
        is_robust =
            subtracts_only_unit(search->arena->budget, search->problem->assignments[i].type);
    return !is_robust;
}

/* In two corners a rule that focusing counts as reversible is not: ⊕L below a difference, and a
 * unit's left rule where it may leave an antecedent or a member of a list empty. Only plain search
 * is complete there. */
static bool defeats_focusing(const Search *search) {
    const bool counts_units =
        search->problem->forbids_empty_antecedents || (search->kinds.right & KIND(TYPE_LIST));
    return (search->differences_are_fragile && (search->kinds.left & DISJUNCTIONS)) ||
           (counts_units && (search->kinds.left & UNITS));
}

static bool finds_categories(const Search *search) {
    return (search->kinds.left & KIND(TYPE_FORALL_TYPE)) ||
           (search->kinds.right & KIND(TYPE_EXISTS_TYPE));
}

/* The category that is found for a variable is made of the sequent at hand. It would depend on the
 * order of the rules, so that is fixed. */
static void settle_discipline(Search *search) {
    const Discipline asked = search->options.discipline;
    const char *caveat = NULL;
    if (defeats_focusing(search)) {
        search->options.discipline = DISCIPLINE_PLAIN;
        caveat = "every discipline searches this input as plain does, since focusing would lose "
                 "readings";
    } else if (finds_categories(search)) {
        search->options.discipline = DISCIPLINE_FOCUSED;
        caveat = "every discipline searches this input as focused does, since it has a category "
                 "variable";
    }
    if (asked != DISCIPLINE_FOCUSED && asked != search->options.discipline)
        search->forest->caveat = caveat;
}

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

static void settle_options(Search *search) {
    SearchOptions *const options = &search->options;
    search->prunes_by_counts = !options->no_prune && search->words.has_counts;
    search->order = options->no_prune ? NULL : order_survey(search->arena, &search->words);
    search->differences_are_fragile = has_fragile_difference(search);
    settle_discipline(search);
    if (options->discipline == DISCIPLINE_UNIFORM || options->discipline == DISCIPLINE_PLAIN ||
        finds_categories(search)) {
        options->positive_bias = false;
        options->bias_exception_count = 0;
    }
    /* A pause needs the table, and a bound on category variables must be known from the start. */
    if (options->no_table || ((search->kinds.left | search->kinds.right) & TYPE_QUANTIFIERS))
        options->patience = 0;
    search->positive_atoms = options->positive_bias ? UINT64_MAX : 0;
    for (uint32_t i = 0; i < options->bias_exception_count; i++) {
        const Atom *const atom = atom_find(search->forest->store, options->bias_exceptions[i]);
        search->positive_atoms |= atom ? atom_bit(atom) : 0;
    }
}

/* A round hurries after so many steps. If features defeat the proofs that it has found, the next
 * one begins at once. What a round has searched to the end stays in the table. */
static void search_rounds(Search *search, uint64_t patience) {
    Forest *const forest = search->forest;
    const State state = words_state(search->arena, search->problem);
    do {
        search->round++;
        search->hurry_at = patience ? GROWTH_OF_ROUNDS * *search->steps + patience : UINT64_MAX;
        Node *root = !is_admissible(search, &state) ? NULL
                     : search->words.has_early      ? choose_early_entries(search, &state, 0)
                                                    : solve(search, &state);
        forest->paused = root && root->round != 0 ? search : NULL;
        if (root && root->is_constrained && !search->options.ignore_features)
            root = apply_constraints(search, root);
        forest->root = root;
    } while (!forest->root && forest->paused);
}

Forest *sequent_search(Store *store, const Problem *problem, const SearchOptions *options,
                       uint64_t *steps) {
    Arena *const arena = store->arena;
    Forest *const forest = NEW(arena, Forest);
    forest->store = store;
    forest->problem = problem;
    forest->ranks = options->ranks;
    Search *const search = RAW_ARRAY(arena, Search, 1);
    *search =
        (Search){.forest = forest,
                 .problem = problem,
                 .options = *options,
                 .arena = arena,
                 .scratch = arena_child(arena),
                 .term_scratch = arena_child(arena),
                 .memo = {.arena = arena_child(arena)},
                 .kinds = problem_kinds(problem),
                 .last_wirings = NEW_ARRAY(arena, const Wiring *, problem->assignment_count + 1)};
    search->steps = steps;
    words_init(&search->words, arena, problem, search->kinds);
    forest->words = &search->words;
    settle_options(search);
    index_heads(search);
    if (options->expects_only_count && may_drop_edges(search)) {
        search->tally = NEW(arena, Natural);
        forest->without_edges = search;
    }
    search_rounds(search, search->tally ? 0 : search->options.patience);
    return forest;
}

/* Goes on with a paused search: for longer than it has run so far, or to the end. */
static void resume(Forest *forest, bool to_the_end) {
    Arena *const merging = forest->merging;
    forest->merging = NULL; /* ⊓R and ⊔L pair all proofs of their premises */
    search_rounds(forest->paused, to_the_end ? 0 : forest->paused->options.patience);
    forest->merging = merging;
    forest->relisted += forest->listed;
    forest->listed = 0;
}

/* Searches again, for a forest that was only counted. */
static void restore_edges(Forest *forest) {
    Search *const search = forest->without_edges;
    forest->without_edges = NULL;
    search->tally = NULL;
    search->memo = (Memo){.arena = search->memo.arena};
    search_rounds(search, search->options.patience);
}

bool forest_is_paused(const Forest *forest) {
    return forest->paused != NULL;
}

bool forest_has_proof(const Forest *forest) {
    return forest->root != NULL;
}

const char *forest_bound(const Forest *forest) {
    return forest->bound;
}

const char *forest_caveat(const Forest *forest) {
    return forest->caveat;
}

const Term *forest_next(Forest *forest, Arena *scratch) {
    if (forest->without_edges)
        restore_edges(forest);
    forest->current = forest->root ? node_proof(forest, forest->root, forest->listed++) : NULL;
    if (!forest->current && forest->paused) {
        resume(forest, false);
        return forest_next(forest, scratch);
    }
    return forest->current ? proof_term(forest, scratch, forest->current) : NULL;
}

const Term *forest_best_so_far(Forest *forest, Arena *scratch) {
    return forest->current ? proof_term(forest, scratch, forest->current) : NULL;
}

const Weighing *forest_weighing(const Forest *forest, Arena *scratch) {
    const Problem *const problem = forest->problem;
    if (!forest->ranks)
        return NULL;
    uint32_t *const choices = RAW_ARRAY(scratch, uint32_t, problem->word_count);
    proof_choices(forest, forest->current, choices);
    Weighing *const weighing = NEW(scratch, Weighing);
    Cost cost = 0;
    for (uint32_t word = 0; word < problem->word_count; word++) {
        const Assignment *const assignment = &problem->assignments[choices[word]];
        if (assignment->spans[0].from != word)
            continue;
        cost += weight_cost(assignment_weight(assignment));
        choices[weighing->count++] = choices[word];
    }
    weighing->assignments = choices;
    weighing->score = cost_score(cost);
    return weighing;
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

Natural forest_count(Forest *forest) {
    if (forest->paused)
        resume(forest, true);
    return forest->root ? node_count(forest->store->arena, forest->root) : (Natural){0};
}
