/* Meanings at an instance of a category variable (Emms 1993). */
#ifndef TERM_LIFT_H
#define TERM_LIFT_H

#include "logic/type.h"
#include "term/term.h"

/* If the type under the quantifier ends in its variable, `meaning` is taken to be written for truth
 * values, and is lifted pointwise over so many further arguments. Otherwise it is returned as it
 * is. */
const Term *term_lift(Arena *arena, const Term *meaning, const Type *quantifier,
                      uint32_t arguments);
/* Whether term_lift would change a meaning. */
bool quantifier_lifts(const Type *quantifier);

#endif
