/* Lexical choice. An entry is chosen when it is first focused, unless some rule must see it
 * earlier. */
#ifndef SEQUENT_WORDS_H
#define SEQUENT_WORDS_H

#include "logic/problem.h"
#include "sequent/state.h"

typedef struct Words {
    const Problem *problem;
    uint32_t *first; /* for each word, its first Assignment; and one past the last */
    bool *is_early;  /* for each Assignment: it is chosen before the search begins */
    bool has_early;
    bool has_counts;          /* false for an input too large to count safely */
    Count *counts_before;     /* for each word, the sum of the intervals of those before it */
    uint32_t *varying_before; /* likewise, how many have several entries or free variables */
} Words;

void words_init(Words *words, Arena *arena, const Problem *problem, ProblemKinds kinds);
State words_state(Arena *arena, const Problem *problem);

/* Copies a sequent with the Assignment in place of its words, the first of which lies in the token
 * at
 * `*at`; then `*at` is its type. False if the words are not all there, at one level. */
bool words_choose(Arena *arena, const State *state, const Assignment *assignment, uint32_t *at,
                  State *chosen);

static inline bool word_varies(const Words *words, uint32_t word) {
    return words->varying_before[word + 1] > words->varying_before[word];
}

uint32_t varying_words_in(const Words *words, const State *state);

#endif
