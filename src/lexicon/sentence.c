#include "lexicon/sentence.h"

#include "lexicon/word.h"
#include "read/limits.h"

enum { MOST_UNKNOWN_WORDS = 10, MOST_ITEMS = 5 * MOST_WORDS };

static uint32_t add_item(Sentence *sentence, ItemKind kind, uint32_t label, const char *at) {
    Scanner *const scanner = &sentence->reader.scanner;
    if (sentence->items.count == MOST_ITEMS)
        scanner_fail(scanner, at, "the sentence has more words and brackets than the limit of %d",
                     MOST_ITEMS);
    PUSH(scanner->arena, sentence->items, (Item){kind, NULL, label, NO_INDEX});
    return (uint32_t)sentence->items.count - 1;
}

static void report_unknown(Sentence *sentence, const char *start, const char *end) {
    Scanner *const scanner = &sentence->reader.scanner;
    const Name typed = {start, (size_t)(end - start)};
    if (sentence->unknown_words.count == MOST_UNKNOWN_WORDS)
        return;
    for (size_t i = 0; i < sentence->unknown_words.count; i++) {
        const Name earlier = sentence->unknown_words.items[i];
        if (earlier.length == typed.length && memcmp(earlier.text, start, typed.length) == 0)
            return;
    }
    const Source place = source_between(&scanner->source, start, end);
    report_unknown_word(sentence->lexicon, &place, scanner->diagnostics);
    PUSH(scanner->arena, sentence->unknown_words, typed);
}

void sentence_add_position(Sentence *sentence, Name typed, const char *at) {
    Scanner *const scanner = &sentence->reader.scanner;
    if (sentence->positions.count == MOST_WORDS)
        scanner_fail(scanner, at, "the sentence has more words than the limit of %d", MOST_WORDS);
    const uint32_t item = add_item(sentence, ITEM_WORD, (uint32_t)sentence->positions.count, at);
    const size_t depth = sentence->brackets.count;
    const uint32_t domain = depth ? sentence->brackets.items[depth - 1].item : NO_INDEX;
    PUSH(scanner->arena, sentence->positions,
         (Position){typed, at, item, domain, (uint32_t)sentence->occurrences.count});
}

static void add_word(Sentence *sentence, const Word *word, Name typed, const char *start,
                     const char *end) {
    sentence_add_position(sentence, typed, start);
    if (word)
        PUSH(sentence->reader.scanner.arena, sentence->occurrences,
             (Occurrence){word, typed, (uint32_t)sentence->positions.count});
    else
        report_unknown(sentence, start, end);
}

void sentence_add_word(Sentence *sentence, const Word *word, const char *start, const char *end) {
    add_word(sentence, word, (Name){start, (size_t)(end - start)}, start, end);
}

void sentence_add_spelling(Sentence *sentence, Name spelling, const char *start, const char *end) {
    add_word(sentence, lexicon_word(sentence->lexicon, spelling.text, spelling.length), spelling,
             start, end);
}

/* A question mark is a judgement only in front of something, or after the full stop. */
static bool may_be_judgement(const Source *source, const char *at) {
    if (*at != '?' && *at != '!')
        return *at == '*';
    if (at > source->start && !is_space(at[-1]) && !strchr("([\"", at[-1]))
        return false;
    const char *const before = trim_spaces(source->start, at);
    return (at + 1 < source->end && !is_space(at[1]) && !strchr("\"!", at[1])) ||
           (before > source->start && before[-1] == '.');
}

void sentence_drop_mark(Sentence *sentence, const char *at) {
    if (!sentence->doubts_dropped_marks || !may_be_judgement(sentence->source, at))
        return;
    scanner_warn(&sentence->reader.scanner, at, DROPPED_MARK_MESSAGE, *at);
    sentence->doubts_dropped_marks = false;
}

void sentence_open_bracket(Sentence *sentence, const char *at) {
    Scanner *const scanner = &sentence->reader.scanner;
    if (sentence->brackets.count == MOST_NESTING)
        scanner_fail(scanner, at, DEEP_NESTING_MESSAGE, MOST_NESTING);
    const uint32_t item = add_item(sentence, ITEM_OPEN_BRACKET, NO_INDEX, at);
    PUSH(scanner->arena, sentence->brackets, (OpenBracket){item, at});
}

void sentence_close_bracket(Sentence *sentence, const char *at) {
    if (sentence->brackets.count == 0)
        scanner_fail(&sentence->reader.scanner, at, "this ']' has no '[' before it");
    sentence->brackets.count--;
    add_item(sentence, ITEM_CLOSE_BRACKET, NO_INDEX, at);
}
