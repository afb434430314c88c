/* The polymorphic types for which Emms's (1993) procedure is complete: a row of slashes in which
 * the variable X is supplied once, and is otherwise only what arguments end in. */
#ifndef LOGIC_SCHEME_H
#define LOGIC_SCHEME_H

#include "logic/sequent.h"

enum { MOST_SCHEME_ARGUMENTS = 4 };

typedef enum {
    ROLE_PLAIN,    /* an argument without X */
    ROLE_CONSUMER, /* X under slashes whose own arguments are without X */
    ROLE_PROVIDER  /* X\B or B/X, where B is without X */
} Role;

typedef struct {
    const Type *slashes[MOST_SCHEME_ARGUMENTS];
    Role roles[MOST_SCHEME_ARGUMENTS];
    uint32_t count;
    /* Either the target is X, or it is without X and one argument is the provider. */
    const Type *target;
    uint32_t provider;
} Scheme;

bool scheme_of(const Type *quantifier, Scheme *scheme);
/* Whether it ends in X, and has several consumers. */
bool scheme_is_coordinator(const Scheme *scheme);

/* The body of a category quantifier with a closed type for its variable. Indices of outer feature
 * variables stay as they are, so the body is still read in the scope that scope_enter gives. */
const Type *instantiate_category(Store *store, const Type *body, const Type *instance);

#endif
