/* Tuples of first-order terms written out flat, with their variables numbered in order of first
 * occurrence. Two tuples are variants exactly when their glyphs are equal. */
#ifndef CLAUSES_FROZEN_H
#define CLAUSES_FROZEN_H

#include "logic/unify.h"

/* A functor, which its arguments follow, or a variable, which has no name. A position is a constant
 * with a number; other functors have NO_NUMBER. */
typedef struct {
    const Symbol *name;
    uint32_t arity, number;
} Glyph;

/* The numbers of positions that are not between words. */
enum { FIRST_EIGENVARIABLE = 1 << 30 };

typedef struct {
    const Glyph *glyphs;
    uint32_t length, variable_count;
} Frozen;

/* Start one as `Freezer freezer = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    VECTOR(Glyph) glyphs;
    VECTOR(Cell *) variables; /* each holds its number until the freezer is cleared */
} Freezer;

void freezer_add(Freezer *freezer, Cell *const *cells, uint32_t count);
void freezer_clear(Freezer *freezer);
uint64_t freezer_hash(const Freezer *freezer);
bool freezer_equals(const Freezer *freezer, Frozen frozen);
Frozen freezer_copy(const Freezer *freezer, Arena *arena);

/* Reads terms back, one after another. Variables that are NULL are made when they are met. */
typedef struct {
    Unifier *unifier;
    const Glyph *next;
    Cell **variables;
} Thawer;

Cell *thaw(Thawer *thawer);
Cell **thaw_many(Thawer *thawer, uint32_t count);

Glyph glyph_of_position(Store *store, uint32_t position);

#endif
