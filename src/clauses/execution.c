#include "clauses/execution.h"

#include <assert.h>

typedef struct {
    Arena *arena;
    Execution *execution;
    Groupoid groupoid;
    Cell **shared;
    VECTOR(DatabaseClause *) hypotheses; /* in the order in which they are added */
} Replay;

/* The hypotheses that a goal may use, by their numbers in the proof. */
typedef struct Assumed {
    uint32_t number;
    DatabaseClause *clause;
    const struct Assumed *outer;
} Assumed;

static Yield joined(Replay *self, Yield functor, Joint joint, Yield argument) {
    if (!self->execution->program->is_ordered)
        return functor;
    const Yield parts[] = {functor, argument};
    const uint32_t count = functor.hypothesis_count + argument.hypothesis_count;
    uint32_t *const hypotheses = RAW_ARRAY(self->arena, uint32_t, count), *next = hypotheses;
    for (int i = 0; i < 2; i++) {
        const Yield part = parts[joint.side == SIDE_LEFT ? 1 - i : i];
        for (uint32_t j = 0; j < part.hypothesis_count; j++)
            *next++ = part.hypotheses[j];
    }
    return (Yield){structure_apply(&self->groupoid, functor.structure, joint, argument.structure),
                   hypotheses, count};
}

static Yield withdrawn(Replay *self, Yield yield, Joint joint) {
    if (!self->execution->program->is_ordered)
        return yield;
    return (Yield){structure_withdraw(&self->groupoid, yield.structure, joint),
                   yield.hypotheses + (joint.side == SIDE_LEFT), yield.hypothesis_count - 1};
}

static Yield own_yield(Replay *self, const DatabaseClause *clause) {
    if (!clause->resource)
        return (Yield){&hypothesis_structure, &clause->hypothesis, 1};
    return (Yield){.structure = structure_of_words(&self->groupoid, clause->resource->words)};
}

static size_t place_in_program(const Program *program, const Resource *resource, bool is_linear) {
    return is_linear ? program->clauses.count + (size_t)(resource - program->linear.items)
                     : (size_t)(resource - program->clauses.items);
}

static DatabaseClause *add_resource(Replay *self, const Resolution *resolution) {
    Execution *const execution = self->execution;
    const Program *const program = execution->program;
    const Resource *const resource = resolution->resource
                                         ? resolution->resource
                                         : &program->linear.items[resolution->hypothesis];
    DatabaseClause *const clause = NEW(self->arena, DatabaseClause);
    clause->instance = instance_of_resource(&execution->instancer, resource, self->shared);
    clause->resource = resource;
    clause->place = place_in_program(program, resource, !resolution->resource);
    PUSH(self->arena, execution->database, clause);
    DatabaseClause **at = &execution->database.items[execution->database.count - 1];
    for (; at > execution->database.items && at[-1]->place > clause->place; at--) {
        budget_tick(self->arena->budget);
        at[0] = at[-1];
    }
    return *at = clause;
}

static DatabaseClause *clause_used(Replay *self, const Resolution *resolution,
                                   const Assumed *assumed) {
    if (resolution->resource || resolution->clause->head.is_fact)
        return add_resource(self, resolution);
    for (; assumed; assumed = assumed->outer)
        if (assumed->number == resolution->hypothesis)
            break;
    assert(assumed);
    return assumed->clause;
}

static const Agenda *put_first(Replay *self, const Goal *goal, const Instance *owner,
                               const Agenda *rest) {
    return COPY_ARRAY(self->arena, Agenda, (&(Agenda){goal, owner, rest}), 1);
}

/* Returns its number. */
static size_t add_step(Replay *self, const Agenda *agenda, const DatabaseClause *clause) {
    PUSH(self->arena, self->execution->steps, (ExecutionStep){.agenda = *agenda, .clause = clause});
    return self->execution->steps.count;
}

static Yield end_step(Replay *self, size_t step, Yield yield) {
    return self->execution->steps.items[step - 1].yield = yield;
}

/* The first goal, which is one of the clause that `user` resolves with. */
static Yield prove(Replay *self, const Agenda *agenda, const Resolution *user,
                   const Assumed *assumed);

