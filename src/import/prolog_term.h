/* The reader of Prolog terms, for every format that is written in them. It has no operators, and is
 * lenient as text from a paper needs: an atom without quotes is anything up to a space, a comma or
 * a bracket, and quotes may be curly. Errors unwind through the scanner. */
#ifndef IMPORT_PROLOG_TERM_H
#define IMPORT_PROLOG_TERM_H

#include "read/scanner.h"

/* Numbers and variables count as atoms. */
typedef enum { PROLOG_ATOM, PROLOG_COMPOUND, PROLOG_LIST } PrologKind;

typedef struct PrologTerm {
    PrologKind kind;
    uint32_t count;                 /* of its arguments or members */
    const struct PrologTerm *first; /* of them, or NULL */
    const struct PrologTerm *next;  /* after it in the term or list that it is in, or NULL */
    Name name;                      /* with quotes and escapes undone; empty for a list */
    Name spelling;                  /* the same as written, within any quotes */
    const char *start, *end;
} PrologTerm;

typedef struct {
    Scanner *scanner;
    const char *at, *end;
    const char *atom_name; /* what the format has for atoms, such as "a word" */
    const char *advice;    /* ends a message about a missing mark */
    uint32_t depth;
} PrologReader;

/* Whether this mark comes next, after any spaces. If so, it is passed. */
bool prolog_accept(PrologReader *reader, char mark);
void prolog_expect(PrologReader *reader, char mark);
const PrologTerm *prolog_take_term(PrologReader *reader);
/* Passes an argument in any syntax, up to the comma or parenthesis after it. */
Source prolog_pass_argument(PrologReader *reader);

/* Straight or curly. */
bool prolog_is_quote(const char *at, const char *end);

static inline bool prolog_is(const PrologTerm *term, const char *functor, uint32_t arity) {
    return term->kind != PROLOG_LIST && term->count == arity && name_is(term->name, functor);
}

#endif
