/* Lambek calculi as linear clauses over string positions (Morrill 1995). */
#ifndef CLAUSES_LAMBEK_H
#define CLAUSES_LAMBEK_H

#include "clauses/groupoid.h"
#include "clauses/solve.h"
#include "logic/derivation.h"

/* A product on the left is no Horn clause. */
#define LAMBEK_LEFT_KINDS (KIND(TYPE_ATOM) | SLASHES | KIND_WITH_MODE)
#define LAMBEK_RIGHT_KINDS (LAMBEK_LEFT_KINDS | LAMBEK_CONNECTIVES)

/* The problem has only those kinds, and no items but words and brackets. `non_associative` speaks
 * of the connectives that have no mode. Each resource has the number of its assignment. */
const Program *lambek_compile(Store *store, const Problem *problem, bool non_associative);

/* The clause of a type that has only those kinds. */
const Clause *lambek_clause(Store *store, const Type *type, const Mode *modes, uint32_t mode_count,
                            bool non_associative);

/* For the compiler of hybrid logic, whose types have ↾ as well. The parameters of a type's clause
 * are its feature variables and then its positions: the two ends of a string, and for B↾A those of
 * B and then those of A. */
typedef struct LambekCompiler LambekCompiler;

LambekCompiler *lambek_compiler(Store *store);
const Clause *clause_of_type(LambekCompiler *compiler, const Type *type);
/* With a first premise, whose two arguments are two more parameters. */
const Clause *clause_after_fact(LambekCompiler *compiler, const Type *type, Literal fact);
Resource lambek_query(LambekCompiler *compiler, const Problem *problem);
/* Of the clause of a string. */
Resource resource_over(Store *store, const Clause *clause, Span words);

/* How the proof of a query groups the words. */
const Structure *lambek_structure(Arena *arena, const Program *program, const Resolution *query);
/* The same proof in the sequent calculus, with its antecedents flat. */
const Derivation *lambek_derivation(Store *store, const Problem *problem, const Program *program,
                                    const Resolution *query);

#endif
