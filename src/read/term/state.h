/* Where the reader of a term stands. */
#ifndef READ_TERM_STATE_H
#define READ_TERM_STATE_H

#include "read/reader.h"

typedef struct Binder {
    struct Binder *outer;
    Name name;
    Name stem;         /* the x of x_e, which names the variable too; else empty */
    uint32_t variable; /* how many binders enclose this one */
    Typeface typeface;
    const char *at;
    /* What the body has, to tell when λxy was meant as λx y. */
    bool is_used;
    uint64_t letters; /* its constants of one letter */
} Binder;

/* The nearest marks round the current token, which say what , > and | are there. */
typedef enum { WITHIN_GROUP, WITHIN_COMMAS, WITHIN_ASCII_PAIR, WITHIN_BARS } Enclosure;

typedef struct {
    Reader *reader;
    Scanner *scanner;
    Token *token; /* the scanner's */
    Arena *arena;
    Binder *scope;
    Enclosure enclosure;
    /* A binder has had neither a dot nor brackets, as in Morrill and in Gamut, whose ˇ is tight. */
    bool is_dotless;
    bool is_montagovian; /* one has had brackets for a dot */
} TermReader;

static inline bool at_operator(const TermReader *reader, TermKind kind) {
    return token_is_operator(reader->token, kind);
}

static inline void become_operator(Token *token, TermKind kind) {
    *token = (Token){
        .kind = TOKEN_OPERATOR, .operation = kind, .start = token->start, .end = token->end};
}

#endif
