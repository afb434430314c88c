/* The types of a problem, taken apart. */
#ifndef CLAUSES_MODAL_OCCURRENCES_H
#define CLAUSES_MODAL_OCCURRENCES_H

#include "clauses/modal/chart.h"

enum { MOST_BITS = 64 };

typedef VECTOR(Occurrence *) Occurrences;

typedef struct {
    Occurrences axioms; /* entries, hypotheses and second factors */
    bool words_stay;    /* no postulate can move a word, so each phrase is one stretch */
    bool has_too_many;  /* hypotheses */
} Unfolding;

/* Gives the chart its goal. */
Unfolding unfold_problem(Chart *chart);

static inline uint64_t words_between(uint32_t from, uint32_t to) {
    return from < to ? (UINT64_MAX >> (MOST_LABELLED_WORDS - (to - from))) << from : 0;
}

#endif
