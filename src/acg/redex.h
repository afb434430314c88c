/* Abstractions that are applied where they are written, as in (lambda x. x) a. */
#ifndef ACG_REDEX_H
#define ACG_REDEX_H

#include "acg/reader.h"

typedef struct AcgRedexes AcgRedexes;

/* Those of a term that is to have the type, or any if that is NULL. They live in the reader's
 * scratch arena. */
const AcgRedexes *acg_find_redexes(const AcgReader *reader, const AcgSignature *signature,
                                   const AcgExpression *whole, const Type *type);
/* The type that one of them has if the whole is well typed. NULL if it is infinite or too large. */
const Type *acg_redex_type(const AcgRedexes *redexes, const AcgExpression *abstraction);
/* The same for the whole. `is_open` says whether a part that nothing constrains was filled in. */
const Type *acg_whole_type(const AcgRedexes *redexes, bool *is_open);

#endif
