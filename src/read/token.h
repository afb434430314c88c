/* The tokens of types, sequents and terms. */
#ifndef READ_TOKEN_H
#define READ_TOKEN_H

#include "base/diagnostic.h"
#include "logic/type.h"
#include "term/operator.h"
#include "text/glyph.h"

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

typedef struct {
    const char *text;
    size_t length;
} Name;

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

static inline Name name_between(const char *start, const char *end) {
    return (Name){start, (size_t)(end - start)};
}

static inline const char *name_end(Name name) {
    return name.text + name.length;
}

static inline Name trimmed_name(const char *start, const char *end) {
    start = skip_spaces(start, end);
    return name_between(start, trim_spaces(start, end));
}

static inline const char *quote_name(Arena *arena, Name name) {
    return quotation(arena, name.text, name.text + name.length);
}

static inline bool name_is(Name name, const char *text) {
    return name.length == strlen(text) && memcmp(name.text, text, name.length) == 0;
}

static inline bool same_name(Name a, Name b) {
    return a.length == b.length && a.length > 0 && *a.text == *b.text &&
           (a.length == 1 || memcmp(a.text, b.text, a.length) == 0);
}

static inline bool name_begins_with(Name name, const char *text) {
    return name.length >= strlen(text) && memcmp(name.text, text, strlen(text)) == 0;
}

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
