/* Whether a meaning has the shape that its type gives it: a function for a slash, a pair for a
 * product, and so on. A constant fits anything, and an atom may have any one shape. */
#ifndef LINT_SHAPE_H
#define LINT_SHAPE_H

#include "logic/type.h"
#include "term/term.h"

typedef enum {
    SHAPE_UNKNOWN,
    SHAPE_FORMULA,
    SHAPE_FUNCTION,
    SHAPE_PAIR,
    SHAPE_INJECTION,
    SHAPE_INTENSION,
    SHAPE_LIST,
    SHAPE_UNIT,
    SHAPE_INDIVIDUAL, /* which no term shows */
    SHAPE_KINDS
} ShapeKind;

typedef struct {
    const Type *atom; /* without its features, unless they are ground */
    ShapeKind shape;
} AtomShape;

typedef struct {
    const char *misfit;      /* NULL, or what is wrong */
    VECTOR(AtomShape) atoms; /* if it fits: those whose shape it shows */
} Fit;

/* The result lives in `scratch`, and its atoms in the store. */
Fit fit_meaning(Store *store, Arena *scratch, const Term *meaning, const Type *type);
/* Such as "a function". */
const char *shape_name(ShapeKind kind);

#endif
