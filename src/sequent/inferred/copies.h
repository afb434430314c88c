/* The !Cs that stoup/sharing.c puts off. Going down a derivation, a copy stays in its domain until
 * it meets the type that it is a copy of. */
#ifndef SEQUENT_INFERRED_COPIES_H
#define SEQUENT_INFERRED_COPIES_H

#include "logic/derivation.h"

typedef struct {
    uint32_t label;
    uint32_t original; /* the label that !L gave */
    bool is_due;       /* the step that made it has been passed */
} Copy;

typedef VECTOR(Copy) Copies;

/* NULL if the label is no copy's. */
Copy *find_copy(const Copies *copies, uint32_t label);
uint32_t original_of(const Copies *copies, uint32_t label);

/* The derivation with all the !Cs below it that can be there. */
const Derivation *with_contractions(Arena *arena, const Copies *copies,
                                    const Derivation *derivation);
/* The second premise of an additive, with the labels that the copies have in the first. */
const Derivation *with_copies_of(Arena *arena, const Copies *copies, const Derivation *first,
                                 const Derivation *second);

#endif
