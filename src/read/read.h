/* The readers of the notation. Each gives NULL or false after it has reported an error, and may add
 * warnings in any case. What they return lives in the store's arena, or in the lexicon. */
#ifndef READ_READ_H
#define READ_READ_H

#include "read/declarations.h"
#include "term/term.h"
#include "text/source.h"

typedef struct {
    Store *store;                 /* whose parent is the lexicon's store, if there is a lexicon */
    const Declarations *declared; /* that lexicon's, or NULL */
    Diagnostics *diagnostics;
} ReadContext;

const Type *read_type(const ReadContext *context, const Source *source);
/* A closed term, in any notation of docs/terms.md. */
const Term *read_term(const ReadContext *context, const Source *source);

/* The antecedent's types mean the constants a, b, c, ... */
bool read_sequent(const ReadContext *context, const Source *source, Problem *problem);
/* Whether text typed at a prompt has the arrow of a sequent. */
bool looks_like_sequent(const Source *source);
/* Whether a constant of this name reads back without quotes. Within quotes, \" and \\ stand for a
 * quote and a backslash, and \xHH and \uHHHH for any character. */
bool constant_is_plain(const char *name, size_t length);

#endif
