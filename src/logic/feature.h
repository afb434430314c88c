/* The first-order terms that atoms carry, as in N(t(s(G))). */
#ifndef LOGIC_FEATURE_H
#define LOGIC_FEATURE_H

#include "logic/store.h"

typedef enum {
    FEATURE_FUNCTOR, /* a constant has no arguments; an atom's whole list has no name */
    FEATURE_FREE,    /* numbered from 0 within its entry, goal or sequent; `_` has no name */
    FEATURE_BOUND    /* a de Bruijn index, which counts quantifiers of both kinds */
} FeatureKind;

typedef struct Feature {
    TableLink link;
    FeatureKind kind;
    uint32_t number;
    const Symbol *name;
    uint32_t free_limit;  /* above the number of every free variable in it */
    uint32_t bound_limit; /* above every de Bruijn index in it */
    uint32_t arity;
    const struct Feature *arguments[];
} Feature;

const Feature *feature_functor(Store *store, const Symbol *name, const Feature *const *arguments,
                               uint32_t arity);
const Feature *feature_free(Store *store, const Symbol *name, uint32_t number);
const Feature *feature_bound(Store *store, uint32_t index);

static inline bool feature_is_ground(const Feature *feature) {
    return feature->free_limit == 0 && feature->bound_limit == 0;
}

/* False if the two differ where neither has a variable. Either may be NULL, for no features. */
bool features_may_unify(const Feature *a, const Feature *b);

#endif
