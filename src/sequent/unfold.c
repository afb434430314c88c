#include "sequent/unfold.h"

#include "sequent/inferred/bracketed.h"
#include "sequent/inferred/row.h"
#include "sequent/words.h"

static void add_word(Unfolder *unfolder, Items *items, uint32_t word) {
    Arena *const arena = unfolder->store->arena;
    const uint32_t index = unfolder->choices[word];
    const Assignment *const assignment = assignment_at(unfolder, index);
    if (word == assignment->spans[0].from) {
        const Type **const type = &unfolder->entry_types[word];
        if (!*type)
            *type = type_instantiate(unfolder->store, assignment->type,
                                     unfolder->entry_scopes[word], &unfolder->free_count);
        const Provenance provenance = provenance_of_entry(unfolder, index);
        PUSH(arena, *items, (Item){ITEM_TYPE, *type, provenance.label, provenance.origin});
    }
    const ItemKind mark = punctuation_at(assignment, word);
    if (mark != ITEM_WORD)
        items_mark(arena, items, mark, NO_INDEX);
}

/* These come down from the premises; see inferred/conclusion.h. */
static bool is_left_out(const Unfolder *unfolder, const Token *token) {
    const bool is_bracket = token->kind == ITEM_OPEN_BRACKET || token->kind == ITEM_CLOSE_BRACKET;
    return unfolder->forest->words->bracketing_before &&
           (token->place & (is_bracket ? PLACE_INFERRED : PLACE_IN_STOUP));
}

/* Appends the items of some of a sequent's tokens, and returns the label of the one in focus. */
static uint32_t add_tokens(Unfolder *unfolder, const Instance *instance, uint32_t from, uint32_t to,
                           Items *items) {
    Arena *const arena = unfolder->store->arena;
    const Token *const tokens = instance->proof->node->state.tokens;
    uint32_t focused = NO_INDEX;
    for (const Token *token = tokens + from; token < tokens + to; token++) {
        if (is_left_out(unfolder, token))
            continue;
        if (token->kind == ITEM_TYPE) {
            const Item item = item_of(unfolder, instance, token);
            PUSH(arena, *items, item);
            focused = token->marks & MARK_FOCUS ? item.label : focused;
        } else if (token->kind == ITEM_WORD) {
            for (uint32_t word = token->from; word < token->to; word++)
                add_word(unfolder, items, word);
        } else {
            items_mark(arena, items, token->kind, NO_INDEX);
        }
    }
    return focused;
}

static Rule rule_of(const Inference *inference) {
    static const RuleKind kinds[] = {[MOVE_IDENTITY] = RULE_IDENTITY,
                                     [MOVE_FOCUS] = RULE_FOCUS,
                                     [MOVE_LEFT] = RULE_LEFT,
                                     [MOVE_RIGHT] = RULE_RIGHT,
                                     [MOVE_ELIMINATE] = RULE_LEFT};
    if (inference->move == MOVE_PLACE || inference->move == MOVE_CONTRACT)
        return (Rule){RULE_LEFT, TYPE_BANG,
                      inference->move == MOVE_PLACE ? BANG_PLACE : BANG_CONTRACT};
    return (Rule){
        kinds[inference->move], inference->type->kind,
        type_is(inference->type, TYPE_QUANTIFIERS | KIND(TYPE_ATOM)) ? 0 : inference->variant};
}

static bool focuses_on_goal(const Inference *inference) {
    return inference->move == MOVE_RIGHT ||
           (inference->move == MOVE_IDENTITY && inference->variant == VARIANT_POSITIVE_IDENTITY);
}

static const Derivation *unfold(Unfolder *unfolder, const Instance *instance);

