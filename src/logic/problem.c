#include "logic/problem.h"

#include "base/unicode.h"

Problem problem_mapped(Store *store, const Problem *problem, TypeMap *map) {
    Problem mapped = *problem;
    Assignment *const assignments =
        COPY_ARRAY(store->arena, Assignment, problem->assignments, problem->assignment_count);
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        assignments[i].type = map(store, assignments[i].type);
    mapped.assignments = assignments;
    mapped.goal = map(store, problem->goal);
    return mapped;
}

void note_choice(uint32_t *choices, const Problem *problem, uint32_t assignment) {
    const Assignment *const entry = &problem->assignments[assignment];
    for (uint32_t s = 0; s < entry->span_count; s++)
        for (uint32_t word = entry->spans[s].from; word < entry->spans[s].to; word++)
            choices[word] = assignment;
}

ItemKind punctuation_at(const Assignment *assignment, uint32_t word) {
    for (uint32_t s = 0; assignment->span_count > 1 && s < assignment->span_count; s++)
        if (word == assignment->spans[s].from)
            return s == 0 ? ITEM_OPEN : s + 1 < assignment->span_count ? ITEM_COLON : ITEM_CLOSE;
    return ITEM_WORD;
}

bool are_written_together(const char *left, const char *right) {
    const char *const left_end = left + strlen(left), *const right_end = right + strlen(right);
    return (right[0] == '-' && right[1] != '\0' && right[1] != '-') ||
           code_is_unspaced(utf8_decode(right, right_end).code) ||
           code_is_unspaced(utf8_decode(utf8_previous(left, left_end), left_end).code);
}

void put_words_with(Text *text, const char *const *words, Span span, const char *between) {
    for (uint32_t i = span.from; i < span.to; i++) {
        if (i > span.from && !are_written_together(words[i - 1], words[i]))
            text_put(text, between);
        text_put(text, words[i]);
    }
}
