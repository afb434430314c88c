#include "sequent/outline/context.h"

static void add_loose(Hypotheses *hypotheses, Shape *type) {
    unsigned n = 0;
    while (n < MOST_LOOSE_FUNCTORS && hypotheses->loose_functors[n])
        n++;
    if (type->type->kind == TYPE_BANG)
        hypotheses->gaps |= undecorated(type->type->left)->targets;
    else if (type->type->kind == TYPE_ATOM)
        hypotheses->loose_atoms |= type->type->targets;
    else if (n < MOST_LOOSE_FUNCTORS)
        hypotheses->loose_functors[n] = type;
    else
        hypotheses->has_too_many = true;
}

static void add_at_edge(Hypotheses *hypotheses, Shape **edge, Shape *type) {
    if (type->type->kind == TYPE_BANG) {
        add_loose(hypotheses, type);
        return;
    }
    if (*edge)
        add_loose(hypotheses, *edge);
    *edge = type;
}

Context *context_of(Contexts *self, const Hypotheses *hypotheses) {
    const uint64_t hash =
        hash_mix(3 * (uintptr_t)hypotheses->left + hypotheses->loose_atoms + 7 * hypotheses->gaps,
                 (uintptr_t)hypotheses->right + 5 * (uintptr_t)hypotheses->loose_functors[0]);
    for (TableLink *link = table_first(&self->table, hash); link; link = table_next(link))
        if (memcmp(&((Context *)link)->hypotheses, hypotheses, sizeof *hypotheses) == 0)
            return (Context *)link;
    Context *const context = NEW(self->shapes->arena, Context);
    context->hypotheses = *hypotheses;
    table_add(&self->table, self->shapes->arena, &context->link, hash);
    return context;
}

Context *without_gaps(Contexts *self, Context *context) {
    if (!context->gapless) {
        Hypotheses hypotheses = context->hypotheses;
        hypotheses.gaps = 0;
        context->gapless = context_of(self, &hypotheses);
    }
    return context->gapless;
}

Goal *new_goal(Contexts *self, Context *context, Shape *shape) {
    const Type *const type = shape->type;
    const Type *const functor = type_is(type, SLASHES) ? type : extraction_in(type);
    Goal *goal;
    if (shape->inside) {
        goal =
            goal_for(self, shape->is_sealed ? without_gaps(self, context) : context, shape->inside);
    } else if (functor) {
        Hypotheses hypotheses = context->hypotheses;
        Shape *const argument = shape_of(self->shapes, type_argument(functor));
        if (functor == type)
            add_at_edge(&hypotheses, takes_left(type) ? &hypotheses.left : &hypotheses.right,
                        argument);
        else
            add_loose(&hypotheses, argument);
        goal = goal_for(self, context_of(self, &hypotheses),
                        shape_of(self->shapes, type_result(functor)));
    } else {
        goal =
            COPY_ARRAY(self->shapes->arena, Goal, (&(Goal){.shape = shape, .context = context}), 1);
    }
    if (shape->number == 0)
        shape->number = ++self->goal_shapes;
    while (context->goals.count <= shape->number)
        PUSH(self->shapes->arena, context->goals, NULL);
    return context->goals.items[shape->number] = goal;
}

Context *new_part(Contexts *self, const Context *whole, bool has_left, bool has_right) {
    Hypotheses hypotheses = whole->hypotheses;
    hypotheses.left = has_left ? hypotheses.left : NULL;
    hypotheses.right = has_right ? hypotheses.right : NULL;
    return context_of(self, &hypotheses);
}
