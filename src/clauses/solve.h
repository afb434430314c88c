/* The interpreter: goal-directed resolution with lazy threading of the linear context, tabled. */
#ifndef CLAUSES_SOLVE_H
#define CLAUSES_SOLVE_H

#include "base/natural.h"
#include "clauses/observer.h"

/* A set of hypotheses is one word. */
enum { MOST_HYPOTHESES = 64 };

/* The bounds that a search met, which are 0 if it was exhaustive. It found exactly the proofs in
 * which no atom has more than so many hypotheses at its disposal. */
typedef struct {
    uint32_t hypotheses; /* linear facts among them */
    uint32_t unanchored; /* those that come from unanchored resources */
} Bounds;

/* All the proofs of a query, packed. */
typedef struct Proofs Proofs;

/* One use of a clause in a proof. */
typedef struct Resolution {
    const Clause *clause;
    const Resource *resource; /* NULL if the clause is a hypothesis */
    /* Hypotheses are numbered throughout the proof. Implication k of the clause brings in number
     * first_assumed + k. A linear fact has its number in the program. */
    uint32_t hypothesis, first_assumed;
    const struct Resolution **premises; /* one for each atom of the body */
} Resolution;

/* The proofs live in the store's arena, and refer to the program. Each clause tried and each answer
 * taken adds one to *steps. `observer` may be NULL. */
Proofs *clauses_solve(Store *store, const Program *program, uint64_t *steps,
                      SolverObserver *observer);

Bounds proofs_bounds(const Proofs *proofs);
bool proofs_exist(const Proofs *proofs);
bool proofs_are_infinite(Proofs *proofs);
/* Of finitely many. */
Natural proofs_count(Proofs *proofs);
/* The next proof of the query, in `scratch`, or NULL after the last. Infinitely many come in order
 * of size, so that each comes at last. */
const Resolution *proofs_next(Proofs *proofs, Arena *scratch);

/* The Curry-Howard term of a query's proof, with the meanings of the resources put in. */
const Term *resolution_term(Arena *arena, const Resolution *query);

#endif
