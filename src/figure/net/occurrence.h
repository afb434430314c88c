/* Following the parts of types through a proof. Equal types are one pointer, so a part is known by
 * the path to it. */
#ifndef FIGURE_NET_OCCURRENCE_H
#define FIGURE_NET_OCCURRENCE_H

#include "engine/reading.h"

/* Its parts are made as the proof comes to them. Those of a category variable are the parts of what
 * was put for it. */
typedef struct Occurrence {
    struct Occurrence *parts[2]; /* as written */
    const Type *instance;        /* of a category quantifier */
    bool keeps_variable;         /* as it has several instances, or stands for any */
    uint32_t atom;               /* for whoever numbers them */
} Occurrence;

typedef struct {
    Occurrence *occurrence;
    const Type *type;
    const Assignment *assignment; /* NULL for the goal */
} Root;

typedef struct {
    const Occurrence *ends[2];
} Axiom;

typedef struct {
    Arena *arena;
    const Problem *problem;
    VECTOR(Root) roots; /* the goal first */
    VECTOR(Axiom) axioms;
} Trail;

Occurrence *occurrence_part(Arena *arena, Occurrence *whole, unsigned n);
Trail follow_proof(Arena *arena, const Reading *reading);

#endif
