#include "sequent/words.h"

/* An entry cannot wait for its focus if it has a reversible rule, may be taken by |R, shares
 * variables with other types or has its fillers already. A discontinuous one cannot wait if a rule
 * may move its parts to one level (JL) or treat them as separate types (Emms's elimination). */
bool is_early(const Problem *problem, ProblemKinds kinds, const Assignment *assignment) {
    const Type *const type = assignment->type;
    if (connectives[type->kind].polarity == POLARITY_POSITIVE ||
        (KIND(type->kind) & kinds.right & KIND(TYPE_ANAPHOR)))
        return true;
    if (problem->is_bare_sequent)
        return type->sort > 0 || type->free_limit > 0;
    return type->sort > 0 && (kinds.left & (KIND(TYPE_J) | INJECTIONS | TYPE_QUANTIFIERS));
}

/* An entry's count goes to its first word. */
const Count *sum_counts(Arena *arena, const Problem *problem, const bool *is_left_out) {
    static const Count nothing = {{0}};
    Count *const before = NEW_ARRAY(arena, Count, problem->word_count + 1);
    bool *const is_covered = NEW_ARRAY(arena, bool, problem->word_count);
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const entry = &problem->assignments[i];
        const Count *count = &entry->type->count;
        for (uint32_t s = 0; !(is_left_out && is_left_out[i]) && s < entry->span_count; s++) {
            for (uint32_t word = entry->spans[s].from; word < entry->spans[s].to; word++) {
                if (is_covered[word])
                    count_widen(&before[word + 1], count);
                else
                    before[word + 1] = *count;
                is_covered[word] = true;
                count = &nothing;
            }
        }
    }
    if (problem->infers_brackets)
        before[0].reach[COUNT_LANES + BRACKET_LANE] = 2 * COUNT_UNBOUNDED;
    for (uint32_t word = 0; word < problem->word_count; word++)
        count_add(&before[word + 1], &before[word]);
    return before;
}

/* `varying_before` holds a tally until the sums are made. */
static void tally_entry(Words *words, const Assignment *assignment) {
    for (uint32_t s = 0; s < assignment->span_count; s++)
        for (uint32_t word = assignment->spans[s].from; word < assignment->spans[s].to; word++)
            words->varying_before[word + 1] += assignment->type->free_limit > 0 ? 2 : 1;
}

typedef struct {
    uint64_t all, unbounded;
} Sizes;

static void fit(Sizes *sizes, const Type *type, KindSet unbounded) {
    const bool is_unbounded = (type->same | type->opposite) & unbounded;
    if (type->size > sizes->all)
        sizes->all = type->size;
    if (is_unbounded && type->size > sizes->unbounded)
        sizes->unbounded = type->size;
}

/* Whether counts stay far enough from overflow, and from the number that stands for infinity. */
static bool counts_are_safe(const Words *words, ProblemKinds kinds) {
    const Problem *const problem = words->problem;
    const KindSet unbounded = unbounded_among(kinds.left | kinds.right);
    Sizes total = {0};
    fit(&total, problem->goal, unbounded);
    for (uint32_t word = 0; word < problem->word_count; word++) {
        Sizes largest = {0};
        for (uint32_t i = words->first[word]; i < words->first[word + 1]; i++)
            fit(&largest, problem->assignments[i].type, unbounded);
        total.all += largest.all;
        total.unbounded += largest.unbounded;
    }
    return total.all + problem->length < COUNT_UNBOUNDED &&
           total.unbounded < INT32_MAX / 4 / COUNT_UNBOUNDED;
}

static bool has_bracket_modality(const Type *type) {
    return (type->same | type->opposite) & BRACKET_MODALITIES;
}

static uint32_t *sum_bracketing(Arena *arena, const Words *words) {
    const Problem *const problem = words->problem;
    uint32_t *const before = NEW_ARRAY(arena, uint32_t, problem->word_count + 1);
    for (uint32_t word = 0; word < problem->word_count; word++) {
        before[word + 1] = before[word];
        for (uint32_t i = words->first[word]; i < words->first[word + 1]; i++)
            before[word + 1] += has_bracket_modality(problem->assignments[i].type);
    }
    return before;
}

bool may_infer_brackets(const Words *words, const State *state) {
    const uint32_t *const before = words->bracketing_before;
    bool may = before && has_bracket_modality(state->goal);
    for (const Token *token = state->tokens;
         before && !may && token < state->tokens + state->length; token++)
        may = token->kind == ITEM_WORD
                  ? before[token->to] > before[token->from]
                  : token->kind == ITEM_TYPE && has_bracket_modality(token->type);
    return may;
}

