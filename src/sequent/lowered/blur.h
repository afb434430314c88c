/* Features that a lowered search does not look at. */
#ifndef SEQUENT_LOWERED_BLUR_H
#define SEQUENT_LOWERED_BLUR_H

#include "logic/type.h"

enum { MOST_BLURRED_ATOMS = 4 };

typedef struct {
    uint32_t count;
    struct {
        const Atom *atom;
        uint64_t places; /* a bit for each of its features */
    } atoms[MOST_BLURRED_ATOMS];
} Blur;

/* Whether two types are the same but for their features. */
bool have_one_shape(const Type *a, const Type *b);
/* Whether two atoms have some feature alike. */
bool share_feature(const Type *a, const Type *b);
/* Blurs the features in which two types of one shape differ, as far as there is room. */
void blur_differences(Blur *blur, const Type *a, const Type *b);
bool blurs_alike(const Blur *blur, const Type *a, const Type *b);
/* Those of an atom, with one constant for all that are blurred. */
const Feature *blurred_features(Store *store, const Blur *blur, const Type *atom);

#endif
