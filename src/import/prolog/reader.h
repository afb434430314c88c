/* The reader of Prolog terms, for every format that is written in them. With operators it reads
 * standard Prolog. Without, it is lenient as text from a paper needs: an atom without quotes is
 * anything up to a space, a comma or a bracket, quotes may be curly, and there are no variables or
 * strings. Errors unwind through the scanner. */
#ifndef IMPORT_PROLOG_READER_H
#define IMPORT_PROLOG_READER_H

#include "import/prolog/operators.h"
#include "import/prolog/term.h"
#include "read/scanner.h"

typedef struct {
    Scanner *scanner;
    const char *at, *end;
    const char *atom_name; /* what the format has for atoms, such as "a word" */
    const char *advice;    /* ends a message about a missing mark */
    uint32_t depth;
    const PrologOperators *operators; /* or NULL */
    Table variables;                  /* of the clause so far, by name */
    uint32_t variable_count;          /* of all clauses */
} PrologReader;

/* Whether this mark comes next, after any spaces. If so, it is passed. */
bool prolog_accept(PrologReader *reader, char mark);
void prolog_expect(PrologReader *reader, char mark);
const PrologTerm *prolog_take_term(PrologReader *reader);
/* Passes an argument in any syntax, up to the comma or parenthesis after it. */
Source prolog_pass_argument(PrologReader *reader);

/* Straight or curly. */
bool prolog_is_quote(const char *at, const char *end);

#endif
