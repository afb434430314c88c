/* Random sentences of a small English grammar with islands, gaps and parasitic gaps. They come from
 * phrase structure rules that overgenerate, so many have no reading. */
#ifndef TESTS_PHRASES_H
#define TESTS_PHRASES_H

#include "base/text.h"

typedef struct {
    uint64_t seed;
    uint32_t most_words;
    bool has_parasite; /* every sentence has a gap in an island */
} Sampler;

typedef struct {
    const char *lexicon, *goal;
    const char *bracketed;   /* with the brackets that the rules give it */
    const char *sentence;    /* with few of them, or none */
    const char *description; /* for a failed test */
    uint32_t pairs;          /* in `bracketed` */
    bool is_prolific;        /* a type under ! has a bracket modality */
    bool is_ambiguous;       /* two proofs may have one term, even with the old connectives */
} Sample;

/* Some words get further entries at random, and all entries a weight. */
Sample random_sample(Arena *arena, Sampler *sampler);

#endif
