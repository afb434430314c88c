#include "bench/widen.h"

#include "base/symbol.h"
#include "base/unicode.h"

#include <stdlib.h>

enum { WORD, PART_OF_SPEECH, TYPE_COUNT, FIRST_TYPE };

typedef VECTOR(const char *) Parts;

typedef struct {
    const char *type;
    size_t uses, arrival;
} Rival;

typedef struct {
    TableLink link;
    const Symbol *folded;
    VECTOR(Rival) rivals;
} Word;

typedef struct {
    Arena *arena;
    Symbols spellings;
    Table words;
} Census;

static Parts split(Arena *arena, const char *text, const char *separators) {
    Parts parts = {0};
    char *const copy = COPY_ARRAY(arena, char, text, strlen(text) + 1);
    char *rest = NULL;
    for (char *part = strtok_r(copy, separators, &rest); part;
         part = strtok_r(NULL, separators, &rest))
        PUSH(arena, parts, part);
    return parts;
}

static Word *word_spelt(Census *census, const char *spelling) {
    Text text = {.arena = census->arena};
    const char *const end = spelling + strlen(spelling);
    for (const char *at = spelling; at < end; at = next_character(at, end))
        text_put_code(&text, code_fold(utf8_decode(at, end).code));
    const Symbol *const folded = symbol_named(&census->spellings, text_string(&text));
    for (TableLink *link = table_first(&census->words, folded->link.hash); link;
         link = table_next(link))
        if (((Word *)link)->folded == folded)
            return (Word *)link;
    Word *const word = NEW(census->arena, Word);
    word->folded = folded;
    table_add(&census->words, census->arena, &word->link, folded->link.hash);
    return word;
}

static void count_use(Arena *arena, Word *word, const char *type) {
    size_t i = 0;
    while (i < word->rivals.count && strcmp(word->rivals.items[i].type, type) != 0)
        i++;
    if (i == word->rivals.count)
        PUSH(arena, word->rivals, (Rival){.type = type, .arrival = i});
    word->rivals.items[i].uses++;
}

static bool has_probabilities(const Parts *fields) {
    return fields->count > FIRST_TYPE && (fields->count - FIRST_TYPE) % 2 == 0;
}

static void count_token(Census *census, const char *token) {
    const Parts fields = split(census->arena, token, "|");
    if (!has_probabilities(&fields))
        return;
    Word *const word = word_spelt(census, fields.items[WORD]);
    for (size_t i = FIRST_TYPE; i < fields.count; i += 2)
        count_use(census->arena, word, fields.items[i]);
}

static int commonest_first(const void *first, const void *second) {
    const Rival *const a = first, *const b = second;
    return a->uses != b->uses ? (a->uses < b->uses) - (a->uses > b->uses)
                              : (a->arrival > b->arrival) - (a->arrival < b->arrival);
}

static bool has_type(const Parts *fields, const char *type) {
    for (size_t i = FIRST_TYPE; i < fields->count; i += 2)
        if (strcmp(fields->items[i], type) == 0)
            return true;
    return false;
}

static void put_widened(Text *text, Census *census, const char *token, unsigned most_rivals) {
    const Parts fields = split(census->arena, token, "|");
    if (!has_probabilities(&fields)) {
        text_put(text, token);
        return;
    }
    Word *const word = word_spelt(census, fields.items[WORD]);
    qsort(word->rivals.items, word->rivals.count, sizeof(Rival), commonest_first);
    Text gained = {.arena = census->arena};
    unsigned rank = 0;
    for (size_t i = 0; i < word->rivals.count && rank < most_rivals; i++)
        if (!has_type(&fields, word->rivals.items[i].type))
            text_format(&gained, "|%s|%.4f", word->rivals.items[i].type, 0.01 / ++rank);
    text_format(text, "%s|%s|%zu", fields.items[WORD], fields.items[PART_OF_SPEECH],
                (fields.count - FIRST_TYPE) / 2 + rank);
    for (size_t i = FIRST_TYPE; i < fields.count; i++)
        text_format(text, "|%s", fields.items[i]);
    text_put(text, text_string(&gained));
}

const char *widened_lines(Arena *arena, const char *tagged, unsigned most_rivals, unsigned step) {
    Census census = {.arena = arena, .spellings = {.arena = arena}};
    const Parts all_tokens = split(arena, tagged, " \t\r\n"), lines = split(arena, tagged, "\r\n");
    for (size_t i = 0; i < all_tokens.count; i++)
        count_token(&census, all_tokens.items[i]);
    Text text = {.arena = arena};
    for (size_t line = step - 1; line < lines.count; line += step) {
        const Parts tokens = split(arena, lines.items[line], " \t");
        for (size_t i = 0; i < tokens.count; i++) {
            put_widened(&text, &census, tokens.items[i], most_rivals);
            text_put_char(&text, i + 1 < tokens.count ? ' ' : '\n');
        }
    }
    return text_string(&text);
}