static void unfold_elimination(Unfolder *unfolder, const Instance *instance,
                               Derivation *derivation) {
    const Wiring *const wiring = instance->proof->edge->wiring;
    const Derivation *premises[MOST_PREMISES];
    for (uint32_t n = 0; n < wiring->premise_count; n++)
        premises[n] = unfold(unfolder, instance->premises[n]);
    Scheme scheme;
    scheme_of(wiring->inference.type, &scheme);
    uint32_t first_consumer = 0;
    for (uint32_t i = 0; scheme.roles[i] != ROLE_CONSUMER; i++)
        first_consumer += scheme.roles[i] == ROLE_PLAIN;
    const Instance *const consumer = instance->premises[first_consumer];
    const uint32_t length = consumer->proof->node->state.length;
    Items left = {0}, right = {0};
    add_tokens(unfolder, consumer, 0, wiring->inference.context_left, &left);
    add_tokens(unfolder, consumer, length - wiring->inference.context_right, length, &right);
    restore_instance(unfolder->store,
                     &(Eliminated){derivation, premises, (uint32_t)left.count,
                                   (uint32_t)right.count, wiring->inference.variant,
                                   &unfolder->next_label});
}

static const Derivation *unfold(Unfolder *unfolder, const Instance *instance) {
    Store *const store = unfolder->store;
    budget_enter(store->arena->budget);
    while (instance->proof->edge->wiring->inference.move == MOVE_CHOOSE)
        instance = instance->premises[0];
    const State *const state = &instance->proof->node->state;
    const Wiring *const wiring = instance->proof->edge->wiring;
    const Inference *const inference = &wiring->inference;
    Items items = {0};
    const uint32_t focused = add_tokens(unfolder, instance, 0, state->length, &items);

    Derivation *const derivation = NEW(store->arena, Derivation);
    derivation->rule = rule_of(inference);
    derivation->sequent = (Sequent){
        items.items, (uint32_t)items.count,
        type_instantiate(store, state->goal, instance->scopes.goal, &unfolder->free_count)};
    const uint32_t principal = row_find(&derivation->sequent, instance->principal.label);
    derivation->principal = inference->move == MOVE_FOCUS ? NO_INDEX : principal;
    derivation->focus =
        state->goal_in_focus ? FOCUS_ON_GOAL : row_find(&derivation->sequent, focused);
    if (derivation->focus == NO_INDEX && inference->is_focused)
        derivation->focus = focuses_on_goal(inference) ? FOCUS_ON_GOAL : principal;
    if (inference->move == MOVE_ELIMINATE) {
        unfold_elimination(unfolder, instance, derivation);
        return derivation;
    }
    if (instance->witness && type_is(inference->type, FEATURE_QUANTIFIERS))
        derivation->witness = cell_feature(store, instance->witness, &unfolder->free_count);
    if (type_is(inference->type, TYPE_QUANTIFIERS))
        derivation->instance = inference->instance;
    if (inference->move == MOVE_LEFT && inference->type->kind == TYPE_FORALL_TYPE)
        derivation->lifted_arguments = inference->variant;
    derivation->premise_count = wiring->premise_count;
    for (uint32_t n = 0; n < wiring->premise_count; n++)
        derivation->premises[n] = unfold(unfolder, instance->premises[n]);
    return unfolder->forest->words->bracketing_before
               ? with_inferred_brackets(unfolder, instance, derivation)
               : derivation;
}

const Term *proof_bracketing(const Forest *forest, Arena *arena, const Proof *proof,
                             const uint16_t *sources) {
    Store store;
    store_init(&store, arena, forest->store);
    Unfolder unfolder;
    Instance *const root = instantiate_proof(&unfolder, forest, &store, proof, sources);
    unify_proof(&unfolder, root);
    return bracketing_term(arena, &unfolder.copies, &unfold(&unfolder, root)->sequent);
}

const Derivation *forest_derivation(Forest *forest, Store *store) {
    Unfolder unfolder;
    Instance *const root = instantiate_proof(&unfolder, forest, store, forest->current, NULL);
    unify_proof(&unfolder, root);
    const Derivation *const derivation = unfold(&unfolder, root);
    return unflatten_derivation(store, &forest->flat, unfolder.choices, derivation,
                                unfolder.next_label);
}
