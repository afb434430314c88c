#include "verify/root.h"

#include "verify/configuration.h"
#include "verify/input.h"
#include "verify/instance.h"

static const Feature **values_for(Arena *arena, const Type *type, const Feature **shared) {
    return shared ? shared : NEW_ARRAY(arena, const Feature *, type->free_limit);
}

static const Feature **shared_values(Arena *arena, const Problem *problem) {
    if (!problem->is_bare_sequent)
        return NULL;
    uint32_t count = problem->goal->free_limit;
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (problem->assignments[i].type->free_limit > count)
            count = problem->assignments[i].type->free_limit;
    return NEW_ARRAY(arena, const Feature *, count);
}

const char *root_fault(Arena *arena, const Problem *problem, Sequent root) {
    const Feature **const shared = shared_values(arena, problem);
    if (!type_matches(arena->budget, problem->goal, root.goal,
                      values_for(arena, problem->goal, shared)))
        return "the goal is not an instance of the one that was asked for";
    for (uint32_t i = 0; i < root.length; i++) {
        const Item *const item = &root.items[i];
        if (item->kind == ITEM_STOUP)
            return "a stoup is not empty";
        if (item->kind != ITEM_TYPE)
            continue;
        if (item->label >= problem->assignment_count)
            return "a type belongs to no entry";
        const Type *const entry = problem->assignments[item->label].type;
        if (!type_matches(arena->budget, entry, item->type, values_for(arena, entry, shared)))
            return "a type is not an instance of its entry";
    }
    return input_fault(arena, problem, antecedent_of(root));
}
