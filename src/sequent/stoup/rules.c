#include "sequent/canonical.h"
#include "sequent/inferred/edges.h"
#include "sequent/stoup/stoup.h"

/* Ξ(ζ; Γ1, !A, Γ2) from Ξ(ζ, A; Γ1, Γ2). */
void bang_left(Step *step) {
    const State *const state = step->state;
    const Cut end = cut_before(after_stoup(state, zone_of(state, step->at)));
    State premise = state_draft_main(step->search->scratch, state, 0);
    put_before(&premise, state, end);
    put_token(&premise, with_place(new_hypothesis(step->inference.type->left, 0),
                                   PLACE_IN_STOUP | STOUP_FRESH));
    put_slice(&premise, state, (Slice){end, cut_before(step->at)});
    const Cut gap = cut_before(premise.length);
    put_after(&premise, state, cut_before(step->at + 1));
    step->inference.variant = BANG_STORE;
    if (pass_on_edges(step, step->at, &premise, (Slice){gap, gap}))
        attempt(step, &premise, 1);
}

/* A; ⇒ !B from A; ⇒ B. */
void bang_right(const Step *step) {
    const State *const state = step->state;
    if (state->length != 1 || !is_in_stoup(state->tokens) || is_ghost(state->tokens))
        return;
    State premise = same_antecedent(step, state->goal->left);
    attempt(step, &premise, 1);
}

static void place_at(const Step *step, Cut cut) {
    const State *const state = step->state;
    Search *const search = step->search;
    const ArenaMark mark = arena_mark(search->scratch);
    const Token type = new_hypothesis(state->tokens[step->at].type, 0);
    State premise = state_draft_main(search->scratch, state, 2);
    put_before(&premise, state, cut);
    const uint32_t at = premise.length;
    put_token(&premise, placed_for(step, type, (Slice){cut, cut}));
    put_after(&premise, state, cut);
    forget_layers(&premise);
    if (!is_ghost(&state->tokens[step->at]))
        spend_on_place(step, &premise, step->at, at);
    if (has_ghosts(search))
        place_copies(step, &premise, at);
    arena_release(search->scratch, mark);
}

/* Ξ(ζ, A; Γ1, Γ2) from Ξ(ζ; Γ1, A, Γ2). */
void place_from_stoup(Step *step) {
    const State *const state = step->state;
    const Type *const type = state->tokens[step->at].type;
    if (spine_from(step, type) == 0 && state->length > 1)
        return;
    step->inference.move = MOVE_PLACE;
    step->inference.kept_goals = 1;
    Cut cut = cut_before(after_stoup(state, step->at));
    do
        place_at(step, cut);
    while (cut_advance_in_zone(state, &cut));
}
