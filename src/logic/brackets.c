#include "logic/brackets.h"

bool has_bracket_modalities(const Problem *problem) {
    const ProblemKinds kinds = problem_kinds(problem);
    return (kinds.left | kinds.right) & BRACKET_MODALITIES;
}

const Type *type_without_brackets(Store *store, const Type *type, KindSet kinds) {
    if (!type || !((type->same | type->opposite) & kinds))
        return type;
    budget_enter(store->arena->budget);
    const Type *const left = type_without_brackets(store, type->left, kinds);
    if (type_is(type, kinds))
        return left;
    return type_with_operands(store, type, left, type_without_brackets(store, type->right, kinds));
}

static const Type *erase(Store *store, const Type *type) {
    return type_without_brackets(store, type, BRACKET_MODALITIES);
}

void problem_erase_typed_brackets(Store *store, Problem *problem) {
    Item *const items = RAW_ARRAY(store->arena, Item, problem->length);
    uint32_t length = 0;
    for (uint32_t i = 0; i < problem->length; i++)
        if (problem->items[i].kind != ITEM_OPEN_BRACKET &&
            problem->items[i].kind != ITEM_CLOSE_BRACKET)
            items[length++] = problem->items[i];
    problem->items = items;
    problem->length = length;
}

void problem_erase_brackets(Store *store, Problem *problem) {
    problem_erase_typed_brackets(store, problem);
    problem->infers_brackets = false;
    *problem = problem_mapped(store, problem, erase);
}
