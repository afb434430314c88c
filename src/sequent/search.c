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
           (branches_share_term(type->kind) || type->kind == TYPE_DIFFERENCE ||
            varying_words_in(&search->words, &node->state) > 0);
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
    search->quest = (Quest){allowance,     floor,    INFINITE_COST,
                            INFINITE_COST, NO_INDEX, outer.is_content && !search->options.ranks};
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

/* Prices are prepared once the search has taken as long as they will. */
static Cost floor_by_order(Search *search, const State *state) {
    if (search->order && !order_admits(search->order, state))
        return INFINITE_COST;
    if (*search->steps >= search->prices_at) {
        search->prices_at = UINT64_MAX;
        search->prices = prices_survey(search->arena, &search->words, search->regrets);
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
    if (is_known && suffices(search, known.node, allowance)) {
        search->bounds_met += known.is_bounded;
        return solution_of(known.node, allowance);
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

Cost floor_of(Search *search, const State *state, Cost allowance) {
    const Cost floor =
        search->favourites && !search->prices ? least_regret(search->favourites, state) : 0;
    if (floor > allowance || !search->lowered)
        return floor;
    const Cost lowered = lowered_floor(search->lowered, state, allowance);
    return lowered > floor ? lowered : floor;
}

/* What the table or the order says of a premise without a search. The table remembers that too. */
static Cost floor_at_sight(Search *search, const State *state) {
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

bool is_admissible(const Search *search, const State *state) {
    if (state->length + state->floats == 0 && search->problem->forbids_empty_antecedents)
        return false;
    return !search->prunes_by_counts || counts_balance(search->words.counts_before, state);
}

/* I ⇒ I holds under Lambek's restriction too, though its proof passes through ⇒ I. */
static bool is_unit_identity(const Step *step) {
    return step->inference.type->kind == TYPE_I && step->state->goal->kind == TYPE_I &&
           step->state->length == 1;
}

void attempt(const Step *step, State *premises, uint32_t count) {
    if (step->state->floats > 0)
        share_floats(step, premises, count);
    else
        attempt_as_given(step, premises, count);
}

void attempt_as_given(const Step *step, State *premises, uint32_t count) {
    budget_tick(step->search->arena->budget);
    if (is_cut_short(step->search))
        return;
    ++*step->search->steps;
    for (uint32_t i = 0; i < count; i++)
        if (!is_admissible(step->search, &premises[i]) && !is_unit_identity(step))
            return;
    place_focus(step, premises, count);
}

void attempt_branches(const Step *step, State premises[2]) {
    const ProblemKinds kinds = step->search->kinds;
    if (branches_share_term(step->inference.type->kind) && (kinds.left & kinds.right & UNITS))
        premises[0].may_keep_units = premises[1].may_keep_units = true;
    attempt(step, premises, 2);
}

static bool same_inference(const Inference *a, const Inference *b) {
    return a->type == b->type && a->move == b->move && a->variant == b->variant &&
           a->hypothesis == b->hypothesis && a->is_focused == b->is_focused &&
           a->instance == b->instance && a->context_left == b->context_left &&
           a->context_right == b->context_right && a->kept_goals == b->kept_goals;
}

static const Wiring *wire(const Step *step, const State *premises, uint32_t count) {
    Search *const search = step->search;
    uint32_t source_count = 0;
    for (uint32_t i = 0; i < count; i++)
        for (uint32_t at = 0; at < premises[i].length; at++)
            source_count += premises[i].tokens[at].kind == ITEM_TYPE;
    const ArenaMark mark = arena_mark(search->arena);
    Wiring *const wiring =
        arena_allocate(search->arena, sizeof(Wiring) + source_count * sizeof(uint16_t));
    *wiring = (Wiring){step->inference, count, source_count};
    uint16_t *source = wiring->sources;
    for (uint32_t i = 0; i < count; i++)
        for (const Token *token = premises[i].tokens;
             token < premises[i].tokens + premises[i].length; token++)
            if (token->kind == ITEM_TYPE)
                *source++ = token->source;

    const uint32_t assignment = step->inference.assignment;
    const Wiring **const last = &search->last_wirings[assignment == NO_INDEX ? 0 : assignment + 1];
    if (*last && (*last)->premise_count == count && (*last)->source_count == source_count &&
        same_inference(&(*last)->inference, &step->inference) &&
        memcmp((*last)->sources, wiring->sources, source_count * sizeof *source) == 0)
        arena_release(search->arena, mark);
    else
        *last = wiring;
    return *last;
}

static Cost own_cost(const Step *step, const State *premises, uint32_t count) {
    return regret_of(step->search, step->inference.assignment) +
           (step->search->regrets && count > 0 && has_empty_argument(&step->inference, premises));
}

/* Premises that share words do not pay for them twice, so only the dearest is sure to count. What a
 * difference excludes costs nothing. */
static void note_cost(const Step *step, const State *premises, Node *const *nodes, uint32_t count) {
    Quest *const quest = &step->search->quest;
    const bool shares = step->search->regrets && inference_shares_context(&step->inference, count);
    Cost cost = 0;
    for (uint32_t i = 0; step->search->regrets && i < count; i++) {
        cost = !shares                     ? cost + nodes[i]->cheapest
               : nodes[i]->cheapest > cost ? nodes[i]->cheapest
                                           : cost;
        if (step->inference.type->kind == TYPE_DIFFERENCE)
            break;
    }
    cost += own_cost(step, premises, count);
    quest->cheapest = cheaper(quest->cheapest, cost);
    quest->is_content |= cost <= quest->floor;
}

void add_edge(const Step *step, const State *premises, Node *const *nodes, uint32_t count) {
    Search *const search = step->search;
    note_cost(step, premises, nodes, count);
    if (search->keeps_costs_only) {
        search->quest.first_infix = first_infix_of_edge(step, premises, nodes, count);
        return;
    }
    if (search->tally) {
        add_proofs(search->arena, search->tally, nodes, count);
        return;
    }
    const Wiring *const wiring = wire(step, premises, count);
    const Edge edge = {wiring, RAW_ARRAY(search->arena, Node *, count)};
    for (uint32_t i = 0; i < count; i++)
        edge.premises[i] = nodes[i];
    PUSH(search->arena, search->edges, edge);
}

/* False if the premises cannot be had for what is left of the allowance. */
static bool find_floors(const Step *step, const State *premises, uint32_t count, bool shares,
                        Cost *floors) {
    Search *const search = step->search;
    const Cost allowance = allowance_of(search);
    Cost sum = own_cost(step, premises, count), total = sum;
    for (uint32_t i = 0; i < count && total <= allowance; i++) {
        floors[i] = floor_of(search, &premises[i], allowance - sum);
        if (i + 1 < count && floors[i] <= allowance - sum) {
            const Cost seen = floor_at_sight(search, &premises[i]);
            floors[i] = seen > floors[i] ? seen : floors[i];
        }
        total = cost_sum(sum, floors[i]);
        sum = shares ? sum : total;
    }
    if (total > allowance)
        note_missing(search, total);
    return total <= allowance;
}

/* Each premise may have what the others leave. */
static void share_allowance(const Step *step, const State *premises, uint32_t count) {
    Search *const search = step->search;
    const bool shares = inference_shares_context(&step->inference, count);
    const Cost allowance = allowance_of(search);
    Cost costs[MOST_PREMISES] = {0}, total = own_cost(step, premises, count);
    if (!find_floors(step, premises, count, shares, costs))
        return;
    for (uint32_t i = 0; !shares && i < count; i++)
        total += costs[i];
    Node *nodes[MOST_PREMISES];
    Cost missing = INFINITE_COST;
    for (uint32_t i = count; i-- > 0;) {
        const Cost others = shares ? total : total - costs[i];
        const Solution solution = solve_within(search, &premises[i], costs[i], allowance - others);
        if (!solution.node) {
            note_missing(search, cost_sum(others, solution.missing));
            return;
        }
        missing = cheaper(missing, cost_sum(others, solution.missing));
        nodes[i] = solution.node;
        total = shares ? total : others + solution.node->cheapest;
    }
    note_missing(search, missing);
    add_edge(step, premises, nodes, count);
}

/* The last premise goes first: under a left focus it is the one that must end in the goal. */
void solve_premises(const Step *step, const State *premises, uint32_t count) {
    Search *const search = step->search;
    if (search->regrets || search->lowered) {
        share_allowance(step, premises, count);
        return;
    }
    Node *nodes[MOST_PREMISES];
    for (uint32_t i = 0; search->order && i + 1 < count; i++)
        if (floor_at_sight(search, &premises[i]) == INFINITE_COST)
            return;
    for (uint32_t i = count; i-- > 0;) {
        nodes[i] = solve_within(search, &premises[i], 0, 0).node;
        if (!nodes[i])
            return;
    }
    add_edge(step, premises, nodes, count);
}

void conclude(const Step *step, const State *premises, uint32_t count) {
    if (step->search->lowering)
        conclude_lowered(step, premises, count);
    else
        solve_premises(step, premises, count);
}