void words_init(Words *words, Arena *arena, const Problem *problem, ProblemKinds kinds) {
    const uint32_t word_count = problem->word_count;
    *words = (Words){.problem = problem,
                     .first = NEW_ARRAY(arena, uint32_t, word_count + 1),
                     .is_early = RAW_ARRAY(arena, bool, problem->assignment_count),
                     .varying_before = NEW_ARRAY(arena, uint32_t, word_count + 1)};
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const assignment = &problem->assignments[i];
        budget_tick(arena->budget);
        words->first[assignment->spans[0].from + 1]++;
        words->is_early[i] = is_early(problem, kinds, assignment);
        words->has_early |= words->is_early[i];
        tally_entry(words, assignment);
    }
    for (uint32_t word = 0; word < word_count; word++) {
        words->first[word + 1] += words->first[word];
        words->varying_before[word + 1] =
            words->varying_before[word] + (words->varying_before[word + 1] > 1);
    }
    words->counts_before = counts_are_safe(words, kinds) ? sum_counts(arena, problem, NULL) : NULL;
    words->bracketing_before =
        infers_brackets(problem, kinds) ? sum_bracketing(arena, words) : NULL;
}

State words_state(Arena *arena, const Problem *problem) {
    State state = {.tokens = RAW_ARRAY(arena, Token, problem->length), .goal = problem->goal};
    for (uint32_t i = 0; i < problem->length; i++) {
        const Item *const item = &problem->items[i];
        if (item->kind == ITEM_SEPARATOR && problem->infers_brackets)
            put_token(&state, (Token){.kind = ITEM_SEPARATOR, .place = PLACE_WORDLESS});
        else if (item->kind != ITEM_WORD)
            put_punctuation(&state, item->kind);
        else if (i > 0 && item[-1].kind == ITEM_WORD)
            state.tokens[state.length - 1].to++;
        else
            put_token(&state, (Token){.kind = ITEM_WORD,
                                      .from = (uint16_t)item->label,
                                      .to = (uint16_t)(item->label + 1)});
    }
    return state;
}

/* Looks for a span from the token at `index` to the end of its level. */
static inline bool find_span(const State *state, uint32_t index, Span span, Slice *found) {
    for (; index < state->length; index = item_end(state, index)) {
        const Token *const token = &state->tokens[index];
        if (token_closes(token) || token->kind == ITEM_COLON)
            return false;
        if (token->kind == ITEM_WORD && span.from < token->to) {
            found->from = (Cut){index, span.from > token->from ? span.from : 0};
            found->to = span.to < token->to ? (Cut){index, span.to} : cut_before(index + 1);
            return token->from <= span.from && span.to <= token->to;
        }
    }
    return false;
}

bool words_choose(Arena *arena, const State *state, const Assignment *assignment, uint32_t *at,
                  State *chosen) {
    Slice part;
    if (!find_span(state, *at, assignment->spans[0], &part))
        return false;
    *chosen = state_draft_main(arena, state, 3 * assignment->span_count);
    put_before(chosen, state, part.from);
    *at = chosen->length;
    put_token(chosen, new_hypothesis(assignment->type, 0));
    for (uint32_t s = 1; s < assignment->span_count; s++) {
        const Cut after = part.to;
        if (!find_span(state, after.index, assignment->spans[s], &part))
            return false;
        put_filler_edge(chosen, assignment->type, s - 1);
        put_slice(chosen, state, (Slice){after, part.from});
    }
    if (assignment->span_count > 1)
        put_punctuation(chosen, ITEM_CLOSE);
    put_after(chosen, state, part.to);
    return true;
}

uint32_t varying_words_in(const Words *words, const State *state) {
    uint32_t count = 0;
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++)
        if (token->kind == ITEM_WORD)
            count += words->varying_before[token->to] - words->varying_before[token->from];
    return count;
}

/* It is used once or more, and each copy uses up a pair of brackets. */
void count_stoup_type(Count *sum, const Type *type) {
    for (int i = 0; i < 2 * COUNT_LANES; i++) {
        if (type->count.reach[i] <= 0 && i != BRACKET_LANE)
            sum->reach[i] += type->count.reach[i];
        else if (sum->reach[i] < 2 * COUNT_UNBOUNDED)
            sum->reach[i] += 4 * COUNT_UNBOUNDED;
    }
}

bool counts_balance_with_floats(const Count *before, const State *state) {
    Count sum = before[0];
    for (uint32_t i = 0; i < state->floats; i++)
        count_add(&sum, &state->floating->count);
    return counts_cancel(sum, before, state);
}
