#include "clauses/instance.h"

/* Constants are compared by their names, and this one is known to people by its number. */
static Cell *new_eigenvariable(Instancer *instancer) {
    Cell *const cell = cell_functor(&instancer->unifier, NEW(instancer->unifier.arena, Symbol), 0);
    cell->number = FIRST_EIGENVARIABLE + instancer->eigenvariable_count++;
    return cell;
}

static void instantiate_goal(Instancer *instancer, Instance *owner, const Goal *goal) {
    Arena *const arena = instancer->unifier.arena;
    budget_enter(arena->budget);
    if (goal->kind == GOAL_TENSOR) {
        instantiate_goal(instancer, owner, goal->left);
        instantiate_goal(instancer, owner, goal->right);
    } else if (goal->kind == GOAL_IMPLICATION) {
        if (goal->joint.side != SIDE_NONE)
            owner->slots[goal->eigenvariable] = new_eigenvariable(instancer);
        instantiate_goal(instancer, owner, goal->left);
        Cell **const parameters = RAW_ARRAY(arena, Cell *, goal->hypothesis->parameter_count);
        for (uint32_t i = 0; i < goal->hypothesis->parameter_count; i++)
            parameters[i] = owner->slots[goal->captured[i]];
        owner->hypotheses[goal->number] = instance_of(instancer, goal->hypothesis, parameters);
    }
}

const Instance *instance_of(Instancer *instancer, const Clause *clause, Cell *const *parameters) {
    Arena *const arena = instancer->unifier.arena;
    Instance *const instance = RAW_ARRAY(arena, Instance, 1);
    *instance = (Instance){clause, cell_variables(&instancer->unifier, clause->slot_count),
                           RAW_ARRAY(arena, const Instance *, clause->implication_count)};
    for (uint32_t i = 0; parameters && i < clause->parameter_count; i++)
        instance->slots[i] = parameters[i];
    for (size_t i = 0; i < clause->premises.count; i++)
        instantiate_goal(instancer, instance, clause->premises.items[i].goal);
    return instance;
}

const Instance *instance_of_resource(Instancer *instancer, const Resource *resource,
                                     Cell **shared) {
    const Frozen arguments = resource->arguments;
    Thawer thawer = {
        &instancer->unifier, arguments.glyphs,
        shared ? shared : NEW_ARRAY(instancer->unifier.arena, Cell *, arguments.variable_count)};
    return instance_of(instancer, resource->clause,
                       thaw_many(&thawer, resource->clause->parameter_count));
}
