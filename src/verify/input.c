#include "verify/input.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Problem *problem;
    VECTOR(Item) items;
} Speller;

static void spell_span(Speller *speller, Span span) {
    for (uint32_t position = span.from; position < span.to; position++)
        PUSH(speller->arena, speller->items, (Item){.kind = ITEM_WORD, .label = position});
}

static void spell(Speller *speller, Configuration configuration) {
    budget_enter(speller->arena->budget);
    for (uint32_t at = 0; at < configuration.length;) {
        const Item item = configuration.items[at];
        if (item.kind != ITEM_TYPE) {
            PUSH(speller->arena, speller->items, item);
            at++;
            continue;
        }
        const Assignment *const entry = &speller->problem->assignments[item.label];
        const Configuration *const fillers = occurrence_fillers(speller->arena, configuration, at);
        spell_span(speller, entry->spans[0]);
        for (uint32_t i = 1; i < entry->span_count; i++) {
            spell(speller, fillers[i - 1]);
            spell_span(speller, entry->spans[i]);
        }
        at = entry->span_count > 1 ? occurrence_end(configuration, at) : at + 1;
    }
}

static bool spell_alike(Configuration a, Configuration b) {
    if (a.length != b.length)
        return false;
    for (uint32_t i = 0; i < a.length; i++)
        if (a.items[i].kind != b.items[i].kind ||
            (a.items[i].kind == ITEM_WORD && a.items[i].label != b.items[i].label))
            return false;
    return true;
}

/* A text without its brackets, and the span of each pair over what is left. */
typedef struct {
    Configuration rest;
    Span *pairs; /* sorted */
    uint32_t pair_count;
} Unbracketed;

static int compare_spans(const void *a, const void *b) {
    const Span *const first = a, *const second = b;
    if (first->from != second->from)
        return first->from < second->from ? -1 : 1;
    return (first->to > second->to) - (first->to < second->to);
}

static Unbracketed unbracketed(Arena *arena, Configuration text) {
    Item *const rest = RAW_ARRAY(arena, Item, text.length);
    uint32_t *const opened = RAW_ARRAY(arena, uint32_t, text.length);
    Span *const pairs = RAW_ARRAY(arena, Span, text.length);
    uint32_t length = 0, depth = 0, pair_count = 0;
    for (uint32_t i = 0; i < text.length; i++) {
        if (text.items[i].kind == ITEM_OPEN_BRACKET)
            opened[depth++] = length;
        else if (text.items[i].kind == ITEM_CLOSE_BRACKET && depth > 0)
            pairs[pair_count++] = (Span){opened[--depth], length};
        else
            rest[length++] = text.items[i];
    }
    qsort(pairs, pair_count, sizeof(Span), compare_spans);
    return (Unbracketed){{rest, length}, pairs, pair_count};
}

static bool holds_word(Configuration text, Span span) {
    for (uint32_t i = span.from; i < span.to; i++)
        if (text.items[i].kind == ITEM_WORD)
            return true;
    return false;
}

static const char *inferred_bracket_fault(Unbracketed typed, Unbracketed found) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < found.pair_count; i++) {
        if (kept < typed.pair_count && compare_spans(&typed.pairs[kept], &found.pairs[i]) == 0)
            kept++;
        else if (!holds_word(found.rest, found.pairs[i]))
            return "an inferred pair of brackets holds no word";
    }
    return kept < typed.pair_count ? "a pair of brackets of the input is missing" : NULL;
}

const char *input_fault(Arena *arena, const Problem *problem, Configuration antecedent) {
    static const char misspelled[] = "the entries do not spell the input";
    Speller speller = {.arena = arena, .problem = problem};
    spell(&speller, antecedent);
    const Configuration input = {problem->items, problem->length};
    const Configuration spelled = {speller.items.items, (uint32_t)speller.items.count};
    if (!problem->infers_brackets)
        return spell_alike(input, spelled) ? NULL : misspelled;
    const Unbracketed typed = unbracketed(arena, input), found = unbracketed(arena, spelled);
    return spell_alike(typed.rest, found.rest) ? inferred_bracket_fault(typed, found) : misspelled;
}
