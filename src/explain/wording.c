/* How reasons name words and types. */
#include "explain/inquiry.h"

/* A long stretch of words is shown by so many at each end. */
enum { WORDS_AT_AN_END = 5 };

void add_reason(Inquiry *inquiry, const char *kind, Text *text) {
    PUSH(inquiry->store->arena, *inquiry->reasons, (Reason){kind, text_string(text)});
}

void say_type(const Inquiry *inquiry, Text *text, const Type *type) {
    inquiry->write_type(text, inquiry->problem, type, inquiry->writer_context);
}

static void say_item(const Inquiry *inquiry, Text *text, const Item *item) {
    const Problem *const problem = inquiry->problem;
    if (item->kind != ITEM_WORD)
        text_put_char(text, item->kind == ITEM_OPEN_BRACKET ? '[' : ']');
    else if (problem->is_bare_sequent)
        say_type(inquiry, text, problem->assignments[item->label].type);
    else
        text_put(text, problem->words[item->label]);
}

static void say_unquoted(const Inquiry *inquiry, Text *text, const Item *items, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (i > 0 && items[i - 1].kind != ITEM_OPEN_BRACKET && items[i].kind != ITEM_CLOSE_BRACKET)
            text_put(text, inquiry->problem->is_bare_sequent ? ", " : " ");
        if (i == WORDS_AT_AN_END && count - i > WORDS_AT_AN_END + 2) {
            text_put(text, "...");
            i = count - WORDS_AT_AN_END - 1;
        } else {
            say_item(inquiry, text, &items[i]);
        }
    }
}

void say_items(const Inquiry *inquiry, Text *text, const Item *items, uint32_t count) {
    text_put_char(text, '"');
    say_unquoted(inquiry, text, items, count);
    text_put_char(text, '"');
}

static void say_span(const Inquiry *inquiry, Text *text, Span span) {
    Item *const items = RAW_ARRAY(text->arena, Item, span.to - span.from);
    for (uint32_t word = span.from; word < span.to; word++)
        items[word - span.from] = (Item){.kind = ITEM_WORD, .label = word};
    say_unquoted(inquiry, text, items, span.to - span.from);
}

void say_words(const Inquiry *inquiry, Text *text, const Span *spans, uint32_t span_count) {
    text_put_char(text, '"');
    for (uint32_t i = 0; i < span_count; i++) {
        text_put(text, i > 0 ? " ... " : "");
        say_span(inquiry, text, spans[i]);
    }
    text_put_char(text, '"');
}

void say_source(const Inquiry *inquiry, Text *text, uint32_t assignment) {
    if (assignment == NO_INDEX) {
        text_put(text, "the goal");
        return;
    }
    const Assignment *const source = &inquiry->problem->assignments[assignment];
    say_words(inquiry, text, source->spans, source->span_count);
}

void say_separator(Text *text, size_t index, size_t count) {
    text_put(text, index == 0 ? "" : index + 1 == count ? " and " : ", ");
}
