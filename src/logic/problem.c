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
