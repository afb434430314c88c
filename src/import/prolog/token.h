/* The tokens of standard Prolog. */
#ifndef IMPORT_PROLOG_TOKEN_H
#define IMPORT_PROLOG_TOKEN_H

#include "read/token.h"

typedef enum {
    PROLOG_TOKEN_NAME, /* letters, symbols, or one of ! ; */
    PROLOG_TOKEN_NUMBER,
    PROLOG_TOKEN_VARIABLE,
    PROLOG_TOKEN_QUOTED,
    PROLOG_TOKEN_STRING,
    PROLOG_TOKEN_MARK, /* a bracket, a comma or a bar */
    PROLOG_TOKEN_STOP, /* of a clause */
    PROLOG_TOKEN_UNCLOSED,
    PROLOG_TOKEN_OTHER,
    PROLOG_TOKEN_END
} PrologTokenKind;

typedef struct {
    PrologTokenKind kind;
    const char *start, *end;
} PrologToken;

/* Past white space and comments, but not one that is never closed. */
const char *prolog_skip_layout(const char *at, const char *end);
/* The next one. An unclosed quotation or comment takes the rest of the text. */
PrologToken prolog_token(const char *at, const char *end);
/* Past the next full stop, or at the end. */
const char *prolog_past_clause(const char *at, const char *end);
/* Whether :- comes next, or a name with arguments. */
bool prolog_begins_clause(const char *at, const char *end);

#endif
