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
    /* For each word, the sum of the intervals of those before it; the first allows for inferred
     * brackets. NULL for an input too large to count safely. */
    const Count *counts_before;
    uint32_t *varying_before; /* likewise, how many have several entries or free variables */
    uint32_t
        *bracketing_before; /* and how many a bracket modality; NULL unless brackets are inferred */
} Words;

void words_init(Words *words, Arena *arena, const Problem *problem, ProblemKinds kinds);
bool is_early(const Problem *problem, ProblemKinds kinds, const Assignment *assignment);
/* As counts_before, for some of the Assignments; or for all, if `is_left_out` is NULL. */
const Count *sum_counts(Arena *arena, const Problem *problem, const bool *is_left_out);
State words_state(Arena *arena, const Problem *problem);

/* Copies a sequent with the Assignment in place of its words, the first of which lies in the token
 * at
 * `*at`; then `*at` is its type. False if the words are not all there, at one level. */
bool words_choose(Arena *arena, const State *state, const Assignment *assignment, uint32_t *at,
                  State *chosen);

static inline bool word_varies(const Words *words, uint32_t word) {
    return words->varying_before[word + 1] > words->varying_before[word];
}

void count_stoup_type(Count *sum, const Type *type);

static inline void count_add_sequent(Count *total, const Count *before, const State *state) {
    Count sum = *total;
    int32_t brackets = 0;
    count_subtract(&sum, &state->goal->count);
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        if (is_in_stoup(token))
            count_stoup_type(&sum, token->type);
        else if (token->kind == ITEM_TYPE)
            count_add(&sum, &token->type->count);
        else if (token->kind == ITEM_WORD)
            count_add_between(&sum, &before[token->from], &before[token->to]);
        else
            brackets += token->kind == ITEM_OPEN_BRACKET;
    }
    if (brackets)
        count_shift(&sum, BRACKET_LANE, brackets);
    *total = sum;
}

/* Whether a sequent's counts can cancel with `sum`. */
static inline bool counts_cancel(Count sum, const Count *before, const State *state) {
    count_add_sequent(&sum, before, state);
    return count_admits_zero(&sum);
}

bool counts_balance_with_floats(const Count *before, const State *state);

static inline bool counts_balance(const Count *before, const State *state) {
    return state->floats > 0 ? counts_balance_with_floats(before, state)
                             : counts_cancel(before[0], before, state);
}

/* Whether the proofs of a sequent may differ in the brackets that they infer. */
bool may_infer_brackets(const Words *words, const State *state);
uint32_t varying_words_in(const Words *words, const State *state);

#endif
