/* Keeping the units I and J out of a word's meaning. */
#ifndef LEXICON_UNITS_H
#define LEXICON_UNITS_H

#include "logic/type.h"
#include "term/term.h"

/* A meaning of the type, made from a closed one that knows nothing of its units. For (S↑I)↓S and m,
 * it is λf.m(f(())). */
const Term *meaning_with_units(Arena *arena, const Type *type, const Term *plain);

#endif
