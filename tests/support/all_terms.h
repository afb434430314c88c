/* The terms of all proofs of a sequent, by brute force. */
#ifndef TESTS_ALL_TERMS_H
#define TESTS_ALL_TERMS_H

#include "logic/sequent.h"
#include "logic/store.h"
#include "term/term.h"

/* The caller sets the first three, and zeroes the rest. */
typedef struct {
    Store *store;
    bool forbids_empty_antecedents;
    uint64_t steps_left;
    bool gave_up; /* from then on, no result is complete */
    uint32_t contractions_left;
    Table memos;
} TermSearch;

typedef VECTOR(const Term *) Terms;

/* The distinct normal terms of a sequent without a stoup. Each is closed: a function of the
 * meanings of its types, from the left. */
Terms all_terms(TermSearch *search, Sequent sequent);

#endif
