/* catparse: parsing and theorem proving for categorial grammars.
 *
 *     CatparseGrammar *grammar = catparse_load("english.lex");
 *     CatparseParser *parser = catparse_parser_new(grammar);
 *     if (catparse_parse(parser, "every man walks", NULL) == CATPARSE_DERIVABLE)
 *         for (const char *term; (term = catparse_next_reading(parser));)
 *             puts(term);
 *
 * Text is UTF-8. A grammar never changes, and any number of threads may share it; a parser belongs
 * to one thread at a time. The library has no global state, and never prints or exits. Later
 * versions add functions, and add constants at the end of an enum. */
#ifndef CATPARSE_H
#define CATPARSE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define CATPARSE_VERSION "0.1.0"

typedef struct CatparseGrammar CatparseGrammar;
typedef struct CatparseParser CatparseParser;

/* The values are the exit codes of the command. */
typedef enum {
    CATPARSE_DERIVABLE,
    CATPARSE_UNDERIVABLE,
    CATPARSE_ERROR, /* in the input or the settings */
    CATPARSE_LIMIT  /* reached before the answer was known */
} CatparseStatus;

/* Reads a lexicon or an abstract categorial grammar. NULL only if memory ran out. */
CatparseGrammar *catparse_load(const char *path);
/* NULL if the grammar can be used, and otherwise all its errors, each with its place. */
const char *catparse_grammar_errors(const CatparseGrammar *grammar);
void catparse_grammar_free(CatparseGrammar *grammar);

/* The grammar may be NULL, for sequents alone. NULL if memory ran out. */
CatparseParser *catparse_parser_new(const CatparseGrammar *grammar);
void catparse_parser_free(CatparseParser *parser);

/* Each of these begins a new input, and ends the life of all text about the last one. A NULL goal
 * is the grammar's. */
CatparseStatus catparse_parse(CatparseParser *parser, const char *sentence, const char *goal);
CatparseStatus catparse_prove(CatparseParser *parser, const char *sequent);

/* The term of the next reading, valid until the next call; NULL after the last. */
const char *catparse_next_reading(CatparseParser *parser);
/* Whether catparse_next_reading, having returned NULL, gave every reading. */
bool catparse_complete(const CatparseParser *parser);
/* The number of proofs in decimal, or NULL if it is not known within the limits. */
const char *catparse_proofs(CatparseParser *parser);
/* Rule applications tried. */
uint64_t catparse_steps(const CatparseParser *parser);
/* The error, or the limit that was reached, or NULL. */
const char *catparse_message(const CatparseParser *parser);

#endif
