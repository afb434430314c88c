/* The rules of Jäger's B|A. */
#include "logic/unify.h"
#include "sequent/inferred/edges.h"
#include "sequent/stoup/stoup.h"

/* Δ⟨Γ ; B|A⟩ ⇒ C from Γ ⇒ A and Δ⟨A ; B⟩ ⇒ C, where Γ comes first. */
void anaphor_left(Step *step) {
    const State *const state = step->state;
    const Type *const pronoun = step->inference.type;
    Arena *const scratch = step->search->scratch;
    const State drafts[] = {state_draft(scratch, state, pronoun->right, 0),
                            state_draft_main(scratch, state, 2)};
    const Cut limit = cut_before(step->at);
    Slice antecedent = string_of(state);
    step->inference.kept_goals = 2;
    do {
        antecedent.to = antecedent.from;
        do {
            State premises[] = {drafts[0], drafts[1]};
            put_slice(&premises[0], state, antecedent);
            put_before(&premises[1], state, antecedent.from);
            const uint32_t at = premises[1].length;
            put_token(&premises[1],
                      placed_for(step, new_hypothesis(pronoun->right, 0), antecedent));
            put_slice(&premises[1], state, (Slice){antecedent.to, limit});
            put_token(&premises[1],
                      with_place(new_hypothesis(pronoun->left, 1), state->tokens[step->at].place));
            put_after(&premises[1], state, cut_before(step->at + 1));
            attempt_parts(step, premises, 1, at);
        } while (cut_forward(state, &antecedent.to) && !cut_precedes(limit, antecedent.to) &&
                 separators_in(state, antecedent) == 0);
    } while (cut_advance(state, &antecedent.from) && !cut_precedes(limit, antecedent.from));
}

static bool is_bindable(const Step *step, const Token *token) {
    return token->kind == ITEM_TYPE && !is_in_stoup(token) && token->type->kind == TYPE_ANAPHOR &&
           types_may_unify(token->type->right, step->state->goal->right);
}

static void bind_pronouns_from(const Step *step, State *chosen, uint32_t first) {
    Arena *const scratch = step->search->scratch;
    budget_enter(scratch->budget);
    for (uint32_t i = first; i < chosen->length; i++) {
        const Token pronoun = chosen->tokens[i];
        if (!is_bindable(step, &pronoun))
            continue;
        chosen->tokens[i] = (Token){.type = pronoun.type->left,
                                    .kind = ITEM_TYPE,
                                    .place = pronoun.place,
                                    .source = (uint16_t)(SOURCE_PRONOUN | pronoun.source)};
        const ArenaMark mark = arena_mark(scratch);
        State premise = *chosen;
        premise.tokens = COPY_ARRAY(scratch, Token, chosen->tokens, chosen->length);
        attempt(step, &premise, 1);
        arena_release(scratch, mark);
        bind_pronouns_from(step, chosen, i + 1);
        chosen->tokens[i] = pronoun;
    }
}

/* Γ⟨B0|A ; ... ; Bn|A⟩ ⇒ C|A from Γ⟨B0 ; ... ; Bn⟩ ⇒ C. */
void anaphor_right(Step *step) {
    State chosen = same_antecedent(step, step->state->goal->left);
    bind_pronouns_from(step, &chosen, 0);
}
