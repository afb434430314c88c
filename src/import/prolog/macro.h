/* Facts as rules that rewrite terms, by matching. Errors unwind through the program's scanner. */
#ifndef IMPORT_PROLOG_MACRO_H
#define IMPORT_PROLOG_MACRO_H

#include "import/prolog/program.h"

typedef struct {
    uint32_t variable;
    const PrologTerm *value;
} PrologBinding;

/* Empty when zeroed. */
typedef VECTOR(PrologBinding) PrologBindings;

/* Whether the term is an instance of the pattern. Adds to the bindings, even if not. */
bool prolog_match(PrologProgram *program, const PrologTerm *pattern, const PrologTerm *term,
                  PrologBindings *bindings);
/* A copy of the pattern with values for its variables. One that has none is given a new variable.
 */
const PrologTerm *prolog_instance(PrologProgram *program, const PrologTerm *pattern,
                                  PrologBindings *bindings);

/* Empty when zeroed. */
typedef struct {
    Table by_functor;
} PrologMacros;

/* Earlier ones are tried first. */
void prolog_add_macro(PrologProgram *program, PrologMacros *macros, const PrologTerm *pattern,
                      const PrologTerm *result);
/* Rewrites the term, but not its arguments, until no macro matches. The caller limits how deep it
 * goes into the result, which may have the term within it. */
const PrologTerm *prolog_expand(PrologProgram *program, const PrologMacros *macros,
                                const PrologTerm *term);

#endif
