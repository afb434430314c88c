/* The tokens of types, sequents and terms. */
#ifndef READ_TOKEN_H
#define READ_TOKEN_H

#include "logic/type.h"
#include "read/name.h"
#include "term/operator.h"

typedef enum { DIALECT_TYPES, DIALECT_TERMS } Dialect;

typedef enum {
    TOKEN_OTHER,
    TOKEN_END,
    TOKEN_NAME,
    TOKEN_QUOTED,
    TOKEN_CONNECTIVE, /* in types */
    TOKEN_OPERATOR,   /* in terms */
    TOKEN_OF,
    TOKEN_ARROW, /* of a sequent */
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_OPEN_BRACKET,
    TOKEN_CLOSE_BRACKET,
    TOKEN_OPEN_BRACE,
    TOKEN_CLOSE_BRACE,
    TOKEN_OPEN_ANGLE,
    TOKEN_CLOSE_ANGLE,
    TOKEN_COMMA,
    TOKEN_DOT,
    TOKEN_COLON,
    TOKEN_SEMICOLON,
    TOKEN_EQUALS /* of a definition; in terms = is an operator */
} TokenKind;

/* In LaTeX, \mathcal{P}, \mathbf{P} and P are three names. */
typedef enum { TYPEFACE_PLAIN, TYPEFACE_BOLD, TYPEFACE_ORNATE } Typeface;

typedef struct {
    TokenKind kind;
    TypeKind connective;
    TermKind operation;
    uint32_t index; /* the k of ↑ ↓ ⊙ */
    uint32_t glyph; /* the first of a symbol, also where a LaTeX command spells it */
    Typeface typeface;
    const char *start, *end;
    Name name; /* of a name, a keyword or a quotation; else its text is NULL */
} Token;

static inline bool token_is_operator(const Token *token, TermKind kind) {
    return token->kind == TOKEN_OPERATOR && token->operation == kind;
}

static inline bool token_is_bar(const Token *token) {
    return token->kind == TOKEN_OPERATOR && token->glyph == '|';
}

static inline bool token_is_relation(const Token *token) {
    return token->kind == TOKEN_OPERATOR &&
           term_operators[token->operation].level == LEVEL_RELATION;
}

static inline bool token_is_binder(const Token *token) {
    return token->kind == TOKEN_OPERATOR && token->operation >= TERM_LAMBDA &&
           token->operation <= TERM_EXISTS;
}

#endif
