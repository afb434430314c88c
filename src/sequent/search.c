/* Solving a sequent, through the table. */
#include "sequent/search.h"

#include "sequent/coordination.h"
#include "sequent/lowered/search.h"

static void number_hypotheses(Search *search, Node *node) {
    uint32_t count = 0;
    for (Token *token = node->state.tokens; token < node->state.tokens + node->state.length;
         token++)
        if (token->kind == ITEM_TYPE)
            token->source = (uint16_t)count++;
    if (count > SOURCE_NUMBER)
        budget_stop(search->arena->budget, STOP_STACK);
    node->hypothesis_count = (uint16_t)count;
}

static bool is_ground(const Type *type) {
    return type->free_limit == 0 && type->bound_limit == 0;
}

/* The search ignores what constraints.c tests; this notes where there is something to test. */
static bool is_constraint(const Search *search, const Node *node, const Wiring *wiring) {
    const Inference *const inference = &wiring->inference;
    const Type *const type = inference->type;
    if (inference->move == MOVE_IDENTITY)
        return !search->variables_are_idle && (!is_ground(type) || !is_ground(node->state.goal));
    if ((inference->move == MOVE_RIGHT && type->kind == TYPE_ANAPHOR) ||
        shares_words(search->problem, inference))
        return true;
    return shares_context(wiring) &&
           (may_infer_brackets(&search->words, &node->state) || branches_share_term(type->kind) ||
            type->kind == TYPE_DIFFERENCE || varying_words_in(&search->words, &node->state) > 0);
}

static void take_edges(Search *search, Node *node, size_t first) {
    node->edge_count = (uint32_t)(search->edges.count - first);
    if (node->edge_count == 0)
        return;
    node->edges = COPY_ARRAY(search->arena, Edge, search->edges.items + first, node->edge_count);
    search->edges.count = first;
    for (const Edge *edge = node->edges;
         edge < node->edges + node->edge_count && !node->is_constrained; edge++) {
        node->is_constrained = is_constraint(search, node, edge->wiring);
        for (uint32_t i = 0; i < edge->wiring->premise_count; i++)
            node->is_constrained |= edge->premises[i]->is_constrained;
    }
}

/* Without ranks, any proof will do, so all that lies above a sequent with one is given up. */
Quest open_node(Search *search, Node *node, Cost floor, Cost allowance) {
    const Quest outer = search->quest;
    number_hypotheses(search, node);
    search->quest = (Quest){.allowance = allowance,
                            .floor = floor,
                            .cheapest = INFINITE_COST,
                            .missing = INFINITE_COST,
                            .in_hand = INFINITE_COST,
                            .node = node,
                            .first_infix = NO_INDEX,
                            .is_content = outer.is_content && !search->options.ranks};
    return outer;
}

void close_node(Search *search, Node *node, size_t first, const Quest *outer) {
    node->cheapest = search->quest.cheapest;
    node->missing = search->quest.missing;
    if (search->keeps_costs_only)
        node->first_infix = search->quest.first_infix;
    else
        take_edges(search, node, first);
    if (node->cheapest < INFINITE_COST && is_hurried(search))
        node->round = search->round;
    search->has_partial_nodes |= is_hurried(search);
    search->quest = *outer;
}

/* Nodes lie apart from the far more numerous edges, so that later passes touch few pages. */
static Node *keep(Search *search, const Node *node) {
    Node *const kept = COPY_ARRAY(search->memo.arena, Node, node, 1);
    kept->state.tokens =
        node->edges ? COPY_ARRAY(search->memo.arena, Token, node->state.tokens, node->state.length)
                    : NULL;
    return kept;
}

static const Natural *expand_into_count(Search *search, const State *state) {
    Natural *const outer = search->tally, *const count = NEW(search->scratch, Natural);
    search->tally = count;
    expand(search, state);
    search->tally = outer;
    return count;
}

/* NULL if there is no proof at any cost. */
static Node *solve_anew(Search *search, const State *state, Cost floor, Cost allowance) {
    budget_enter(search->arena->budget);
    const ArenaMark mark = arena_mark(search->scratch);
    const size_t first_edge = search->edges.count;
    Node node = {.state = *state};
    node.state.tokens = COPY_ARRAY(search->scratch, Token, state->tokens, state->length);
    const Quest outer = open_node(search, &node, floor, allowance);
    const Natural *const count = search->tally ? expand_into_count(search, &node.state) : NULL;
    if (!count)
        expand(search, &node.state);
    if (search->lowering)
        expand_lowered(search, &node.state);
    close_node(search, &node, first_edge, &outer);
    Node *const kept =
        cheaper(node.cheapest, node.missing) < INFINITE_COST ? keep(search, &node) : NULL;
    if (kept && count)
        natural_add(search->memo.arena, &annotations_of(search->memo.arena, kept)->count, count);
    arena_release(search->scratch, mark);
    return kept;
}

