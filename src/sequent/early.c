/* Choosing the entries that cannot wait for a focus; words.c says which those are. */
#include "sequent/search.h"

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

static bool needs_early_entry(const Search *search, const State *state, uint32_t next) {
    for (uint32_t i = next; i < search->problem->assignment_count; i++) {
        const uint32_t word = search->problem->assignments[i].spans[0].from;
        if (search->words.is_early[i] && token_of_word(state, word) != NO_INDEX &&
            is_last_chance(search, i, word))
            return true;
    }
    return false;
}

static void try_each_early_entry(Search *search, const State *state, uint32_t next) {
    for (uint32_t i = next; i < search->problem->assignment_count && !is_cut_short(search); i++) {
        const Assignment *const assignment = &search->problem->assignments[i];
        const uint32_t word = assignment->spans[0].from;
        uint32_t at = search->words.is_early[i] ? token_of_word(state, word) : NO_INDEX;
        if (at == NO_INDEX)
            continue;
        State chosen;
        const Cost regret = regret_of(search, i);
        Solution solution = {NULL, INFINITE_COST};
        if (words_choose(search->scratch, state, assignment, &at, &chosen) &&
            is_admissible(search, &chosen))
            solution = choose_early_entries(search, &chosen, i + 1, allowance_of(search) - regret);
        note_missing(search, cost_sum(regret, solution.missing));
        const Inference choice = {.move = MOVE_CHOOSE,
                                  .type = assignment->type,
                                  .hypothesis = NO_INDEX,
                                  .assignment = i,
                                  .kept_goals = 1};
        if (solution.node)
            add_edge(&(Step){.search = search, .inference = choice}, &chosen, &solution.node, 1);
        if (is_last_chance(search, i, word))
            return;
    }
}

static void choose_no_more(Search *search, const State *state) {
    const Node *const rest = solve(search, state);
    if (!rest)
        return;
    for (uint32_t i = 0; i < rest->edge_count; i++)
        PUSH(search->arena, search->edges, rest->edges[i]);
    search->quest.cheapest = search->quest.in_hand = rest->cheapest;
    search->quest.is_content |= rest->cheapest <= search->quest.floor;
}

Solution choose_early_entries(Search *search, const State *state, uint32_t next, Cost allowance) {
    const Cost floor = search->order && !order_admits(search->order, state)
                           ? INFINITE_COST
                           : floor_of(search, state, allowance);
    if (floor > allowance)
        return (Solution){NULL, floor};
    budget_enter(search->arena->budget);
    const ArenaMark mark = arena_mark(search->scratch);
    const size_t first_edge = search->edges.count;
    Node node = {.state = *state};
    node.state.tokens = COPY_ARRAY(search->arena, Token, state->tokens, state->length);
    const Quest outer = open_node(search, &node, floor, allowance);
    if (!needs_early_entry(search, state, next))
        choose_no_more(search, state);
    try_each_early_entry(search, &node.state, next);
    close_node(search, &node, first_edge, &outer);
    arena_release(search->scratch, mark);
    return (Solution){node.edge_count > 0 ? COPY_ARRAY(search->arena, Node, &node, 1) : NULL,
                      node.missing};
}