static Yield resolve(Replay *self, const Agenda *agenda, const Resolution *resolution,
                     const Assumed *assumed) {
    DatabaseClause *const clause = clause_used(self, resolution, assumed);
    clause->used = add_step(self, agenda, clause);
    const Premise *const premises = resolution->clause->premises.items;
    const size_t count = resolution->clause->premises.count;
    agenda = agenda->rest;
    for (size_t i = count; i-- > 0;)
        agenda = put_first(self, premises[i].goal, clause->instance, agenda);
    Yield yield = own_yield(self, clause);
    for (size_t i = 0; i < count; i++, agenda = agenda->rest)
        yield = joined(self, yield, premises[i].joint, prove(self, agenda, resolution, assumed));
    return end_step(self, clause->used, yield);
}

static Yield assume(Replay *self, const Agenda *agenda, const Resolution *user,
                    const Assumed *assumed) {
    const Goal *const goal = agenda->goal;
    DatabaseClause *const clause = NEW(self->arena, DatabaseClause);
    PUSH(self->arena, self->hypotheses, clause);
    clause->instance = agenda->owner->hypotheses[goal->number];
    clause->hypothesis = (uint32_t)self->hypotheses.count;
    clause->added = add_step(self, agenda, clause);
    const Assumed inner = {user->first_assumed + goal->number, clause, assumed};
    const Yield yield =
        prove(self, put_first(self, goal->left, agenda->owner, agenda->rest), user, &inner);
    return end_step(self, clause->added, withdrawn(self, yield, goal->joint));
}

static Yield prove(Replay *self, const Agenda *agenda, const Resolution *user,
                   const Assumed *assumed) {
    const Goal *const goal = agenda->goal;
    budget_enter(self->arena->budget);
    if (goal->kind == GOAL_ATOM)
        return resolve(self, agenda, user->premises[goal->number], assumed);
    if (goal->kind == GOAL_IMPLICATION)
        return assume(self, agenda, user, assumed);
    const Agenda *const second = put_first(self, goal->right, agenda->owner, agenda->rest);
    const Yield left =
        prove(self, put_first(self, goal->left, agenda->owner, second), user, assumed);
    return joined(self, left, (Joint){SIDE_RIGHT, goal->joint.mode},
                  prove(self, second, user, assumed));
}

Execution *execution_of(Arena *arena, const Program *program, const Resolution *query) {
    Execution *const execution = NEW(arena, Execution);
    execution->program = program;
    execution->instancer = instancer_in(arena);
    Replay self = {arena, execution, .groupoid = {.arena = arena, .program = program}};
    if (program->shared_variables > 0)
        self.shared = cell_variables(&execution->instancer.unifier, program->shared_variables);
    const Instance *const owner =
        instance_of_resource(&execution->instancer, &program->query, self.shared);
    prove(&self, put_first(&self, query->clause->premises.items[0].goal, owner, NULL), query, NULL);
    for (size_t i = 0; i < self.hypotheses.count; i++)
        PUSH(arena, execution->database, self.hypotheses.items[i]);
    return execution;
}

/* Of two variables, that of the clause is bound, so that the agenda keeps its names. */
Bindings execution_unify(Execution *execution, const ExecutionStep *step) {
    Unifier *const unifier = &execution->instancer.unifier;
    const Goal *const goal = step->agenda.goal;
    const Instance *const clause = step->clause->instance;
    const size_t before = unifier->trail.count;
    for (uint32_t i = 0; goal->kind == GOAL_ATOM && i < goal->atom.arity; i++) {
        const bool unifies = unify(
            unifier,
            cell_of(unifier, clause->clause->head.arguments[i], (Scope){.free = clause->slots}),
            cell_of(unifier, goal->atom.arguments[i], (Scope){.free = step->agenda.owner->slots}));
        assert(unifies);
        (void)unifies;
    }
    const size_t count = unifier->trail.count - before;
    return (Bindings){count > 0 ? &unifier->trail.items[before] : NULL, count};
}
