/* A type on the left as the arguments that it takes on its way to an atom. */
#ifndef SEQUENT_OUTLINE_PLANS_H
#define SEQUENT_OUTLINE_PLANS_H

#include "logic/type.h"

typedef enum {
    TAKES_LEFT,
    TAKES_RIGHT,
    TAKES_FILLER, /* of a discontinuous entry */
    TAKES_SCOPE   /* a stretch around it, in which it stands as its trace */
} Taking;

typedef struct {
    struct Shape *argument;
    Taking taking;
    bool may_go_left, may_go_right; /* whether a later argument can reach further */
} Stage;

typedef struct Plan {
    const struct Plan *next; /* another of the same type */
    const Type *target;
    bool may_go_left, may_go_right;
    uint32_t stage_count;
    Stage stages[];
} Plan;

/* Of a type, one for all that differ from it only in their variables. */
typedef struct Shape {
    TableLink link;
    const Type *type;
    const Plan *plans;  /* once they have been asked for */
    struct Heads *heads; /* of an atom, for outline.c */
} Shape;

typedef struct {
    Arena *arena;
    Table by_type, by_outline;
} Shapes;

Shape *shape_of(Shapes *shapes, const Type *type);
const Plan *plans_of(Shapes *shapes, Shape *shape);

/* Whether a type on the left or the right has only connectives that an outline follows. */
bool has_outline(Budget *budget, const Type *type, bool is_on_left);
/* Without the connectives at its top that change neither its string nor its atoms. */
const Type *undecorated(const Type *type);
/* The B↑A of ˆ(B↑A) or (B↑A)⊙I, or else NULL. */
const Type *extraction_in(const Type *type);

#endif
