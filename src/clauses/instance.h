/* A clause with cells for its variables and for those of all its hypotheses, for people to see. As
 * in Morrill (1995), each new position is a constant from the start. */
#ifndef CLAUSES_INSTANCE_H
#define CLAUSES_INSTANCE_H

#include "clauses/program.h"

typedef struct Instance {
    const Clause *clause;
    Cell **slots;
    const struct Instance **hypotheses; /* by the number of their implication */
} Instance;

typedef struct {
    Unifier unifier;
    uint32_t eigenvariable_count;
} Instancer;

static inline Instancer instancer_in(Arena *arena) {
    return (Instancer){.unifier = {.arena = arena, .trail_arena = arena}};
}

/* With new variables if `parameters` is NULL. */
const Instance *instance_of(Instancer *instancer, const Clause *clause, Cell *const *parameters);
/* `shared` has the variables of all resources, or is NULL if each has its own. */
const Instance *instance_of_resource(Instancer *instancer, const Resource *resource, Cell **shared);

#endif
