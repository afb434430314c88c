/* The rules that use up a pair of brackets, typed or inferred, and []⁻¹R. */
#include "sequent/inferred/edges.h"
#include "sequent/stoup/stoup.h"

static bool is_one_domain(const State *state, Slice slice) {
    return !slice_is_empty(slice) && state->tokens[slice.from.index].kind == ITEM_OPEN_BRACKET &&
           item_end(state, slice.from.index) == slice.to.index;
}

/* To use up an inferred pair and leave a typed one in its place would only repeat a proof. */
static bool is_typed_domain(const State *state, Slice domain) {
    const Slice inside = {cut_before(domain.from.index + 1), cut_before(domain.to.index - 1)};
    return is_one_domain(state, domain) && state->tokens[domain.from.index].place == 0 &&
           !is_in_stoup(&state->tokens[inside.from.index]) && may_be_domain(state, inside);
}

/* A ghost is copied into an inferred domain that is doubled. */
static void infer_bracket_right(Step *step) {
    const State *const state = step->state;
    const Slice string = string_of(state);
    State premise = same_antecedent(step, state->goal->left);
    step->inference.infers_domain = true;
    if (string.from.index == 0) {
        if (!is_typed_domain(state, string) && infer_domain(step, string, &premise))
            attempt(step, &premise, 1);
        return;
    }
    if (string.from.index > 1 || !is_ghost(state->tokens) || has_typed_bracket(state, string))
        return;
    premise.tokens[0] = copy_for_domain(state->tokens[0]);
    if (infer_domain(step, string, &premise) &&
        admit_copy(step->search, premise.tokens->type, &premise))
        attempt(step, &premise, 1);
}

/* [Γ] ⇒ ⟨⟩A from Γ ⇒ A. */
void bracket_right(Step *step) {
    const State *const state = step->state;
    if (is_one_domain(state, whole(state))) {
        State premise = state_draft(step->search->scratch, state, state->goal->left, 0);
        put_slice(&premise, state, (Slice){cut_before(1), cut_before(state->length - 1)});
        step->inference.infers_domain = state->tokens[0].place & PLACE_INFERRED;
        attempt(step, &premise, 1);
    }
    if (step->search->infers_brackets)
        infer_bracket_right(step);
}

/* Δ⟨[[]⁻¹A]⟩ from Δ⟨A⟩. */
void antibracket_left(Step *step) {
    const State *const state = step->state;
    const Type *const operand = step->inference.type->left;
    const Slice item = item_at(state, step->at);
    const Slice domain = {cut_before(step->at - (step->at > 0)), cut_before(item.to.index + 1)};
    const bool is_bracketed = step->at > 0 && is_one_domain(state, domain);
    if (is_bracketed) {
        State premise = state_draft_main(step->search->scratch, state, 0);
        put_before(&premise, state, domain.from);
        put_slice(&premise, state, item);
        put_after(&premise, state, domain.to);
        premise.tokens[domain.from.index] = placed_for(step, new_hypothesis(operand, 0), domain);
        step->inference.infers_domain = state->tokens[domain.from.index].place & PLACE_INFERRED;
        attempt(step, &premise, 1);
    }
    if (!step->search->infers_brackets || (is_bracketed && is_typed_domain(state, domain)))
        return;
    State premise = replace_principal(step, operand);
    step->inference.infers_domain = true;
    if (infer_domain(step, item, &premise))
        attempt(step, &premise, 1);
}

/* Γ ⇒ []⁻¹A from [Γ] ⇒ A. */
void antibracket_right(const Step *step) {
    State premise = state_draft(step->search->scratch, step->state, step->state->goal->left, 2);
    put_token(&premise, placed(step->search, (Token){.kind = ITEM_OPEN_BRACKET}, PLACE_EDGELESS));
    put_slice(&premise, step->state, whole(step->state));
    put_punctuation(&premise, ITEM_CLOSE_BRACKET);
    attempt(step, &premise, 1);
}
