/* Prolog's terms, as trees. */
#ifndef IMPORT_PROLOG_TERM_H
#define IMPORT_PROLOG_TERM_H

#include "read/token.h"

/* Numbers count as atoms. An operator makes a compound; so do {T}, which is '{}'(T), and [A, B|T],
 * which is '[|]'([A, B], T). */
typedef enum {
    PROLOG_ATOM,
    PROLOG_COMPOUND,
    PROLOG_LIST,
    PROLOG_VARIABLE,
    PROLOG_STRING
} PrologKind;

typedef struct PrologTerm {
    PrologKind kind;
    uint32_t count;                 /* of its arguments or members */
    uint32_t variable;              /* from 1; no two variables of a file have the same */
    const struct PrologTerm *first; /* of its arguments or members, or NULL */
    const struct PrologTerm *next;  /* after it in the term or list that it is in, or NULL */
    Name name;                      /* with quotes and escapes undone; empty for a list */
    Name spelling;                  /* the same as written, within any quotes */
    const char *start, *end;
} PrologTerm;

static inline bool prolog_is(const PrologTerm *term, const char *functor, uint32_t arity) {
    return term->kind <= PROLOG_COMPOUND && term->count == arity && name_is(term->name, functor);
}

/* From 0. */
static inline const PrologTerm *prolog_argument(const PrologTerm *term, uint32_t index) {
    for (term = term->first; index > 0; index--)
        term = term->next;
    return term;
}

/* Whether they agree in all but their arguments. */
static inline bool prolog_same_functor(const PrologTerm *a, const PrologTerm *b) {
    return a->kind == b->kind && a->count == b->count && a->variable == b->variable &&
           (a->name.length + b->name.length == 0 || same_name(a->name, b->name));
}

static inline uint64_t prolog_functor_hash(const PrologTerm *term) {
    return hash_mix(hash_bytes(term->name.text, term->name.length), term->count);
}

#endif