/* Prices are prepared once the search has taken as long as they will. If there are too many entries
 * for them, the plain order test must do. */
static Cost floor_by_order(Search *search, const State *state) {
    if ((search->order && !order_admits(search->order, state)) ||
        (search->outline && focused_token(state) == NO_INDEX &&
         !outline_admits(search->outline, state)))
        return INFINITE_COST;
    if (*search->steps >= search->prices_at) {
        search->prices_at = UINT64_MAX;
        search->prices = prices_survey(search->arena, &search->words, search->regrets);
        search->order = search->prices ? NULL : order_survey(search->arena, &search->words);
    }
    return search->prices && focused_token(state) == NO_INDEX ? price_of(search->prices, state) : 0;
}

/* A node that says only that no proof is cheaper than so much. */
static Node *node_of_floor(Search *search, Cost floor) {
    return floor < INFINITE_COST
               ? keep(search, &(Node){.cheapest = INFINITE_COST, .missing = floor})
               : NULL;
}

static Node *solve_above(Search *search, const State *state, Cost floor, Cost allowance) {
    Cost bound = floor_by_order(search, state);
    if (search->lowering && bound <= allowance) {
        const Cost easier = floor_of_easier(search, state, allowance);
        bound = easier > bound ? easier : bound;
    }
    return bound > allowance ? node_of_floor(search, bound)
                             : solve_anew(search, state, bound > floor ? bound : floor, allowance);
}

static Cost floor_of_node(const Node *node) {
    return node ? cheaper(node->cheapest, node->missing) : INFINITE_COST;
}

/* Whether a node from the table has what is asked for. */
static bool suffices(const Search *search, const Node *node, Cost allowance) {
    if (floor_of_node(node) > allowance)
        return true;
    if (node->cheapest <= allowance && is_hurried(search))
        return node->round == 0 || node->round == search->round;
    return node->round == 0 && node->missing > allowance;
}

static Solution solution_of(Node *node, Cost allowance) {
    return node && node->cheapest <= allowance ? (Solution){node, node->missing}
                                               : (Solution){NULL, floor_of_node(node)};
}

Solution solve_within(Search *search, const State *state, Cost floor, Cost allowance) {
    if (search->options.no_table)
        return solution_of(solve_above(search, state, floor, allowance), allowance);
    const MemoPlace place = memo_place(&search->memo, state);
    Memory known;
    const bool is_known = memo_recall(place, &known);
    if (is_known && (!search->has_partial_nodes || suffices(search, known.node, allowance))) {
        search->bounds_met += known.is_bounded;
        return search->has_partial_nodes ? solution_of(known.node, allowance)
                                         : (Solution){known.node, INFINITE_COST};
    }
    if (is_known && floor_of_node(known.node) > floor)
        floor = floor_of_node(known.node);
    const uint64_t bounds_met = search->bounds_met;
    Node *const node = solve_above(search, state, floor, allowance);
    if (node || search->options.ranks || !is_cut_short(search))
        memo_record(&search->memo, place, (Memory){node, search->bounds_met != bounds_met});
    return solution_of(node, allowance);
}

Node *solve(Search *search, const State *state) {
    const Solution solution = solve_within(search, state, 0, allowance_of(search));
    if (!solution.node || solution.node->round == 0)
        note_missing(search, solution.missing);
    return solution.node;
}

Node *solve_fully(Search *search, const State *state) {
    const uint64_t hurry_at = search->hurry_at;
    search->hurry_at = UINT64_MAX;
    Node *const node = solve_within(search, state, 0, ANY_COST).node;
    search->hurry_at = hurry_at;
    return node;
}

Cost floor_at_sight(Search *search, const State *state) {
    if (search->options.no_table)
        return floor_by_order(search, state);
    const MemoPlace place = memo_place(&search->memo, state);
    Memory known;
    if (memo_recall(place, &known))
        return known.is_bounded ? 0 : floor_of_node(known.node);
    const Cost floor = floor_by_order(search, state);
    if (floor > 0 || search->prices)
        memo_record(&search->memo, place, (Memory){node_of_floor(search, floor), false});
    return floor;
}
