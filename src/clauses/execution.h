/* One proof as Morrill (1995) sets it out: a database, and a list of agendas. The table shares the
 * parts of proofs and keeps no unifiers, so the proof's resolutions are made once more. */
#ifndef CLAUSES_EXECUTION_H
#define CLAUSES_EXECUTION_H

#include "clauses/groupoid.h"
#include "clauses/instance.h"
#include "clauses/solve.h"

typedef struct {
    const Instance *instance;
    const Resource *resource; /* NULL for a hypothesis */
    size_t place;             /* of that among the clauses, and then the linear facts */
    uint32_t hypothesis;      /* from 1 */
    size_t added, used;       /* at these steps, from 1; a resource is there from step 0 */
} DatabaseClause;

typedef struct Agenda {
    const Goal *goal;
    const Instance *owner;
    const struct Agenda *rest;
} Agenda;

/* A structure, with the numbers of the hypotheses that are its nameless leaves, from the left. */
typedef struct {
    const Structure *structure;
    const uint32_t *hypotheses;
    uint32_t hypothesis_count;
} Yield;

/* Resolution with the clause if the first goal is an atom, and else the deduction theorem, which
 * adds the clause. */
typedef struct {
    Agenda agenda;
    const DatabaseClause *clause;
    Yield yield; /* of the first goal's proof, in an ordered program */
} ExecutionStep;

typedef struct Execution {
    const Program *program;
    Instancer instancer;
    VECTOR(DatabaseClause *) database; /* the resources in the program's order, then hypotheses */
    VECTOR(ExecutionStep) steps;
} Execution;

/* No variable is bound yet. */
Execution *execution_of(Arena *arena, const Program *program, const Resolution *query);

typedef struct {
    Cell *const *variables;
    size_t count;
} Bindings;

/* For each step in turn. Makes its unification, and returns what that has bound. */
Bindings execution_unify(Execution *execution, const ExecutionStep *step);

#endif
