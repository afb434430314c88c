/* A set of normal forms up to the names of bound variables, kept in a few bytes a node. */
#ifndef TERM_TERM_SET_H
#define TERM_TERM_SET_H

#include "term/normal.h"

/* Empty when zeroed. */
typedef struct {
    Table table;
} TermSet;

/* Adds a result of term_normalise, and says whether it was new. The set lives in `arena`, and does
 * not refer to the term; `scratch` may be released afterwards. */
bool term_set_add(TermSet *set, Arena *arena, Arena *scratch, const Term *normal);

/* Adds the term likewise, and returns its place among the distinct terms, from 0. */
size_t term_set_number(TermSet *set, Arena *arena, Arena *scratch, const Term *normal);

#endif
