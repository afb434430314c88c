/* The axiom links of a reading, whichever engine found it. */
#ifndef FIGURE_NET_LINKS_H
#define FIGURE_NET_LINKS_H

#include "engine/reading.h"

/* The goal, or one use of an entry. */
typedef struct {
    const Type *type;             /* a category that was found stands in place of its variable */
    const Assignment *assignment; /* NULL for the goal */
    uint32_t first_atom;
} LinkedType;

/* An occurrence of an atom, or of a category variable that has no one value. */
typedef struct {
    const Type *type;
    uint32_t owner;
    Variance side; /* against that of the words, so the goal's is the opposite */
} LinkedAtom;

typedef struct {
    uint32_t left, right;
} Link;

/* The goal comes first, then the entries by their first words. Atoms are numbered as they are
 * written. Links are sorted, and each has its lower number on the left. */
typedef struct {
    const Problem *problem;
    VECTOR(LinkedType) types;
    VECTOR(LinkedAtom) atoms;
    VECTOR(Link) links;
} Links;

/* For a reading that has a derivation, a deduction or a net. */
Links links_of(Arena *arena, const Reading *reading);

/* Where the entry begins in the sentence. Its spans need not be in order. */
uint32_t first_word_of(const Assignment *assignment);

#endif
