/* What the files of the ACG reader share. A function that returns NULL or false has reported why,
 * unless the cause is a name whose own error was reported before. */
#ifndef ACG_READER_H
#define ACG_READER_H

#include "acg/grammar.h"
#include "read/limits.h"

typedef enum {
    ACG_FINISH, /* of the text */
    ACG_NAME,
    ACG_SYMBOL,
    ACG_OPEN,
    ACG_CLOSE,
    ACG_DOT,
    ACG_COMMA,
    ACG_COLON,
    ACG_SEMICOLON,
    ACG_EQUALS,
    ACG_ASSIGN,
    ACG_COMPOSE,
    ACG_LINEAR_ARROW,
    ACG_ARROW,
    ACG_LINEAR_LAMBDA,
    ACG_LAMBDA,
    ACG_EITHER_LAMBDA, /* in an abstract term that is written as readings are printed */
    ACG_WORD_TYPE,
    ACG_WORD_PREFIX,
    ACG_WORD_INFIX,
    ACG_WORD_BINDER,
    ACG_WORD_END
} AcgTokenKind;

typedef struct {
    AcgTokenKind kind;
    uint32_t length;
    const char *at;
    const Symbol *name; /* of a name or a symbol */
} AcgToken;

typedef struct {
    Store *store;
    Arena *scratch; /* for tokens and expressions */
    const Source *source;
    Diagnostics *diagnostics;
    const AcgToken *next; /* the last is ACG_FINISH */
    uint32_t depth;
    uint32_t errors;
    bool takes_argument_lists; /* f(a, b) for f a b */
} AcgReader;

AcgReader acg_reader(Store *store, Arena *scratch, const Source *source, Diagnostics *diagnostics);
/* Returns NULL, for the caller to return. */
void *acg_error(AcgReader *reader, const char *at, const char *format, ...) PRINTF_LIKE(3, 4);
void *acg_expected(AcgReader *reader, const char *what);
void *acg_unknown(AcgReader *reader, const AcgSignature *signature, AcgSpace space,
                  const AcgToken *token);
bool acg_accept(AcgReader *reader, AcgTokenKind kind);
bool acg_expect(AcgReader *reader, AcgTokenKind kind, const char *what);
/* Whether the token is a name or a symbol with this spelling. */
bool acg_is(const AcgToken *token, const char *spelling);
bool acg_accept_word(AcgReader *reader, const char *spelling);
/* Whether the heading of a signature or a lexicon begins here. Elsewhere its words are names. */
bool acg_begins_block(const AcgToken *token);
/* Counts a level of nesting, which the caller takes off `depth` again if this succeeds. */
FRAMELESS bool acg_descend(AcgReader *reader) {
    budget_enter(reader->scratch->budget);
    if (reader->depth == MOST_NESTING)
        return acg_error(reader, reader->next->at, "this is nested more than %d deep",
                         MOST_NESTING);
    reader->depth++;
    return true;
}

const Type *acg_take_type(AcgReader *reader, const AcgSignature *signature);
bool acg_type_fits(const Type *type);

typedef enum { EXPRESSION_NAME, EXPRESSION_ABSTRACTION, EXPRESSION_APPLICATION } AcgExpressionKind;

/* A term as written. */
typedef struct AcgExpression {
    AcgExpressionKind kind;
    uint32_t depth;
    const char *at;
    const AcgToken *name;   /* or the variable of an abstraction */
    const AcgToken *binder; /* of an abstraction: lambda, Lambda or a constant */
    const struct AcgExpression *left, *right;
} AcgExpression;

/* The place of an infix among those of the signature, or their number if it is none. */
size_t acg_precedence(const AcgSignature *signature, const Symbol *infix);
const AcgExpression *acg_take_term(AcgReader *reader, const AcgSignature *signature);
/* The normal term, if the expression has the type. */
const Term *acg_well_typed(AcgReader *reader, const AcgSignature *signature,
                           const AcgExpression *expression, const Type *type,
                           bool ignores_linearity);
/* The same, not normalised, in the scratch arena. A type that is NULL is inferred, and set. */
const Term *acg_typed(AcgReader *reader, const AcgSignature *signature,
                      const AcgExpression *expression, const Type **type);

/* Given an input's goal, and a lexicon under which that is a string, sets its term, to NULL after
 * an error. False, with no report, if a word is a constant of some other type. */
bool acg_read_words(Store *store, Arena *scratch, const Source *text, Diagnostics *diagnostics,
                    AcgInput *input);

/* NULL after an error, which lists those that there are. */
const AcgLexicon *acg_lexicon_named(const AcgFile *file, const char *name, size_t length,
                                    Diagnostics *diagnostics);
void acg_add(Arena *arena, AcgSignature *signature, AcgName name);
const Type *acg_arrow(Store *store, const Type *argument, const Type *result, bool is_linear);
/* `outer` after `inner`; NULL if a type grows beyond LARGEST_TYPE or MOST_NESTING. */
AcgLexicon *acg_compose(Store *store, const AcgLexicon *outer, const AcgLexicon *inner);
/* Sets `concatenating`, if the lexicon calls for it. */
void acg_find_concatenation(Store *store, AcgLexicon *lexicon);
/* With no images yet. */
AcgLexicon *acg_new_lexicon(Arena *arena, const AcgSignature *abstract, const AcgSignature *object);
/* The entries of a signature or a lexicon, as far as their `end`. */
void acg_take_signature(AcgReader *reader, AcgSignature *signature);
void acg_take_lexicon(AcgReader *reader, AcgLexicon *lexicon, const AcgToken *name);
/* Whether a signature or lexicon has no more entries; takes its `end`. */
bool acg_entries_end(AcgReader *reader);
/* Takes the `;` after an entry, or what is left of one that failed. */
void acg_finish_entry(AcgReader *reader, bool succeeded);

#endif
