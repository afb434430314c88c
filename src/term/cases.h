/* The equations of sums. Proofs that differ in where they apply ⊕L give terms that differ in where
 * a case stands, so a reading needs one place for it (after Balat, Di Cosmo and Fiore 2004). */
#ifndef TERM_CASES_H
#define TERM_CASES_H

#include "term/evaluate.h"

/* Moves each case out as far as its subject's variables allow, orders neighbouring cases by their
 * subjects, and drops those that repeat a test or make no difference. */
const Term *hoist_cases(Normaliser *normaliser, const Term *term);

/* η for sums: `case M of inl x -> P[inl x] ; inr y -> P[inr y]` becomes P[M]. */
const Term *contract_cases(Normaliser *normaliser, const Term *term);

#endif
