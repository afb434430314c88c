/* For tests of the verifier: derivations that may be tampered with. */
#ifndef TESTS_PROOF_H
#define TESTS_PROOF_H

#include "logic/derivation.h"
#include "logic/problem.h"
#include "logic/store.h"

typedef struct {
    Store *store;
    Problem problem;
    Derivation *root;
} Proof;

/* These end the test if the sequent does not read, or the naive prover has no proof of it. */
Problem problem_from(Store *store, const char *text);
Proof prove(Store *store, const char *text);

/* A copy whose steps and items may be changed, through the next two. */
Derivation *copy_derivation(Arena *arena, const Derivation *step);
Derivation *premise(Derivation *step, uint32_t index);
Item *items_of(Derivation *step);

/* The verifier's message has these words in it. */
void expect_fault(const Proof *proof, const char *words);
void expect_accepted(const Proof *proof);

#endif
