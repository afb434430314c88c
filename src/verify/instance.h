/* Instances of types: of a quantifier by its witness, and of an entry by its free variables. */
#ifndef VERIFY_INSTANCE_H
#define VERIFY_INSTANCE_H

#include "logic/sequent.h"

/* Whether it is a type, in the string or in a stoup. */
static inline bool is_hypothesis(Item item) {
    return item.kind == ITEM_TYPE || item.kind == ITEM_STOUP;
}

/* What is put for a quantified variable: a closed feature, or a closed type of sort 0. */
typedef struct {
    const Feature *feature;
    const Type *type;
} Witness;

/* The body of a closed quantifier at the witness. NULL if its variable occurs and the witness is
 * missing or of the wrong kind. */
const Type *quantifier_instance(Store *store, const Type *quantifier, Witness witness);

/* Whether a feature, or an atomic type's atom, occurs in the sequent. */
bool sequent_mentions(Budget *budget, Sequent sequent, Witness witness);

/* Whether `type` is `pattern`, up to the names of bound variables, with values[n] for free variable
 * n. A value that is NULL is filled in. Without `values`, free variables stand for themselves. */
bool type_matches(Budget *budget, const Type *pattern, const Type *type, const Feature **values);

static inline bool types_equal(Budget *budget, const Type *a, const Type *b) {
    return type_matches(budget, a, b, NULL);
}

#endif
