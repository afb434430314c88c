/* How reasons name words and types. */
#include "api/explain_inquiry.h"

/* A long stretch of words is shown by so many at each end. */
enum { WORDS_AT_AN_END = 5 };

void add_reason(Inquiry *inquiry, const char *kind, Text *text) {
    PUSH(inquiry->store->arena, *inquiry->reasons, (Reason){kind, text_string(text)});
}

void say_type(const Inquiry *inquiry, Text *text, const Type *type) {
    print_type(text, type, inquiry->task->ascii ? NOTATION_ASCII : NOTATION_UNICODE);
}

static void say_span(const Inquiry *inquiry, Text *text, Span span) {
    const Problem *const problem = inquiry->problem;
    for (uint32_t word = span.from; word < span.to; word++) {
        if (word > span.from)
            text_put(text, problem->is_bare_sequent ? ", " : " ");
        if (word == span.from + WORDS_AT_AN_END && span.to - word > WORDS_AT_AN_END + 2) {
            text_put(text, "...");
            word = span.to - WORDS_AT_AN_END - 1;
        } else if (problem->is_bare_sequent) {
            say_type(inquiry, text, problem->assignments[word].type);
        } else {
            text_put(text, problem->words[word]);
        }
    }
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
