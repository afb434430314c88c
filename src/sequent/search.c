#include "sequent/search.h"

#include "sequent/coordination.h"

void number_hypotheses(Search *search, Node *node) {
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
        return !is_ground(type) || !is_ground(node->state.goal);
    if ((inference->move == MOVE_RIGHT && type->kind == TYPE_ANAPHOR) ||
        shares_words(search->problem, inference))
        return true;
    return shares_context(wiring) &&
           (branches_share_term(type->kind) || type->kind == TYPE_DIFFERENCE ||
            varying_words_in(&search->words, &node->state) > 0);
}

void take_edges(Search *search, Node *node, size_t first) {
    node->edge_count = (uint32_t)(search->edges.count - first);
    if (node->edge_count == 0)
        return;
    node->edges = COPY_ARRAY(search->arena, Edge, search->edges.items + first, node->edge_count);
    search->edges.count = first;
    node->round = is_hurried(search) ? search->round : 0;
    search->has_hurried |= is_hurried(search);
    for (const Edge *edge = node->edges;
         edge < node->edges + node->edge_count && !node->is_constrained; edge++) {
        node->is_constrained = is_constraint(search, node, edge->wiring);
        for (uint32_t i = 0; i < edge->wiring->premise_count; i++)
            node->is_constrained |= edge->premises[i]->is_constrained;
    }
}

/* Nodes lie apart from the far more numerous edges, so that later passes touch few pages. */
static Node *keep(Search *search, const Node *node) {
    Node *const kept = COPY_ARRAY(search->memo.arena, Node, node, 1);
    kept->state.tokens =
        COPY_ARRAY(search->memo.arena, Token, node->state.tokens, node->state.length);
    return kept;
}

static Node *expand_into_edges(Search *search, Node *node) {
    const size_t first_edge = search->edges.count;
    expand(search, &node->state);
    take_edges(search, node, first_edge);
    return node->edge_count > 0 ? keep(search, node) : NULL;
}

/* The node that is left has a count and nothing else. */
static Node *expand_into_count(Search *search, const Node *node) {
    Natural *const outer = search->tally, count = {0};
    search->tally = &count;
    expand(search, &node->state);
    search->tally = outer;
    if (count.length == 0)
        return NULL;
    Arena *const arena = search->memo.arena;
    Node *const kept = NEW(arena, Node);
    natural_add(arena, &annotations_of(arena, kept)->count, &count);
    return kept;
}

static Node *solve_anew(Search *search, const State *state) {
    budget_enter(search->arena->budget);
    const ArenaMark mark = arena_mark(search->scratch);
    Node node = {.state = *state};
    node.state.tokens = COPY_ARRAY(search->scratch, Token, state->tokens, state->length);
    number_hypotheses(search, &node);
    Node *const kept =
        search->tally ? expand_into_count(search, &node) : expand_into_edges(search, &node);
    arena_release(search->scratch, mark);
    return kept;
}

static bool is_in_order(const Search *search, const State *state) {
    return !search->order || order_admits(search->order, state);
}

static bool is_outdated(const Search *search, const Node *node) {
    return search->has_hurried && node && node->round != 0 &&
           (node->round != search->round || !is_hurried(search));
}

Node *solve(Search *search, const State *state) {
    if (search->options.no_table)
        return is_in_order(search, state) ? solve_anew(search, state) : NULL;
    const MemoPlace place = memo_place(&search->memo, state);
    Solution known;
    if (memo_recall(place, &known) && !is_outdated(search, known.node)) {
        search->bounds_met += known.is_bounded;
        return known.node;
    }
    const uint64_t bounds_met = search->bounds_met;
    Node *const node = is_in_order(search, state) ? solve_anew(search, state) : NULL;
    if (node || !is_cut_short(search))
        memo_record(&search->memo, place, (Solution){node, search->bounds_met != bounds_met});
    return node;
}

Node *solve_fully(Search *search, const State *state) {
    const uint64_t hurry_at = search->hurry_at;
    search->hurry_at = UINT64_MAX;
    Node *const node = solve(search, state);
    search->hurry_at = hurry_at;
    return node;
}

/* Whether a premise can be seen to fail without a search. The table remembers that too. */
static bool fails_at_sight(Search *search, const State *state) {
    if (search->options.no_table)
        return !is_in_order(search, state);
    const MemoPlace place = memo_place(&search->memo, state);
    Solution known;
    if (memo_recall(place, &known))
        return !known.node && !known.is_bounded;
    if (is_in_order(search, state))
        return false;
    memo_record(&search->memo, place, (Solution){0});
    return true;
}

static bool counts_balance(const Search *search, const State *state) {
    const Count *const before = search->words.counts_before;
    Count sum = {{0}};
    int32_t brackets = 0;
    count_subtract(&sum, &state->goal->count);
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        if (token->kind == ITEM_TYPE)
            count_add(&sum, &token->type->count);
        else if (token->kind == ITEM_WORD)
            count_add_between(&sum, &before[token->from], &before[token->to]);
        else
            brackets += token->kind == ITEM_OPEN_BRACKET;
    }
    if (brackets)
        count_shift(&sum, BRACKET_LANE, brackets);
    return count_admits_zero(&sum);
}

bool is_admissible(const Search *search, const State *state) {
    if (state->length == 0 && search->problem->forbids_empty_antecedents)
        return false;
    return !search->prunes_by_counts || counts_balance(search, state);
}

/* I ⇒ I holds under Lambek's restriction too, though its proof passes through ⇒ I. */
static bool is_unit_identity(const Step *step) {
    return step->inference.type->kind == TYPE_I && step->state->goal->kind == TYPE_I &&
           step->state->length == 1;
}

void attempt(const Step *step, State *premises, uint32_t count) {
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

void add_edge(const Step *step, const State *premises, Node *const *nodes, uint32_t count) {
    Search *const search = step->search;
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

/* The last premise goes first: under a left focus it is the one that must end in the goal. */
void conclude(const Step *step, const State *premises, uint32_t count) {
    Node *nodes[MOST_PREMISES];
    for (uint32_t i = 0; step->search->order && i + 1 < count; i++)
        if (fails_at_sight(step->search, &premises[i]))
            return;
    for (uint32_t i = count; i-- > 0;) {
        nodes[i] = solve(step->search, &premises[i]);
        if (!nodes[i])
            return;
    }
    add_edge(step, premises, nodes, count);
}
