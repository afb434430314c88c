/* Problems like the one that failed. */
#include "explain/inquiry.h"

/* Where a word of the old problem went, or NO_INDEX. */
typedef struct {
    uint32_t word, item;
} Place;

/* NULL unless the words of each span are still next to each other, and the spans in order. */
static const Span *moved_spans(Arena *arena, const Assignment *assignment, const Place *places) {
    Span *const spans = RAW_ARRAY(arena, Span, assignment->span_count);
    for (uint32_t i = 0; i < assignment->span_count; i++) {
        const Span old = assignment->spans[i];
        const Place first = places[old.from];
        if (first.word == NO_INDEX || (i > 0 && first.word < spans[i - 1].to))
            return NULL;
        for (uint32_t word = old.from; word < old.to; word++)
            if (places[word].item != first.item + (word - old.from))
                return NULL;
        spans[i] = (Span){first.word, first.word + (old.to - old.from)};
    }
    return spans;
}

static uint32_t first_assignment_from(const Problem *problem, uint32_t word) {
    uint32_t low = 0, high = problem->assignment_count;
    while (low < high) {
        const uint32_t middle = (low + high) / 2;
        if (problem->assignments[middle].spans[0].from < word)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Problem problem_on_items(Arena *arena, const Problem *problem, const Item *items, uint32_t length) {
    Item *const new_items = COPY_ARRAY(arena, Item, items, length);
    const char **const words = RAW_ARRAY(arena, const char *, length);
    Place *const places = RAW_ARRAY(arena, Place, problem->word_count);
    for (uint32_t word = 0; word < problem->word_count; word++)
        places[word] = (Place){NO_INDEX, NO_INDEX};
    uint32_t word_count = 0;
    for (uint32_t i = 0; i < length; i++) {
        if (items[i].kind == ITEM_WORD) {
            places[items[i].label] = (Place){word_count, i};
            words[word_count] = problem->words[items[i].label];
            new_items[i].label = word_count++;
        }
    }
    VECTOR(Assignment) kept = {0};
    for (const Item *item = items; item < items + length; item++) {
        if (item->kind != ITEM_WORD)
            continue;
        const uint32_t end = first_assignment_from(problem, item->label + 1);
        for (uint32_t i = first_assignment_from(problem, item->label); i < end; i++) {
            Assignment assignment = problem->assignments[i];
            assignment.spans = moved_spans(arena, &assignment, places);
            if (assignment.spans)
                PUSH(arena, kept, assignment);
        }
    }
    Problem part = *problem;
    part.items = new_items;
    part.length = length;
    part.words = words;
    part.word_count = word_count;
    part.assignments = kept.items;
    part.assignment_count = (uint32_t)kept.count;
    return part;
}

Problem problem_with_word(Arena *arena, const Problem *problem, uint32_t place, const Type *type,
                          const Term *meaning) {
    const uint32_t word = problem->word_count, count = problem->assignment_count;
    const char **const words = RAW_ARRAY(arena, const char *, word + 1);
    memcpy(words, problem->words, word * sizeof *words);
    words[word] = "";
    Assignment *const assignments = RAW_ARRAY(arena, Assignment, count + 1);
    memcpy(assignments, problem->assignments, count * sizeof *assignments);
    assignments[count] = (Assignment){type, meaning, &(Span){word, word + 1}, .span_count = 1};
    Item *const items = RAW_ARRAY(arena, Item, problem->length + 1);
    for (uint32_t i = 0; i < problem->length; i++)
        items[i + (i >= place)] = problem->items[i];
    items[place] = (Item){.kind = ITEM_WORD, .label = word, .origin = NO_INDEX};

    Problem appended = *problem;
    appended.words = words;
    appended.word_count++;
    appended.assignments = assignments;
    appended.assignment_count++;
    return problem_on_items(arena, &appended, items, problem->length + 1);
}

/* An entry of several words counts at its first, and allows the others to count nothing. */
const Count *problem_prefix_sums(Arena *arena, const Problem *problem) {
    Count *const hulls = NEW_ARRAY(arena, Count, problem->word_count);
    bool *const is_set = NEW_ARRAY(arena, bool, problem->word_count);
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const entry = &problem->assignments[i];
        const Count *count = &entry->type->count, none = {{0}};
        for (uint32_t j = 0; j < entry->span_count; j++) {
            for (uint32_t word = entry->spans[j].from; word < entry->spans[j].to; word++) {
                if (is_set[word])
                    count_widen(&hulls[word], count);
                else
                    hulls[word] = *count;
                is_set[word] = true;
                count = &none;
            }
        }
    }
    Count *const sums = NEW_ARRAY(arena, Count, problem->length + 1);
    for (uint32_t i = 0; i < problem->length; i++) {
        sums[i + 1] = sums[i];
        if (problem->items[i].kind == ITEM_WORD)
            count_add(&sums[i + 1], &hulls[problem->items[i].label]);
        else if (problem->items[i].kind == ITEM_OPEN_BRACKET)
            count_shift(&sums[i + 1], BRACKET_LANE, 1);
        if (problem->infers_brackets && problem->items[i].kind == ITEM_WORD)
            sums[i + 1].reach[COUNT_LANES + BRACKET_LANE] += COUNT_UNBOUNDED;
    }
    return sums;
}

Count problem_balance(Arena *arena, const Problem *problem) {
    Count balance = problem_prefix_sums(arena, problem)[problem->length];
    count_subtract(&balance, &problem->goal->count);
    return balance;
}
