/* Choosing the entries that cannot wait for a focus; words.c says which those are. */
#include "sequent/search.h"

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
            return;
    }
}

Node *choose_early_entries(Search *search, const State *state, uint32_t next) {
    if (search->order && !order_admits(search->order, state))
        return NULL;
    budget_enter(search->arena->budget);
    const ArenaMark mark = arena_mark(search->scratch);
    const size_t first_edge = search->edges.count;
    Node node = {.state = *state};
    node.state.tokens = COPY_ARRAY(search->arena, Token, state->tokens, state->length);
    number_hypotheses(search, &node);
    const Node *const rest = needs_early_entry(search, state, next) ? NULL : solve(search, state);
    for (uint32_t i = 0; rest && i < rest->edge_count; i++)
        PUSH(search->arena, search->edges, rest->edges[i]);
    try_each_early_entry(search, &node.state, next);
    take_edges(search, &node, first_edge);
    arena_release(search->scratch, mark);
    return node.edge_count > 0 ? COPY_ARRAY(search->arena, Node, &node, 1) : NULL;
}
