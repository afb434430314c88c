#include "sequent/inferred/bracketed.h"

#include "sequent/inferred/conclusion.h"

/* The token that a left rule acts on, unless that is a word; or the separator that ˇR takes. */
static const Token *token_at_work(const Proof *proof) {
    const Inference *const inference = &proof->edge->wiring->inference;
    const State *const state = &proof->node->state;
    uint32_t k = inference->move == MOVE_RIGHT && inference->type->kind == TYPE_SPLIT
                     ? inference->type->index
                     : 0;
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++)
        if (token->kind == ITEM_TYPE ? token->source == inference->hypothesis
                                     : token->kind == ITEM_SEPARATOR && k > 0 && --k == 0)
            return token;
    return NULL;
}

const Derivation *with_inferred_brackets(Unfolder *unfolder, const Instance *instance,
                                         Derivation *step) {
    Arena *const arena = unfolder->store->arena;
    const Wiring *const wiring = instance->proof->edge->wiring;
    const State *const state = &instance->proof->node->state;
    const Token *const token = token_at_work(instance->proof);
    BareStep bare = {step, &wiring->inference,
                     .place = token ? token->place : PLACE_CANNOT_OPEN | PLACE_CANNOT_CLOSE,
                     .fresh = {instance->fresh[0], instance->fresh[1]}};
    if (token && is_in_stoup(token)) {
        bare.principal = item_of(unfolder, instance, token);
        bare.principal.label = instance->principal.label;
    } else if (step->principal != NO_INDEX) {
        bare.principal = step->sequent.items[step->principal];
    }
    if (step->rule.connective == TYPE_BANG)
        step->premises[0] = with_contractions(arena, &unfolder->copies, step->premises[0]);
    if (shares_context(wiring))
        step->premises[1] =
            with_copies_of(arena, &unfolder->copies, step->premises[0], step->premises[1]);
    const uint32_t focused =
        step->focus < FOCUS_ON_GOAL ? step->sequent.items[step->focus].label : NO_INDEX;
    const Type *const goal = step->sequent.goal;
    step->sequent = full_antecedent(unfolder->store, &bare);
    step->sequent.goal = goal;
    if (bare.principal.type)
        step->principal = row_find(&step->sequent, bare.principal.label);
    if (focused != NO_INDEX ||
        (wiring->inference.is_focused && wiring->inference.move == MOVE_PLACE))
        step->focus = focused == NO_INDEX ? step->principal : row_find(&step->sequent, focused);
    for (size_t i = instance->first_copy; i < instance->copy_end; i++)
        unfolder->copies.items[i].is_due = true;
    return state->goal_in_focus || focused_token(state) != NO_INDEX
               ? step
               : with_contractions(arena, &unfolder->copies, step);
}

const Term *bracketing_term(Arena *arena, const Copies *copies, const Sequent *row) {
    const Term *list = term_make(arena, TERM_UNIT, NULL, NULL);
    for (const Item *item = row->items; item < row->items + row->length; item++) {
        const uint32_t code =
            item->kind == ITEM_STOUP ? ITEM_STOUP + original_of(copies, item->label) : item->kind;
        if (item->kind != ITEM_STOUP || find_copy(copies, item->label))
            list = term_make(arena, TERM_PAIR, term_variable(arena, 2 * code + is_inferred(item)),
                             list);
    }
    return list;
}
