/* Whether two terms are equal by the laws of docs/terms.md. It shares nothing with the normaliser
 * of term/: it reduces each side only as far as its head, and compares them from the outside in. */
#ifndef VERIFY_EQUAL_H
#define VERIFY_EQUAL_H

#include "term/term.h"

/* Unknown if it takes too many steps, or if they seem to differ but one applies a pair or the like,
 * or has a case within the subject of another. */
typedef enum { TERMS_EQUAL, TERMS_DIFFER, TERMS_UNKNOWN } Equality;

/* If one of them is normal, it should be the first. */
Equality terms_equality(Arena *arena, const Term *a, const Term *b);

#endif
