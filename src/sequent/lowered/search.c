/* The rules that a lowered sequent has besides the usual ones, and what it remembers to keep its
 * bound close to the truth.
 *
 * Hosts. `hosts` has the goals below it that an infix among its words could take scope over. A
 * hypothesis is MARK_UNHOSTED until there is such a goal above the rule that binds it.
 *
 * Skips. A phrase that comes to the atom `nothing` may be dropped from an edge.
 *
 * Features. A goal may lose its features, but then owes the use of an infix that can change them.
 */
#include "sequent/lowered/search.h"

#include "base/bits.h"
#include "sequent/canonical.h"

enum { OWES = ROLE_HOSTS + 1 }; /* a bit of `hosts` */

State with_own_host(const Lowering *lowering, State state) {
    state.hosts = (uint8_t)(host_bit(lowering, state.goal) & roles_in(lowering, &state));
    return state;
}

static Solution solve_lowered(Search *lowered, const State *state, Cost allowance) {
    const ArenaMark mark = arena_mark(lowered->scratch);
    Lowering *const lowering = lowered->lowering;
    const State root = with_own_host(lowering, lower_state(lowering, lowered->scratch, state));
    const Solution solution = solve_within(lowered, &root, 0, allowance);
    arena_release(lowered->scratch, mark);
    return solution;
}

/* A focus is bounded by the premises that it comes to. A search that may have missed proofs refutes
 * nothing. */
Cost lowered_floor(Search *lowered, const State *state, Cost allowance) {
    if (lowered->forest->bound || focused_token(state) != NO_INDEX)
        return 0;
    const Cost floor = floor_of_solution(solve_lowered(lowered, state, allowance));
    return lowered->forest->bound ? 0 : floor;
}

uint32_t lowered_first_infix(Search *lowered, const State *state, Cost allowance) {
    if (!(roles_in(lowered->lowering, state) & ROLE_INFIX))
        return NO_INDEX;
    const Node *const node = solve_lowered(lowered, state, allowance).node;
    return node ? node->first_infix : NO_INDEX;
}

/* Quantifiers go from left to right. Modifiers come after them, the last outermost. */
static uint32_t turn_of(const Lowering *lowering, uint32_t assignment) {
    return assignment != NO_INDEX && (lowering->roles[assignment] & ROLE_VANISHES)
               ? 2 * lowering->problem.assignment_count - assignment
               : assignment;
}

/* Each infix takes the nearest scope. One within the argument of another must come before it. */
uint32_t first_infix_of_edge(const Step *step, const State *premises, Node *const *nodes,
                             uint32_t count) {
    const Lowering *const lowering = step->search->lowering;
    uint32_t first = NO_INDEX;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t infix = nodes[i]->first_infix;
        const bool goes_on = step->inference.kept_goals >> i & 1;
        if (turn_of(lowering, infix) < turn_of(lowering, first) &&
            (goes_on || !(lowering->roles[infix] & host_bit(lowering, premises[i].goal))))
            first = infix;
    }
    const uint32_t own = step->inference.assignment;
    return first == NO_INDEX && own != NO_INDEX && (lowering->roles[own] & ROLE_INFIX) ? own
                                                                                       : first;
}

Cost floor_of_easier(Search *search, const State *state, Cost allowance) {
    const ArenaMark mark = arena_mark(search->scratch);
    State easier = *state;
    easier.hosts &= ROLE_HOSTS;
    const Cost floor = (state->hosts & OWES) || float_medial_atom(search, state, &easier)
                           ? floor_of_solution(solve_within(search, &easier, 0, allowance))
                           : 0;
    arena_release(search->scratch, mark);
    return floor;
}

bool may_take_scope(const Lowering *lowering, const State *state, uint32_t assignment) {
    const unsigned role = lowering->roles[assignment];
    for (uint32_t i = 0; (role & ROLE_HOSTS) && (role & ROLE_IS_ATOMIC) && i < state->length; i++)
        if (state->tokens[i].kind == ITEM_TYPE && (state->tokens[i].marks & MARK_UNHOSTED))
            return false;
    return is_hosted(lowering, state, assignment);
}

static void mark_hypotheses(const Step *step, const State *premise, bool is_host) {
    const bool binds =
        step->inference.move == MOVE_RIGHT && type_is(step->inference.type, IMPLICATIONS);
    for (Token *token = premise->tokens; token < premise->tokens + premise->length; token++) {
        if (token->kind == ITEM_TYPE && (is_host || !premise->hosts))
            token->marks &= (uint8_t)~MARK_UNHOSTED;
        else if (token->kind == ITEM_TYPE && binds && (token->source & SOURCE_NEW))
            token->marks |= MARK_UNHOSTED;
    }
}

