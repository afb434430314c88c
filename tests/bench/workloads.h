/* The lexicons and inputs that the benchmark reads or makes for itself. */
#ifndef BENCH_WORKLOADS_H
#define BENCH_WORKLOADS_H

#include "base/text.h"

typedef enum { SLASHES_ONLY, ALL_TYPES } Mixture;

const char *repeated(Arena *arena, const char *before, const char *part, unsigned times,
                     const char *after);

/* Sentences of tests/data/sample.lex. The last is underivable. */
const char *phrases(Arena *arena, unsigned count);
const char *scopes(Arena *arena, unsigned quantifiers);
const char *swapped_scopes(Arena *arena, unsigned quantifiers);

/* Words w0, w1, ..., each with eight types drawn from a seeded stock of common ones. The types of
 * one ordinary sentence are among them. No sentence can end in the word "stray", yet counts allow
 * it. */
const char *ambiguous_lexicon(Arena *arena, unsigned words, Mixture mixture, uint64_t seed);
/* The same entries, a line each, with weights drawn evenly from 0.001 to 1. */
const char *randomly_weighted(Arena *arena, const char *lexicon, uint64_t seed);
const char *numbered_words(Arena *arena, unsigned words, const char *after);

const char *large_lexicon(Arena *arena, unsigned entries);

/* S raised so many times, alternately by / and \, on both sides of the arrow. */
const char *high_order_sequent(Arena *arena, unsigned raisings);
/* A balanced tree of & over distinct atoms, against the same tree of ⊕. */
const char *deep_additive_sequent(Arena *arena, unsigned depth);

/* NULL if the file cannot be read. */
const char *path_text(Arena *arena, const char *path);
const char *file_text(Arena *arena, const char *folder, const char *name);

#endif
