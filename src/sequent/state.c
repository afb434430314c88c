#include "sequent/state.h"

uint32_t after_mate(const State *state, uint32_t open) {
    uint32_t index = open + 1;
    for (uint32_t depth = 1; depth > 0; index++)
        depth = depth + token_opens(&state->tokens[index]) - token_closes(&state->tokens[index]);
    return index;
}

static bool cut_over_word(const State *state, Cut *cut) {
    const Token *const token = &state->tokens[cut->index];
    if (token->kind != ITEM_WORD)
        return false;
    const uint32_t word = (cut->word ? cut->word : token->from) + 1U;
    *cut = word < token->to ? (Cut){cut->index, word} : cut_before(cut->index + 1);
    return true;
}

bool cut_forward(const State *state, Cut *cut) {
    if (cut->index == state->length)
        return false;
    if (cut_over_word(state, cut))
        return true;
    const Token *const token = &state->tokens[cut->index];
    if (token_closes(token) || token->kind == ITEM_COLON)
        return false;
    *cut = cut_before(item_end(state, cut->index));
    return true;
}

uint32_t enclosing_item(const State *state, uint32_t index) {
    for (uint32_t depth = 1; index-- > 0;) {
        const Token *const token = &state->tokens[index];
        depth = depth + token_closes(token) - token_opens(token);
        if (depth == 0)
            return token->kind == ITEM_OPEN ? index - 1 : index;
    }
    return NO_INDEX;
}

bool cut_backward(const State *state, Cut *cut) {
    if (cut->index == 0 && cut->word == 0)
        return false;
    const uint32_t index = cut->word ? cut->index : cut->index - 1;
    const Token *const token = &state->tokens[index];
    if (token->kind == ITEM_WORD) {
        const uint32_t word = (cut->word ? cut->word : token->to) - 1U;
        *cut = (Cut){index, word > token->from ? word : 0};
        return true;
    }
    if (token_opens(token) || token->kind == ITEM_COLON || is_in_stoup(token))
        return false;
    *cut = cut_before(token_closes(token) ? enclosing_item(state, index) : index);
    return true;
}

bool cut_advance(const State *state, Cut *cut) {
    if (cut->index == state->length)
        return false;
    if (!cut_over_word(state, cut)) {
        const Token *const token = &state->tokens[cut->index];
        cut->index += token->kind == ITEM_TYPE && token->type->sort > 0 ? 2 : 1;
        cut->index = after_stoup(state, cut->index);
    }
    return true;
}

bool cut_advance_in_zone(const State *state, Cut *cut) {
    if (cut->index == state->length || state->tokens[cut->index].kind == ITEM_CLOSE_BRACKET)
        return false;
    return state->tokens[cut->index].kind == ITEM_OPEN_BRACKET ? cut_forward(state, cut)
                                                               : cut_advance(state, cut);
}

uint32_t zone_of(const State *state, uint32_t index) {
    do
        index = enclosing_item(state, index);
    while (index != NO_INDEX && state->tokens[index].kind != ITEM_OPEN_BRACKET);
    return index == NO_INDEX ? 0 : index + 1;
}

uint32_t separators_in(const State *state, Slice slice) {
    uint32_t count = 0;
    for (uint32_t i = slice.from.index; i < slice.to.index; i++)
        count += state->tokens[i].kind == ITEM_SEPARATOR;
    return count;
}

const Slice *fillers_of(Arena *arena, const State *state, uint32_t index) {
    const uint32_t sort = state->tokens[index].type->sort;
    Slice *const fillers = RAW_ARRAY(arena, Slice, sort);
    uint32_t end = index + 1;
    for (uint32_t i = 0; i < sort; i++) {
        fillers[i].from = cut_before(++end);
        while (state->tokens[end].kind != ITEM_COLON && state->tokens[end].kind != ITEM_CLOSE)
            end = item_end(state, end);
        fillers[i].to = cut_before(end);
    }
    return fillers;
}

uint32_t focused_token(const State *state) {
    for (uint32_t i = 0; i < state->length; i++)
        if (state->tokens[i].marks & MARK_FOCUS)
            return i;
    return NO_INDEX;
}

uint32_t token_of_word(const State *state, uint32_t word) {
    for (uint32_t i = 0; i < state->length; i++)
        if (state->tokens[i].kind == ITEM_WORD && state->tokens[i].from <= word &&
            word < state->tokens[i].to)
            return i;
    return NO_INDEX;
}
