/* Questions about the tokens to come, where the notations of the literature differ. None moves the
 * scanner, and each looks at MOST_LOOKAHEAD tokens at most, so that reading stays linear. */
#ifndef READ_TERM_LOOKAHEAD_H
#define READ_TERM_LOOKAHEAD_H

#include "read/term/state.h"

/* Whether it may be an argument that follows its function. */
static inline bool begins_argument(const Token *token) {
    switch (token->kind) {
    case TOKEN_NAME:
    case TOKEN_QUOTED:
    case TOKEN_OPEN:
    case TOKEN_OPEN_BRACKET:
    case TOKEN_OPEN_BRACE:
    case TOKEN_OPEN_ANGLE:
        return true;
    case TOKEN_OPERATOR:
        return token->operation <= TERM_EXTENSION || token->operation == TERM_CASE;
    default:
        return false;
    }
}

/* The same, or a mark that is an operator after an operand, and a prefix before one. */
bool begins_operand(const Token *token);

typedef enum { REACH_NEXT_GROUP, REACH_ENCLOSURE } Reach;

/* Whether a name occurs from the current token on, before it is bound anew. */
bool occurs_ahead(TermReader *reader, Name name, Reach reach);

/* Names that commas may part, from the current token on. */
typedef struct {
    uint32_t count;
    Token next;
} NameRun;

NameRun names_ahead(TermReader *reader, uint32_t most);

/* At a < that follows an operand: whether it opens a pair, and is not "less than". */
bool opens_pair(TermReader *reader);
/* At an opening mark: whether it holds a binder whose body follows it, as in (∀x)M. */
bool opens_enclosed_binder(TermReader *reader);

#endif
