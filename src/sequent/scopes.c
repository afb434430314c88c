#include "sequent/scopes.h"

bool opens_quantifier(const Inference *inference) {
    return (inference->move == MOVE_LEFT || inference->move == MOVE_RIGHT ||
            inference->move == MOVE_ELIMINATE) &&
           type_is(inference->type, QUANTIFIERS);
}

bool needs_eigenvariable(const Inference *inference) {
    return inference->move == MOVE_RIGHT
               ? inference->type->kind == TYPE_FORALL
               : inference->move == MOVE_LEFT && inference->type->kind == TYPE_EXISTS;
}

Scopes premise_scopes(Arena *arena, const Edge *edge, uint32_t n, const Scopes *conclusion,
                      Scope inner) {
    const uint16_t *const sources = premise_sources(edge, n);
    const uint32_t count = edge->premises[n]->hypothesis_count;
    const bool keeps_goal = edge->wiring->inference.kept_goals >> n & 1;
    const Scopes scopes = {RAW_ARRAY(arena, Scope, count), keeps_goal ? conclusion->goal : inner};
    for (uint32_t i = 0; i < count; i++)
        scopes.hypotheses[i] =
            sources[i] & SOURCE_NEW ? inner : conclusion->hypotheses[sources[i] & SOURCE_NUMBER];
    return scopes;
}

bool unify_inference(Unifier *unifier, const Node *node, const Edge *edge, const Scopes *scopes,
                     Scope principal) {
    const Inference *const inference = &edge->wiring->inference;
    const Type *const goal = node->state.goal;
    if (inference->move == MOVE_IDENTITY)
        return unify_types(unifier, inference->type, principal, goal, scopes->goal);
    if (inference->move != MOVE_RIGHT || goal->kind != TYPE_ANAPHOR)
        return true;
    for (const Token *token = node->state.tokens; token < node->state.tokens + node->state.length;
         token++)
        if (token->kind == ITEM_TYPE && (edge->wiring->sources[token->source] & SOURCE_PRONOUN) &&
            !unify_types(unifier, token->type->right, scopes->hypotheses[token->source],
                         goal->right, scopes->goal))
            return false;
    return true;
}
