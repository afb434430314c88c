#include "sequent/rank/regret.h"

static uint32_t words_covered(const Assignment *assignment) {
    uint32_t count = 0;
    for (uint32_t s = 0; s < assignment->span_count; s++)
        count += assignment->spans[s].to - assignment->spans[s].from;
    return count;
}

/* Rounded down, whatever the sign. */
static Cost share_of_word(const Assignment *assignment, Cost cost) {
    const Cost count = words_covered(assignment);
    return count > 1 ? cost / count - (cost % count < 0) : cost;
}

const Cost *regrets_of(Arena *arena, const Problem *problem) {
    Cost *const regrets = RAW_ARRAY(arena, Cost, problem->assignment_count);
    Cost *const best = RAW_ARRAY(arena, Cost, problem->word_count);
    for (uint32_t word = 0; word < problem->word_count; word++)
        best[word] = INFINITE_COST;
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const entry = &problem->assignments[i];
        regrets[i] = weight_cost(assignment_weight(entry));
        const Cost share = share_of_word(entry, regrets[i]);
        for (uint32_t s = 0; s < entry->span_count; s++)
            for (uint32_t word = entry->spans[s].from; word < entry->spans[s].to; word++)
                best[word] = cheaper(best[word], share);
    }
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const entry = &problem->assignments[i];
        for (uint32_t s = 0; s < entry->span_count; s++)
            for (uint32_t word = entry->spans[s].from; word < entry->spans[s].to; word++)
                regrets[i] -= best[word];
    }
    return regrets;
}

bool has_regrets(const Problem *problem, const Cost *regrets) {
    for (uint32_t i = 0; regrets && i < problem->assignment_count; i++)
        if (regrets[i] > 0)
            return true;
    return false;
}

struct Favourites {
    const Count *counts_before;
    Cost *second_best;    /* for each word, the least regret above 0 of an entry that it begins */
    uint32_t *next_lower; /* for each word, the next whose second best is lower; or the end */
};

const Favourites *favourites_of(Arena *arena, const Words *words, const Cost *regrets) {
    const uint32_t word_count = words->problem->word_count;
    bool *const is_left_out = RAW_ARRAY(arena, bool, words->problem->assignment_count);
    Favourites *const self = NEW(arena, Favourites);
    self->second_best = RAW_ARRAY(arena, Cost, word_count);
    self->next_lower = RAW_ARRAY(arena, uint32_t, word_count);
    for (uint32_t word = word_count; word-- > 0;) {
        Cost least = INFINITE_COST;
        for (uint32_t i = words->first[word]; i < words->first[word + 1]; i++) {
            is_left_out[i] = regrets[i] > 0;
            least = is_left_out[i] ? cheaper(least, regrets[i]) : least;
        }
        uint32_t next = word + 1;
        while (next < word_count && self->second_best[next] >= least)
            next = self->next_lower[next];
        self->second_best[word] = least;
        self->next_lower[word] = next;
    }
    self->counts_before = sum_counts(arena, words->problem, is_left_out);
    return self;
}

Cost least_regret(const Favourites *favourites, const State *state) {
    if (counts_balance(favourites->counts_before, state))
        return 0;
    Cost least = INFINITE_COST;
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++)
        for (uint32_t word = token->from; token->kind == ITEM_WORD && word < token->to;
             word = favourites->next_lower[word])
            least = cheaper(least, favourites->second_best[word]);
    return least;
}
