/* Turns types and sequents into input, without the project's printers and readers. */
#ifndef TESTS_SOURCE_H
#define TESTS_SOURCE_H

#include "logic/problem.h"

/* ASCII, with every parenthesis. */
const char *type_source(Arena *arena, const Type *type);
const char *sequent_source(Arena *arena, Sequent sequent);

/* The bare sequent as a problem. Its types, labelled 0, 1, ..., mean the constants x1, x2, ... */
Problem *problem_of_sequent(Store *store, Sequent sequent, bool forbids_empty_antecedents);
/* The other way, for the problem of a bare sequent. */
Sequent sequent_of_problem(Arena *arena, const Problem *problem);

#endif
