/* A file of Prolog clauses, as data. Nothing in it is run. */
#ifndef IMPORT_PROLOG_PROGRAM_H
#define IMPORT_PROLOG_PROGRAM_H

#include "import/prolog/operators.h"
#include "import/prolog/term.h"
#include "read/scanner.h"

/* A fact has no body, and a directive no head. */
typedef struct {
    const PrologTerm *head, *body;
} PrologClause;

typedef struct {
    Scanner scanner; /* whoever works on a clause sets its `escape` */
    VECTOR(PrologClause) clauses;
    uint32_t variable_count;
    size_t steps; /* see prolog_step */
    Table unrun;  /* the predicates that have been warned of */
} PrologProgram;

/* Reads with the standard operators, the given ones, and those of op/3 directives. After an error
 * it goes on at the next clause. With no diagnostics, errors are passed over in silence. */
PrologProgram *prolog_read_program(Arena *arena, Diagnostics *diagnostics, const Source *source,
                                   const PrologDeclaration *operators, size_t operator_count);

/* Whether some clause is of this predicate. */
bool prolog_defines(const PrologProgram *program, const char *functor, uint32_t arity);

/* True only the first time for each predicate. */
bool prolog_is_untold(PrologProgram *program, const PrologTerm *head);
/* Warns that a clause with a body is left out, once for each predicate. */
void prolog_warn_unrun(PrologProgram *program, const PrologClause *clause);
/* Whether a directive may add or remove clauses: it loads a file, or calls a predicate that is none
 * of Prolog's declarations. */
bool prolog_may_change_clauses(const PrologClause *directive);

/* For each node that a walk over terms visits: macros share subterms, so a short file can stand
 * for a vast one. Fails past MOST_PROLOG_STEPS. */
void prolog_step(PrologProgram *program, const PrologTerm *term);
/* Whether there have been so many errors or steps that the rest should not be tried. */
bool prolog_should_stop(const PrologProgram *program);

/* As ==/2. */
bool prolog_same(PrologProgram *program, const PrologTerm *a, const PrologTerm *b);
bool prolog_has_variable(PrologProgram *program, const PrologTerm *term);
/* For a message. */
const char *prolog_quotation(const PrologProgram *program, const PrologTerm *term);

#endif
