/* What comes before the body of a binder: its sign and its variables. */
#ifndef READ_TERM_HEADING_H
#define READ_TERM_HEADING_H

#include "read/term/state.h"

typedef struct {
    TermKind kind;
    Name word;            /* the sign, if it is a name, such as lambda or σ */
    bool applies_word;    /* σx.M is σ(λx.M) */
    bool is_negated;      /* ∄ */
    bool is_backslash;    /* the sign, which may then be meant for a command of LaTeX */
    TokenKind closer;     /* of (∀x)M; else TOKEN_OTHER */
    uint32_t taken;       /* variables */
    uint32_t names_known; /* how many of the coming names are known to be variables */
    bool is_surveyed;
    TokenKind variables_closer; /* while within λ(x, y) or \lambda{x}; else TOKEN_OTHER */
} Heading;

/* At an operator that binds, or at a name that is not bound. If a binder begins here, this passes
 * its sign. */
bool take_sign(TermReader *reader, Heading *heading);
/* Passes a variable with its type, and opens its scope. */
void take_variable(TermReader *reader, Heading *heading, Binder *binder);
/* Whether another variable follows; any comma before it is passed. */
bool has_more_variables(TermReader *reader, Heading *heading);

#endif
