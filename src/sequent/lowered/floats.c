/* In a lowered search the hypothesis of a medial gap gets no place: it floats, and is only counted
 * until an axiom takes it. So nested gaps do not multiply their places. */
#include "sequent/canonical.h"
#include "sequent/lowered/search.h"

enum { MOST_FLOATS = 127 };

/* A list's members are not empty, which the rule tests by their tokens; and a float has no zone. */
static bool may_float(const Search *search, const State *state, const Type *type) {
    return search->keeps_costs_only && !search->has_stoups && !search->infers_brackets &&
           type->kind == TYPE_ATOM && type->sort == 0 && type != search->lowering->nothing &&
           state->floats < MOST_FLOATS && (state->floats == 0 || state->floating == type) &&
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

bool float_medial_atom(Search *search, const State *state, State *floated) {
    const uint32_t at = state->length > 2 && !state->has_groups && focused_token(state) == NO_INDEX
                            ? medial_atom(search, state)
                            : NO_INDEX;
    if (at == NO_INDEX)
        return false;
    *floated = state_draft_main(search->scratch, state, 0);
    put_before(floated, state, cut_before(at));
    floated->tokens[at - 1].to = state->tokens[at + 1].to;
    put_after(floated, state, cut_before(at + 2));
    floated->floats++;
    floated->floating = state->tokens[at].type;
    return true;
}

bool float_is_goal(const Search *search, const State *state) {
    return state->length == 0 && state->floats == 1 && state->floating->atom == state->goal->atom &&
           (search->options.ignore_features ||
            features_may_unify(state->floating->features, state->goal->features));
}
