/* A type on the left as the arguments that it takes on its way to an atom. */
#ifndef SEQUENT_OUTLINE_PLANS_H
#define SEQUENT_OUTLINE_PLANS_H

#include "logic/type.h"

typedef struct {
    struct Shape **arguments; /* the nearest first */
    uint32_t count;
} Side;

typedef struct Plan {
    const struct Plan *next; /* another of the same type */
    const Type *target;
    struct Shape *filler; /* what a discontinuous entry takes first, or NULL */
    struct Shape *scope;  /* a stretch around it, in which it stands as its trace; or NULL */
    Side left, right;
} Plan;

/* Of a type, one for all that differ from it only in their variables. */
typedef struct Shape {
    TableLink link;
    const Type *type;
    struct Shape *inside;             /* of a goal in brackets; else NULL */
    bool is_sealed;                   /* it has two pairs, so no gap is in it */
    struct Shape *bracketed, *sealed; /* those that have this one inside */
    const Plan *plans;                /* once they have been asked for */
    struct Heads *heads;              /* of an atom, for chart.c */
    uint32_t number;                  /* of a goal, for context.c; from 1 */
} Shape;

typedef struct {
    Arena *arena;
    Table by_type, by_outline;
    bool heeds_islands; /* false if a stoup can come into a domain by any rule but !C */
} Shapes;

Shape *shape_of(Shapes *shapes, const Type *type);
/* The same, but with the brackets at its top. */
Shape *goal_shape_of(Shapes *shapes, const Type *type);
const Plan *plans_of(Shapes *shapes, Shape *shape);

/* Whether a type on the left or the right has only connectives that an outline follows. */
bool has_outline(Budget *budget, const Type *type, bool is_on_left);
/* Without the connectives at its top that change neither its string nor its atoms. */
const Type *undecorated(const Type *type);
/* The B↑A of ˆ(B↑A) or (B↑A)⊙I, or else NULL. */
const Type *extraction_in(const Type *type);

#endif
