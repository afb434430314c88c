#include "sequent/slots.h"

#include "sequent/words.h"

Slots slots_init(Arena *arena, const Forest *forest, Unifier *unifier) {
    const Problem *const problem = forest->problem;
    return (Slots){forest, unifier, problem_shared_variables(problem),
                   NEW_ARRAY(arena, Cell *, problem->word_count),
                   NEW_ARRAY(arena, const Symbol *, problem->assignment_count)};
}

static uint32_t free_slots(const Slots *slots, const Type *type) {
    return slots->shared_variables ? slots->shared_variables : type->free_limit;
}

static Scope new_scope(Slots *slots, const Type *type) {
    Cell **const free = cell_variables(slots->unifier, free_slots(slots, type));
    return (Scope){free, cell_variables(slots->unifier, type->bound_limit)};
}

Scopes slots_renew(Slots *slots, const Node *node, bool with_entries) {
    const State *const state = &node->state;
    Scopes scopes = {RAW_ARRAY(slots->unifier->arena, Scope, node->hypothesis_count), {NULL, NULL}};
    scopes.goal = new_scope(slots, state->goal);
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        if (token->kind == ITEM_TYPE)
            scopes.hypotheses[token->source] = new_scope(slots, token->type);
        for (uint32_t word = token->from;
             with_entries && token->kind == ITEM_WORD && word < token->to; word++)
            slots->entries[word] = cell_variable(slots->unifier);
    }
    return scopes;
}

static const Symbol *entry_name(Slots *slots, Store *store, uint32_t assignment) {
    if (!slots->entry_names[assignment]) {
        Text name = {.arena = slots->unifier->arena};
        text_format(&name, "entry %u", assignment);
        slots->entry_names[assignment] = symbol_intern(&store->symbols, name.bytes, name.length);
    }
    return slots->entry_names[assignment];
}

void slots_choose(Slots *slots, Store *store, uint32_t assignment, Scope scope) {
    const Assignment *const entry = &slots->forest->problem->assignments[assignment];
    Cell *const choice = cell_tuple(slots->unifier, entry_name(slots, store, assignment),
                                    scope.free, entry->type->free_limit);
    for (uint32_t s = 0; s < entry->span_count; s++)
        for (uint32_t word = entry->spans[s].from; word < entry->spans[s].to; word++)
            slots->entries[word] = choice;
}

static void add_variables(Slots *slots, Cells *cells, const Type *type, Scope scope) {
    for (uint32_t i = 0; i < free_slots(slots, type); i++)
        PUSH(slots->unifier->arena, *cells, scope.free[i]);
    for (uint32_t i = 0; i < type->bound_limit; i++)
        PUSH(slots->unifier->arena, *cells, scope.bound[i]);
}

Cells slots_of(Slots *slots, const Node *node, const Scopes *scopes, bool with_entries) {
    const State *const state = &node->state;
    size_t room = free_slots(slots, state->goal);
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++)
        room += token->kind == ITEM_TYPE ? free_slots(slots, token->type) : 0;
    Cells cells = {.items = RAW_ARRAY(slots->unifier->arena, Cell *, room), .capacity = room};
    add_variables(slots, &cells, state->goal, scopes->goal);
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        if (token->kind == ITEM_TYPE)
            add_variables(slots, &cells, token->type, scopes->hypotheses[token->source]);
        for (uint32_t word = token->from;
             with_entries && token->kind == ITEM_WORD && word < token->to; word++)
            if (word_varies(slots->forest->words, word))
                PUSH(slots->unifier->arena, cells, slots->entries[word]);
    }
    return cells;
}

bool slots_impose(Unifier *unifier, Cells slots, const Feature *values, Cells *rest) {
    Cell **const unknowns = NEW_ARRAY(unifier->arena, Cell *, values->free_limit);
    for (uint32_t i = 0; i < values->arity; i++) {
        Cell *value = i < slots.count ? slots.items[i] : NULL;
        if (!unify_pattern(unifier, values->arguments[i], unknowns, &value))
            return false;
        if (i >= slots.count)
            PUSH(unifier->arena, *rest, value);
    }
    return true;
}
