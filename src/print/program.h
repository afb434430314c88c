/* Programs of linear clauses. The notation is not LaTeX, and the work is done in the text's arena.
 */
#ifndef PRINT_PROGRAM_H
#define PRINT_PROGRAM_H

#include "clauses/instance.h"

/* One clause a line, and last any query. `words` is for an ordered program, whose atoms show their
 * groupoid labels if `with_labels`. */
void print_program(Text *text, const Program *program, const char *const *words, bool with_labels,
                   Notation notation);
/* An ordered clause, for any place in a sentence. */
void print_entry_clause(Text *text, const Clause *clause, const char *form, bool with_labels,
                        Notation notation);

typedef struct {
    const char *stem, *text;
} VariableName;

/* Names each variable when it first meets it, and leaves the number of that name in its cell. */
typedef struct {
    Arena *arena;
    Notation notation;
    bool has_ends; /* an atom's first two arguments are positions, and the rest features */
    bool with_labels, keeps_anonymous;
    VECTOR(VariableName) names;
    uint32_t positions, labels;
} ClausePrinter;

ClausePrinter clause_printer(Arena *arena, const Program *program, Notation notation);
void print_clause(ClausePrinter *printer, Text *text, const Instance *instance);
/* An implication is in parentheses. */
void print_goal(ClausePrinter *printer, Text *text, const Instance *owner, const Goal *goal);
void print_atom(ClausePrinter *printer, Text *text, const Literal *atom, Cell *const *arguments);
/* As `i=2`, of a variable that has been printed and then bound. */
void print_binding(ClausePrinter *printer, Text *text, Cell *variable);
/* Its words in quotes, or its constant. A fact has no name. */
void print_resource_name(Text *text, const Resource *resource, const char *const *words);
void print_tensor_sign(Text *text, Notation notation);

#endif
