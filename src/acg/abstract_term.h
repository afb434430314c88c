/* An abstract term as input, to be mapped by lexicons. */
#ifndef ACG_ABSTRACT_TERM_H
#define ACG_ABSTRACT_TERM_H

#include "acg/grammar.h"

/* The input as a term of one lexicon's abstract signature. It is not normalised, as that can take
 * any time. */
typedef struct {
    const AcgLexicon *lexicon;
    const Type *type;
    const Term *term;
} AcgAbstractTerm;

typedef struct {
    VECTOR(AcgAbstractTerm) terms; /* at least one */
    const char *text;              /* the input without its type */
} AcgRealization;

/* Reads `term`, or `term : type`, under each of the lexicons, whose names have commas between them.
 * If there are no names, it takes all under which the input is well typed. A type that neither the
 * input nor `goal` gives is inferred. The store's parent is the file's. NULL after an error. */
const AcgRealization *acg_read_abstract_term(Store *store, const AcgFile *file,
                                             const char *lexicons, const Source *text,
                                             const Source *goal, Diagnostics *diagnostics);

#endif
