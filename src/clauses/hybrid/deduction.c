#include "clauses/hybrid/deduction.h"

#include "term/form.h"

#include <assert.h>

typedef struct Assumed {
    uint32_t key, number; /* in the resolution, and in the deduction */
    const Type *type;
    Scope scope;
    const struct Assumed *outer;
} Assumed;

/* A step whose type waits for the values of its variables. */
typedef struct {
    LabelledStep *step;
    Scope scope;
} Pending;

typedef struct {
    Store *store;
    const Problem *problem;
    Unifier unifier;
    VECTOR(Pending) pending;
    uint32_t hypothesis_count;
} Builder;

static const LabelledStep *deduce(Builder *builder, const Resolution *resolution, const Goal *goal,
                                  const Type *type, Scope scope, const Assumed *assumed);

static const LabelledStep *add_step(Builder *builder, LabelledStep step, Scope scope) {
    Arena *const arena = builder->store->arena;
    step.form = form_normalise(builder->store, step.form);
    LabelledStep *const copy = COPY_ARRAY(arena, LabelledStep, &step, 1);
    PUSH(arena, builder->pending, (Pending){copy, scope});
    return copy;
}

static const Term *applied(Arena *arena, const LabelledStep *functor, const Term *argument) {
    if (functor->type->kind == TYPE_UNDIRECTED)
        return term_apply(arena, functor->form, argument);
    return takes_left(functor->type) ? term_make(arena, TERM_PLUS, argument, functor->form)
                                     : term_make(arena, TERM_PLUS, functor->form, argument);
}

/* The hypothesis of a slash stands at the edge, so it is enough to make it empty. */
static const Term *withdrawn(Store *store, const Type *type, uint32_t number, const Term *form) {
    const Term *const function = term_bind(store->arena, TERM_LAMBDA, number, form);
    return type->kind == TYPE_UNDIRECTED ? function
                                         : term_apply(store->arena, function, empty_form(store));
}

/* An entry without words may serve many times, so each use has variables of its own. */
static const LabelledStep *first_step(Builder *builder, const Resolution *resolution,
                                      const Assumed *assumed, Scope *scope) {
    LabelledStep step = {.kind = resolution->resource ? STEP_ENTRY : STEP_HYPOTHESIS};
    if (resolution->resource) {
        step.number = resolution->resource->number;
        const Assignment *const assignment = &builder->problem->assignments[step.number];
        step.type = assignment->type;
        step.form = assignment_form(builder->store, builder->problem, assignment);
        *scope = scope_fresh(&builder->unifier, step.type);
    } else {
        while (assumed && assumed->key != resolution->hypothesis)
            assumed = assumed->outer;
        assert(assumed);
        step.number = assumed->number;
        step.type = assumed->type;
        step.form = term_variable(builder->store->arena, step.number);
        *scope = assumed->scope;
    }
    return add_step(builder, step, *scope);
}

static const LabelledStep *deduce_atom(Builder *builder, const Resolution *resolution,
                                       const Type *atom, Scope atom_scope, const Assumed *assumed) {
    Scope scope;
    const LabelledStep *functor = first_step(builder, resolution, assumed, &scope);
    for (size_t i = 0; i < resolution->clause->premises.count; i++) {
        const Goal *const goal = resolution->clause->premises.items[i].goal;
        if (goal->atom.is_fact)
            continue;
        const LabelledStep *const argument =
            deduce(builder, resolution, goal, type_argument(functor->type), scope, assumed);
        const LabelledStep step = {.kind = STEP_ELIMINATION,
                                   .type = type_result(functor->type),
                                   .form = applied(builder->store->arena, functor, argument->form),
                                   .premise_count = 2,
                                   .premises = {functor, argument}};
        functor = add_step(builder, step, scope);
    }
    unify_types(&builder->unifier, functor->type, scope, atom, atom_scope);
    return functor;
}

static const LabelledStep *deduce(Builder *builder, const Resolution *resolution, const Goal *goal,
                                  const Type *type, Scope scope, const Assumed *assumed) {
    budget_enter(builder->store->arena->budget);
    if (goal->kind == GOAL_ATOM)
        return deduce_atom(builder, resolution->premises[goal->number], type, scope, assumed);
    const Assumed inner = {resolution->first_assumed + goal->number, ++builder->hypothesis_count,
                           type_argument(type), scope, assumed};
    const LabelledStep *const body =
        deduce(builder, resolution, goal->left, type_result(type), scope, &inner);
    const LabelledStep step = {.kind = STEP_INTRODUCTION,
                               .type = type,
                               .form = withdrawn(builder->store, type, inner.number, body->form),
                               .discharged = {inner.number},
                               .premise_count = 1,
                               .premises = {body}};
    return add_step(builder, step, scope);
}

const LabelledStep *hybrid_deduction(Store *store, const Problem *problem,
                                     const Resolution *query) {
    Builder builder = {.store = store,
                       .problem = problem,
                       .unifier = {.arena = store->arena, .trail_arena = store->arena}};
    const LabelledStep *const root =
        deduce(&builder, query, query->clause->premises.items[0].goal, problem->goal,
               scope_fresh(&builder.unifier, problem->goal), NULL);
    uint32_t free_count = 0;
    for (size_t i = 0; i < builder.pending.count; i++) {
        const Pending pending = builder.pending.items[i];
        pending.step->type =
            type_instantiate(store, pending.step->type, pending.scope, &free_count);
    }
    return root;
}
