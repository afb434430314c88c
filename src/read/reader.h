/* What the readers of types, terms, sequents and lexicons share. Each take_ function starts at the
 * current token and stops after its phrase. */
#ifndef READ_READER_H
#define READ_READER_H

#include "read/read.h"
#include "read/scanner.h"

/* A quantifier of the type that is being read. */
typedef struct Quantifier {
    struct Quantifier *outer;
    const Symbol *name;
    bool binds_feature, binds_category;
} Quantifier;

typedef enum { NAME_BINDS, NAME_BOUND, NAME_FREE } NameRole;

typedef struct {
    NameRole role;
    Name name;
    const char *start, *end;
} NameUse;

typedef VECTOR(NameUse) NameUses;

typedef struct {
    Scanner scanner;
    Store *store;
    const Declarations *declared; /* or NULL */

    Quantifier *quantifiers;
    VECTOR(const Feature *) variables; /* the free ones that have names */
    uint32_t variable_count;
    size_t expanded; /* symbols that abbreviations have added */

    Table arities;        /* of atoms that have had features, beyond those of the lexicon */
    bool has_stale_atoms; /* one that may have been read bare has had features since */
    bool discards_terms;  /* they are read only for errors, so their constants are not interned */
    bool folds_atoms;     /* names find the lexicon's atoms without regard to case */
    NameUses *names;      /* NULL, or where the unquoted names of a term are listed */
    bool doubts_atoms;    /* an atom that the lexicon lacks gets a warning */
} Reader;

/* For a format that has no tokens of ours, and needs only the errors and their escape. */
static inline Scanner scanner_on(const ReadContext *context, const Source *source) {
    return (Scanner){
        .arena = context->store->arena, .diagnostics = context->diagnostics, .source = *source};
}

/* The caller then does `setjmp(reader->scanner.escape)`, and starts the scanner. */
void reader_init(Reader *reader, const ReadContext *context);
const Symbol *reader_symbol(Reader *reader, Name name);

/* NULL if the name was never interned. */
static inline const Symbol *known_symbol(const Reader *reader, Name name) {
    return symbol_find(&reader->store->symbols, name.text, name.length);
}

/* Lists the current token, so that slips in the names of a term can be found. */
static inline void note_name(Reader *reader, NameRole role, Name name) {
    const Token *const token = &reader->scanner.token;
    if (reader->names && token->kind != TOKEN_QUOTED)
        PUSH(reader->scanner.arena, *reader->names,
             (NameUse){role, name, token->start, token->end});
}

/* Forgets the variables of the last entry, goal or sequent, and whatever an error left behind. */
static inline void reader_reset(Reader *reader) {
    reader->scanner.nesting = 0;
    reader->quantifiers = NULL;
    reader->variables.count = 0;
    reader->variable_count = 0;
}

const Type *take_type(Reader *reader);
/* These read all of a source. */
const Type *take_whole_type(Reader *reader, const Source *source);
const Term *take_whole_term(Reader *reader, const Source *source);

typedef enum { SIDE_LEFT, SIDE_RIGHT } Side;

/* Refuses a type that is too deep or too large. */
const Type *within_limits(Reader *reader, const Type *type, const char *at);
/* Refuses ? and − where they have no rule, in a type on this side of the arrow. */
void require_rules(Reader *reader, const Type *type, Side side, const char *at);
/* Refuses a type that cannot be the goal of a sentence. */
void require_goal(Reader *reader, const Type *goal, const char *at);

#endif
