/* From the premises that a rule proposes to an edge of the forest. */
#include "sequent/constraints.h"
#include "sequent/lowered/search.h"
#include "sequent/stoup/stoup.h"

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
    if (step->search->has_stoups && count == 1 && !step->inference.is_focused)
        refresh_stoups(step, premises);
    if (step->state->floats > 0)
        share_floats(step, premises, count);
    else
        attempt_as_given(step, premises, count);
}

/* The parts of a list are not empty, or it would have no end. */
static bool has_empty_member(const Step *step, const State *premises, uint32_t count) {
    return count == 2 && step->inference.type->kind == TYPE_LIST &&
           (premises[0].length == 0 || premises[1].length == 0);
}

void attempt_as_given(const Step *step, State *premises, uint32_t count) {
    budget_tick(step->search->arena->budget);
    if (is_cut_short(step->search) || has_empty_member(step, premises, count))
        return;
    ++*step->search->steps;
    if (count == 2 && step->search->outline &&
        !outline_admits_words(step->search->outline, premises))
        return;
    for (uint32_t i = 0; i + step->search->last_balances < count; i++)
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
           a->context_right == b->context_right && a->kept_goals == b->kept_goals &&
           a->doubling == b->doubling;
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

static void note_cost(Search *search, Cost cost, bool is_defeated) {
    Quest *const quest = &search->quest;
    quest->cheapest = cheaper(quest->cheapest, cost);
    if (is_defeated)
        return;
    quest->in_hand = cheaper(quest->in_hand, cost);
    quest->is_content |= cost <= quest->floor || search->is_greedy;
}

/* An edge that features defeat is of no use, unless its premises were hurried and may gain proofs.
 */
void add_edge(const Step *step, const State *premises, Node *const *nodes, uint32_t count) {
    Search *const search = step->search;
    const Cost cost = search->regrets ? cost_of_edge(step, premises, nodes, count) : 0;
    if (search->keeps_costs_only || search->tally) {
        note_cost(search, cost, false);
        if (search->tally)
            add_proofs(search->arena, search->tally, nodes, count);
        else
            search->quest.first_infix = first_infix_of_edge(step, premises, nodes, count);
        return;
    }
    const Wiring *const wiring = wire(step, premises, count);
    const Edge edge = {wiring, RAW_ARRAY(search->arena, Node *, count)};
    for (uint32_t i = 0; i < count; i++)
        edge.premises[i] = nodes[i];
    const bool is_defeated =
        search->tests_features_early && !may_have_answer(search, search->quest.node, &edge);
    if (is_defeated && !is_hurried(search))
        return;
    note_cost(search, cost, is_defeated);
    PUSH(search->arena, search->edges, edge);
}

/* The last premise goes first: under a left focus it is the one that must end in the goal. But few
 * stretches of words are an anaphor's antecedent. */
void solve_premises(const Step *step, const State *premises, uint32_t count) {
    Search *const search = step->search;
    if (search->regrets || search->lowered) {
        share_allowance(step, premises, count);
        return;
    }
    Node *nodes[MOST_PREMISES];
    for (uint32_t i = 0; (search->order || search->outline) && i + 1 < count; i++)
        if (floor_at_sight(search, &premises[i]) == INFINITE_COST)
            return;
    if (count == 2 && step->inference.type->kind == TYPE_ANAPHOR &&
        !solve_within(search, premises, 0, 0).node)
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
