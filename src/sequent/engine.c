#include "sequent/constraints.h"

static uint32_t token_of_word(const State *state, uint32_t word) {
    for (uint32_t i = 0; i < state->length; i++)
        if (state->tokens[i].kind == ITEM_WORD && state->tokens[i].from <= word &&
            word < state->tokens[i].to)
            return i;
    return NO_INDEX;
}

/* Whether a word that is passed over here has no entry left. */
static bool is_last_chance(const Search *search, uint32_t assignment, uint32_t word) {
    const Words *const words = &search->words;
    if (assignment + 1 < words->first[word + 1])
        return false;
    for (uint32_t i = assignment; i-- > 0;) {
        const Assignment *const other = &search->problem->assignments[i];
        if (!words->is_early[i] && other->spans[other->span_count - 1].to > word)
            return false;
    }
    return true;
}

static Node *choose_early_entries(Search *search, const State *state, uint32_t next);

/* False if the sequent cannot do without one of the early entries from `next` on. */
static bool try_each_early_entry(Search *search, const State *state, uint32_t next) {
    for (uint32_t i = next; i < search->problem->assignment_count; i++) {
        const Assignment *const assignment = &search->problem->assignments[i];
        const uint32_t word = assignment->spans[0].from;
        uint32_t at = search->words.is_early[i] ? token_of_word(state, word) : NO_INDEX;
        if (at == NO_INDEX)
            continue;
        State chosen;
        Node *node = NULL;
        if (words_choose(search->scratch, state, assignment, &at, &chosen) &&
            is_admissible(search, &chosen))
            node = choose_early_entries(search, &chosen, i + 1);
        const Inference choice = {.move = MOVE_CHOOSE,
                                  .type = assignment->type,
                                  .hypothesis = NO_INDEX,
                                  .assignment = i,
                                  .kept_goals = 1};
        if (node)
            add_edge(&(Step){.search = search, .inference = choice}, &chosen, &node, 1);
        if (is_last_chance(search, i, word))
            return false;
    }
    return true;
}

static Node *choose_early_entries(Search *search, const State *state, uint32_t next) {
    budget_enter(search->arena->budget);
    const ArenaMark mark = arena_mark(search->scratch);
    const size_t first_edge = search->edges.count;
    Node node = {.state = *state};
    node.state.tokens = COPY_ARRAY(search->arena, Token, state->tokens, state->length);
    number_hypotheses(search, &node);
    const Node *const rest =
        try_each_early_entry(search, &node.state, next) ? solve(search, state) : NULL;
    for (uint32_t i = 0; rest && i < rest->edge_count; i++)
        PUSH(search->arena, search->edges, rest->edges[i]);
    take_edges(search, &node, first_edge);
    arena_release(search->scratch, mark);
    return node.edge_count > 0 ? COPY_ARRAY(search->arena, Node, &node, 1) : NULL;
}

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
 * unit's left rule where it may leave an antecedent empty. Only plain search is complete there. */
static bool defeats_focusing(const Search *search) {
    return (search->differences_are_fragile &&
            (search->kinds.left & (KIND(TYPE_PLUS) | KIND(TYPE_JOIN)))) ||
           (search->problem->forbids_empty_antecedents && (search->kinds.left & UNITS));
}

static void settle_options(Search *search) {
    SearchOptions *const options = &search->options;
    search->prunes_by_counts = !options->no_prune && search->words.has_counts;
    search->order = options->no_prune ? NULL : order_survey(search->arena, &search->words);
    search->differences_are_fragile = has_fragile_difference(search);
    if (defeats_focusing(search))
        options->discipline = DISCIPLINE_PLAIN;
    if (options->discipline == DISCIPLINE_UNIFORM || options->discipline == DISCIPLINE_PLAIN) {
        options->positive_bias = false;
        options->bias_exception_count = 0;
    }
    search->positive_atoms = options->positive_bias ? UINT64_MAX : 0;
    for (uint32_t i = 0; i < options->bias_exception_count; i++) {
        const Atom *const atom = atom_find(search->forest->store, options->bias_exceptions[i]);
        search->positive_atoms |= atom ? atom_bit(atom) : 0;
    }
}

Forest *sequent_search(Store *store, const Problem *problem, const SearchOptions *options,
                       uint64_t *steps) {
    Arena *const arena = store->arena;
    Forest *const forest = NEW(arena, Forest);
    forest->store = store;
    forest->problem = problem;
    Search search = {.forest = forest,
                     .problem = problem,
                     .options = *options,
                     .arena = arena,
                     .scratch = arena_child(arena),
                     .term_scratch = arena_child(arena),
                     .memo = {.arena = arena_child(arena)},
                     .kinds = problem_kinds(problem),
                     .last_wirings =
                         NEW_ARRAY(arena, const Wiring *, problem->assignment_count + 1)};
    search.steps = steps;
    words_init(&search.words, arena, problem, search.kinds);
    settle_options(&search);
    index_heads(&search);

    const State state = words_state(arena, problem);
    if (is_admissible(&search, &state))
        forest->root = search.words.has_early ? choose_early_entries(&search, &state, 0)
                                              : solve(&search, &state);
    if (forest->root && forest->root->is_constrained && !options->ignore_features)
        forest->root = apply_constraints(&search, forest->root);
    return forest;
}

bool forest_has_proof(const Forest *forest) {
    return forest->root != NULL;
}

const char *forest_bound(const Forest *forest) {
    return forest->bound;
}
