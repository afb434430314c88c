/* What a search works out about its problem before it begins. */
#include "logic/variables.h"
#include "sequent/fallback.h"
#include "sequent/stoup/stoup.h"

/* The rules for units and products must be free to come first, as they do under these two
 * disciplines unless the goal is a difference. */
static bool may_flatten(const Search *search) {
    const SearchOptions *const options = &search->options;
    return !options->no_prune && !search->infers_brackets &&
           !(search->problem->goal->same & KIND(TYPE_DIFFERENCE)) &&
           (options->discipline == DISCIPLINE_FOCUSED || options->discipline == DISCIPLINE_STRONG);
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

static void index_heads(Search *search) {
    const uint32_t count = search->problem->assignment_count;
    search->head_atoms = NEW_ARRAY(search->arena, uint64_t, count);
    for (uint32_t i = 0; i < count; i++) {
        const Type *const type = search->problem->assignments[i].type;
        const bool may_end_open = (type->spine & (SPINE_ENDS_OPEN | SPINE_PASSES_BOX)) ||
                                  (type->targets & search->positive_atoms);
        const bool is_infix = type->spine & SPINE_TAKES_AROUND;
        if (is_infix && !search->infix_atoms)
            search->infix_atoms = NEW_ARRAY(search->arena, uint64_t, count);
        if (!search->words.is_early[i])
            (is_infix ? search->infix_atoms : search->head_atoms)[i] =
                may_end_open ? UINT64_MAX : type->targets;
    }
}

static bool variables_are_idle(const Search *search) {
    const KindSet binding = QUANTIFIERS | KIND(TYPE_ANAPHOR) | KIND(TYPE_DIFFERENCE) |
                            KIND(TYPE_LIST) | KIND(TYPE_BANG);
    const Problem *const problem = search->problem;
    Budget *const budget = search->arena->budget;
    bool are_idle = !problem->is_bare_sequent && !(search->kinds.left & (binding | DISJUNCTIONS)) &&
                    !(search->kinds.right & (binding | CONJUNCTIONS)) &&
                    !variables_of(budget, problem->goal).repeated;
    for (uint32_t i = 0; are_idle && i < problem->assignment_count; i++)
        are_idle = problem->assignments[i].type->free_limit == 0 ||
                   !variables_of(budget, problem->assignments[i].type).repeated;
    return are_idle;
}

static void settle_options(Search *search) {
    SearchOptions *const options = &search->options;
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

static void take_problem(Search *search, Flat flat) {
    Forest *const forest = search->forest;
    forest->flat = flat;
    forest->problem = search->problem = flat.problem;
    forest->words = &search->words;
    if (flat.parts)
        search->kinds = problem_kinds(flat.problem);
    search->regrets = flat.regrets;
    search->has_partial_nodes = flat.regrets != NULL;
    search->last_wirings =
        NEW_ARRAY(search->arena, const Wiring *, flat.problem->assignment_count + 1);
    words_init(&search->words, search->arena, flat.problem, search->kinds);
    search->prunes_by_counts = !search->options.no_prune && search->words.counts_before;
    if (search->prunes_by_counts && has_regrets(flat.problem, search->regrets))
        search->favourites = favourites_of(search->arena, &search->words, search->regrets);
    search->last_balances =
        search->prunes_by_counts && !flat.problem->forbids_empty_antecedents &&
        !search->has_stoups && !((search->kinds.left | search->kinds.right) & TYPE_QUANTIFIERS) &&
        count_is_exact(&search->words.counts_before[flat.problem->word_count]) &&
        count_is_exact(&flat.problem->goal->count);
    search->variables_are_idle = variables_are_idle(search);
    if (search->has_stoups && search->infers_brackets)
        limit_inferred_domains(search);
}

Search *search_new(Store *store, const Problem *problem, const Cost *regrets,
                   const SearchOptions *options, uint64_t *steps) {
    Arena *const arena = store->arena;
    Search *const search = RAW_ARRAY(arena, Search, 1);
    *search = (Search){.forest = NEW(arena, Forest),
                       .problem = problem,
                       .prices_at = UINT64_MAX,
                       .lenient_at = regrets ? UINT64_MAX : 0,
                       .give_up_at = UINT64_MAX,
                       .options = *options,
                       .arena = arena,
                       .scratch = arena_child(arena),
                       .term_scratch = arena_child(arena),
                       .memo = {.arena = arena_child(arena)},
                       .kinds = problem_kinds(problem)};
    search->steps = steps;
    search->forest->store = store;
    search->forest->search = search;
    search->has_stoups = search->kinds.left & KIND(TYPE_BANG);
    search->infers_brackets = infers_brackets(problem, search->kinds);
    search->differences_are_fragile = has_fragile_difference(arena->budget, problem, search->kinds);
    settle_discipline(search);
    settle_options(search);
    take_problem(search, may_flatten(search) ? flatten(arena, problem, regrets)
                                             : unflattened(problem, regrets));
    index_heads(search);
    return search;
}

void search_by_order(Search *search) {
    if (search->has_stoups || search->infers_brackets)
        search->outline =
            outline_new(search->arena, &search->words, search->options.ignore_features);
    search->tests_features_early =
        search->outline && !search->lowering && !search->options.ignore_features;
    if (search->favourites)
        search->prices_at =
            *search->steps + within_patience(search, prices_effort(search->problem));
    else if (!search->outline)
        search->order = order_survey(search->arena, &search->words);
}
