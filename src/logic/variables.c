#include "logic/variables.h"

static Variables together(Variables a, Variables b) {
    return (Variables){a.all | b.all, a.repeated | b.repeated | (a.all & b.all)};
}

static Variables in_feature(Budget *budget, const Feature *feature) {
    if (feature->kind == FEATURE_FREE)
        return (Variables){(uint64_t)1 << feature->number % 64, 0};
    budget_enter(budget);
    Variables found = {0};
    for (uint32_t i = 0; feature->free_limit > 0 && i < feature->arity; i++)
        found = together(found, in_feature(budget, feature->arguments[i]));
    return found;
}

Variables variables_of(Budget *budget, const Type *type) {
    if (!type || type->free_limit == 0)
        return (Variables){0};
    budget_enter(budget);
    return type->features
               ? in_feature(budget, type->features)
               : together(variables_of(budget, type->left), variables_of(budget, type->right));
}