void conclude_lowered(const Step *step, const State *premises, uint32_t count) {
    const Lowering *const lowering = step->search->lowering;
    const uint32_t own = step->inference.assignment;
    const bool owes = step->inference.move == MOVE_REFEATURE ||
                      ((step->state->hosts & OWES) &&
                       (own == NO_INDEX || !(lowering->roles[own] & ROLE_REFEATURES)));
    State hosted[MOST_PREMISES];
    hosted[0] = *step->state;
    unsigned roles[MOST_PREMISES];
    for (uint32_t i = 0; i < count; i++) {
        hosted[i] = premises[i];
        roles[i] = roles_in(lowering, &premises[i]);
        const unsigned host = host_bit(lowering, premises[i].goal);
        hosted[i].hosts = (uint8_t)((step->state->hosts | host) & roles[i] & ROLE_HOSTS);
        mark_hypotheses(step, &hosted[i], host != 0);
    }
    if (!owes)
        solve_premises(step, hosted, count);
    for (uint32_t i = 0; owes && i < count; i++) {
        hosted[i].hosts |= OWES;
        if (roles[i] & ROLE_REFEATURES)
            solve_premises(step, hosted, count);
        hosted[i].hosts &= ROLE_HOSTS;
    }
}

static Step lowered_step(Search *search, const State *state, Move move, uint8_t kept_goals) {
    return (Step){.search = search,
                  .state = state,
                  .at = NO_INDEX,
                  .inference = {.type = move == MOVE_SKIP ? search->lowering->nothing : state->goal,
                                .move = move,
                                .hypothesis = NO_INDEX,
                                .assignment = NO_INDEX,
                                .kept_goals = kept_goals},
                  .discipline = search->options.discipline};
}

/* Γ, Δ ⇒ C and Δ, Γ ⇒ C from Γ ⇒ C, if Δ comes to nothing. Δ is last, to be searched first. */
static void skip(const Step *step, const State *drafts, Slice skipped, Slice rest) {
    State premises[] = {drafts[0], drafts[1]};
    put_slice(&premises[0], step->state, rest);
    put_slice(&premises[1], step->state, skipped);
    if (step->state->has_groups) {
        forget_groups(&premises[0]);
        forget_groups(&premises[1]);
    }
    if (step->state->goal->sort == 0 || separators_in(step->state, skipped) == 0)
        attempt(step, premises, 2);
}

/* Most such phrases begin with their heads. */
static bool may_skip(Search *search, const State *state, Slice phrase, unsigned roles) {
    const Token *const first = &state->tokens[phrase.from.index];
    if (first->kind != ITEM_WORD || (roles & ROLE_FOLLOWS))
        return roles & ROLE_FOLLOWS;
    const uint32_t word = phrase.from.word ? phrase.from.word : first->from;
    for (uint32_t i = search->words.first[word]; i < search->words.first[word + 1]; i++) {
        if (!(search->lowering->roles[i] & ROLE_VANISHES) || !is_hosted(search->lowering, state, i))
            continue;
        if (regret_of(search, i) <= allowance_of(search))
            return true;
        note_missing(search, regret_of(search, i));
    }
    return false;
}

/* The longest phrase goes first, since its words then attach low. */
static void skip_phrases(Search *search, const State *state, unsigned roles) {
    const Step step = lowered_step(search, state, MOVE_SKIP, 1);
    const State drafts[] = {state_draft_main(search->scratch, state, 0),
                            state_draft(search->scratch, state, search->lowering->nothing, 0)};
    const Slice all = whole(state);
    Cut cut = all.from;
    do
        if (may_skip(search, state, (Slice){cut, all.to}, roles))
            skip(&step, drafts, (Slice){cut, all.to}, (Slice){all.from, cut});
    while (!is_cut_short(search) && cut_forward(state, &cut) && cut_precedes(cut, all.to));
    if (!may_skip(search, state, all, roles))
        return;
    for (cut = all.to;
         !is_cut_short(search) && cut_backward(state, &cut) && cut_precedes(all.from, cut);)
        skip(&step, drafts, (Slice){all.from, cut}, (Slice){cut, all.to});
}

static void refeature(Search *search, const State *state, unsigned host) {
    const Step step = lowered_step(search, state, MOVE_REFEATURE, 1);
    State premise = *state;
    premise.goal = search->lowering->refeatured[lowest_bit(host)];
    if (premise.goal && premise.goal != state->goal)
        attempt(&step, &premise, 1);
}

void expand_lowered(Search *search, const State *state) {
    const Lowering *const lowering = search->lowering;
    if (is_cut_short(search) || state->goal == lowering->nothing ||
        focused_token(state) != NO_INDEX || has_reversible_rule(state))
        return;
    if (float_is_goal(search, state)) {
        const Step step = lowered_step(search, state, MOVE_IDENTITY, 0);
        attempt_as_given(&step, NULL, 0);
    }
    const unsigned roles = roles_in(lowering, state), host = host_bit(lowering, state->goal);
    if ((roles & ROLE_VANISHES) && type_is(state->goal, KIND(TYPE_ATOM) | UNITS))
        skip_phrases(search, state, roles);
    if ((roles & ROLE_REFEATURES) && (roles & host))
        refeature(search, state, host);
}
