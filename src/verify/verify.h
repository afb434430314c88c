/* Verifies a derivation rule by rule against the plain calculus. It shares no rule with any
 * engine, and ignores focus marks. */
#ifndef VERIFY_VERIFY_H
#define VERIFY_VERIFY_H

#include "logic/derivation.h"
#include "logic/problem.h"

typedef struct {
    const char *fault;     /* NULL, or a sentence that says which step is wrong and how */
    const char *unchecked; /* NULL, or the first thing that it could not decide */
} Verdict;

/* Whether the derivation proves an instance of the problem, and has the reading as its term unless
 * that is NULL. The store holds the derivation's types, itself or in a parent, and only its arena
 * grows. */
Verdict verify_derivation(Store *store, const Problem *problem, const Derivation *derivation,
                          const struct Term *reading);

#endif
