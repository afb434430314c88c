/* The rules that a lowered sequent has besides the usual ones, and what it remembers to keep its
 * bound close to the truth.
 *
 * Hosts. `hosts` has the goals below it that an infix among its words could take scope over. A
 * hypothesis is MARK_UNHOSTED until there is such a goal above the rule that binds it.
 *
 * Skips. A phrase that comes to the atom `nothing` may be dropped from an edge.
 *
 * Features. A goal may lose its features, but then `owes` the use of an infix that can change them.
 *
 * Floats. The hypothesis of a medial gap gets no place, and is only counted until an axiom takes
 * it. So nested gaps do not multiply their places. */
#include "sequent/lowered/search.h"

#include "base/bits.h"
#include "sequent/canonical.h"

enum { MOST_FLOATS = 127 };

State with_own_host(const Lowering *lowering, State state) {
    state.hosts = (uint8_t)(host_bit(lowering, state.goal) & roles_in(lowering, &state));
    return state;
}

static Cost floor_of_solution(Solution solution) {
    return solution.node ? solution.node->cheapest : solution.missing;
}

static Solution solve_lowered(Search *lowered, const State *state, Cost allowance) {
    const ArenaMark mark = arena_mark(lowered->scratch);
    Lowering *const lowering = lowered->lowering;
    const State root = with_own_host(lowering, lower_state(lowering, lowered->scratch, state));
    const Solution solution = solve_within(lowered, &root, 0, allowance);
    arena_release(lowered->scratch, mark);
    return solution;
}

/* A focus is bounded by the premises that it comes to. */
Cost lowered_floor(Search *lowered, const State *state, Cost allowance) {
    return focused_token(state) == NO_INDEX
               ? floor_of_solution(solve_lowered(lowered, state, allowance))
               : 0;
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

/* A list's members are not empty, which the rule tests by their tokens. */
static bool may_float(const Search *search, const State *state, const Type *type) {
    return search->keeps_costs_only && type->kind == TYPE_ATOM && type->sort == 0 &&
           type != search->lowering->nothing && state->floats < MOST_FLOATS &&
           (state->floats == 0 || state->floating == type) &&
           !(search->kinds.right & KIND(TYPE_LIST));
}

bool float_gap(const Step *step) {
    const Type *const goal = step->state->goal, *const gapped = goal->left;
    if (goal->sort > 0 || goal->right->kind != TYPE_I || gapped->kind != TYPE_UP ||
        !may_float(step->search, step->state, gapped->right))
        return false;
    Step unfocused = *step;
    unfocused.inference.is_focused = false;
    State premise = same_antecedent(step, gapped->left);
    forget_groups(&premise);
    premise.floats = (uint8_t)(step->state->floats + 1);
    premise.floating = gapped->right;
    attempt_as_given(&unfocused, &premise, 1);
    return true;
}

static void give_floats(State *premise, const State *conclusion, unsigned count) {
    premise->floats = (uint8_t)count;
    premise->floating = count ? conclusion->floating : NULL;
}

/* An attempt may mark the premises' tokens, so each has a copy. */
void share_floats(const Step *step, State *premises, uint32_t count) {
    const State *const state = step->state;
    Arena *const scratch = step->search->scratch;
    if (count != 2 || inference_shares_context(&step->inference, count)) {
        for (uint32_t i = 0; i < count; i++)
            give_floats(&premises[i], state, state->floats);
        if (count > 0)
            attempt_as_given(step, premises, count);
        return;
    }
    for (unsigned first = 0; first <= state->floats; first++) {
        const ArenaMark mark = arena_mark(scratch);
        State shares[] = {premises[0], premises[1]};
        for (uint32_t i = 0; i < count; i++) {
            shares[i].tokens = COPY_ARRAY(scratch, Token, premises[i].tokens, premises[i].length);
            give_floats(&shares[i], state, i == 0 ? first : state->floats - first);
        }
        attempt_as_given(step, shares, count);
        arena_release(scratch, mark);
    }
}

/* Where an atom breaks a stretch of words, or NO_INDEX. */
static uint32_t medial_atom(const Search *search, const State *state) {
    for (const Token *token = state->tokens + 1; token + 1 < state->tokens + state->length; token++)
        if (token->kind == ITEM_TYPE && token[-1].kind == ITEM_WORD && token[1].kind == ITEM_WORD &&
            token[-1].to == token[1].from && token[-1].marks == token[1].marks &&
            may_float(search, state, token->type))
            return (uint32_t)(token - state->tokens);
    return NO_INDEX;
}

Cost floor_of_easier(Search *search, const State *state, Cost allowance) {
    const uint32_t at = state->length > 2 && !state->has_groups && focused_token(state) == NO_INDEX
                            ? medial_atom(search, state)
                            : NO_INDEX;
    if (!state->owes && at == NO_INDEX)
        return 0;
    const ArenaMark mark = arena_mark(search->scratch);
    State easier = state_draft_main(search->scratch, state, 0);
    put_slice(&easier, state, whole(state));
    easier.owes = false;
    if (!state->owes) {
        easier.length = at;
        easier.tokens[at - 1].to = state->tokens[at + 1].to;
        put_after(&easier, state, cut_before(at + 2));
        easier.floats++;
        easier.floating = state->tokens[at].type;
    }
    const Cost floor = floor_of_solution(solve_within(search, &easier, 0, allowance));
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
    const bool owes =
        step->inference.move == MOVE_REFEATURE ||
        (step->state->owes && (own == NO_INDEX || !(lowering->roles[own] & ROLE_REFEATURES)));
    State hosted[MOST_PREMISES];
    hosted[0] = *step->state;
    unsigned roles[MOST_PREMISES];
    for (uint32_t i = 0; i < count; i++) {
        hosted[i] = premises[i];
        roles[i] = roles_in(lowering, &premises[i]);
        const unsigned host = host_bit(lowering, premises[i].goal);
        hosted[i].hosts = (uint8_t)((step->state->hosts | host) & roles[i]);
        mark_hypotheses(step, &hosted[i], host != 0);
        hosted[i].owes = false;
    }
    if (!owes)
        solve_premises(step, hosted, count);
    for (uint32_t i = 0; owes && i < count; i++) {
        hosted[i].owes = true;
        if (roles[i] & ROLE_REFEATURES)
            solve_premises(step, hosted, count);
        hosted[i].owes = false;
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
    if (state->length == 0 && state->floats == 1 && state->floating->atom == state->goal->atom &&
        (search->options.ignore_features ||
         features_may_unify(state->floating->features, state->goal->features))) {
        const Step step = lowered_step(search, state, MOVE_IDENTITY, 0);
        attempt_as_given(&step, NULL, 0);
    }
    const unsigned roles = roles_in(lowering, state), host = host_bit(lowering, state->goal);
    if ((roles & ROLE_VANISHES) && type_is(state->goal, KIND(TYPE_ATOM) | UNITS))
        skip_phrases(search, state, roles);
    if ((roles & ROLE_REFEATURES) && (roles & host))
        refeature(search, state, host);
}
