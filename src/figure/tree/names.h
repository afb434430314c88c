/* Names for the hypotheses of a deduction: x, y, z, x1, ... and, for functions, P, Q, R, ... */
#ifndef FIGURE_TREE_NAMES_H
#define FIGURE_TREE_NAMES_H

#include "logic/problem.h"
#include "term/term.h"

typedef struct {
    Symbols taken;        /* the names that a new hypothesis may not have */
    uint32_t supplied[2]; /* how many names of individuals and of functions were tried */
} Names;

/* With the words taken. */
Names names_for(Arena *arena, const Problem *problem);
void take_constants(Names *names, const Term *term);
const Symbol *fresh_name(Names *names, const Type *type);

#endif
