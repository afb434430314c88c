#include "lexicon/word.h"

#include "base/suggest.h"
#include "base/unicode.h"
#include "text/glyph.h"

/* A character as it counts in a word, but for its case. Moves *at past it. */
static inline uint32_t next_plain(const char **at, const char *end) {
    const Character character = utf8_decode(*at, end);
    *at += character.length;
    if (character.code < 0x80)
        return character.code;
    if (character.code == GREEK_QUESTION_MARK)
        return ';';
    const uint32_t glyph = plain_glyph(character.code);
    return glyph == '\'' || glyph == '"' || glyph == '-' ? glyph : character.code;
}

static inline uint32_t next_folded(const char **at, const char *end) {
    const uint32_t code = next_plain(at, end);
    return code >= 0x80 ? code_fold(code) : code - 'A' < 26 ? code | 0x20 : code;
}

static inline uint64_t hash_more(uint64_t hash, const char *at, const char *end) {
    while (at < end)
        hash = (hash ^ next_folded(&at, end)) * 0x100000001B3U;
    return hash;
}

uint64_t word_hash(const char *text, size_t length) {
    return hash_mix(hash_more(0, text, text + length), 0);
}

bool is_spelling_of(const Word *word, const char *text, size_t length) {
    if (word->length == length && memcmp(word->spelling, text, length) == 0)
        return true;
    const char *known = word->spelling;
    const char *const known_end = known + word->length, *const end = text + length;
    while (known < known_end && text < end)
        if (!same_but_for_case(next_plain(&known, known_end), next_plain(&text, end)))
            return false;
    return known == known_end && text == end;
}

size_t shared_spelling(Name a, Name b) {
    const char *shared = a.text, *at = a.text, *other = b.text;
    while (at < name_end(a) && other < name_end(b) &&
           same_but_for_case(next_plain(&at, name_end(a)), next_plain(&other, name_end(b))))
        shared = at;
    return (size_t)(shared - a.text);
}

int compare_spellings(Name a, Name b) {
    const char *at = a.text, *other = b.text;
    while (at < name_end(a) && other < name_end(b)) {
        const uint32_t code = next_folded(&at, name_end(a));
        const uint32_t other_code = next_folded(&other, name_end(b));
        if (code != other_code)
            return code < other_code ? -1 : 1;
    }
    return (at < name_end(a)) - (other < name_end(b));
}

static const Word *find_from(const TableLink *link, const char *text, size_t length) {
    while (link && !is_spelling_of((const Word *)link, text, length))
        link = table_next(link);
    return (const Word *)link;
}

const Word *lexicon_word(const Lexicon *lexicon, const char *text, size_t length) {
    return find_from(table_first(&lexicon->words, word_hash(text, length)), text, length);
}

const Word *earlier_word(const Word *word, Name typed) {
    return find_from(table_next(&word->link), typed.text, typed.length);
}

const Word *extend_prefix(const Lexicon *lexicon, WordPrefix *prefix, const char *end) {
    Name *const text = &prefix->text;
    prefix->hash = hash_more(prefix->hash, text->text + text->length, end);
    text->length = (size_t)(end - text->text);
    return find_from(table_first(&lexicon->words, hash_mix(prefix->hash, 0)), text->text,
                     text->length);
}

const char *past_known_marks(const Lexicon *lexicon, const char *at, const char *end) {
    WordPrefix prefix = {.text = {at, 0}};
    const char *longest = NULL;
    for (int marks = 0; marks < MOST_MARKS_KEPT && at < end; marks++) {
        if (marks > 0 && !is_punctuation(utf8_decode(at, end).code))
            break;
        at = next_character(at, end);
        longest = extend_prefix(lexicon, &prefix, at) ? at : longest;
    }
    return longest;
}

bool same_word(const Word *a, const Word *b) {
    return a->link.hash == b->link.hash && is_spelling_of(a, b->spelling, b->length);
}

void index_words(Lexicon *lexicon, size_t word_count) {
    Table *const table = &lexicon->words;
    for (table->capacity = 1; table->capacity < word_count;)
        table->capacity *= 2;
    table->buckets = NEW_ARRAY(lexicon->store.arena, TableLink *, table->capacity);
    for (size_t i = 0; i < lexicon->entries.count; i++) {
        Entry *const entry = lexicon->entries.items[i];
        for (Word *word = entry->words; word < entry->words + entry->word_count; word++)
            table_add(table, lexicon->store.arena, &word->link, word->link.hash);
    }
}

void report_unknown_word(const Lexicon *lexicon, const Source *word, Diagnostics *diagnostics) {
    Arena *const arena = diagnostics->arena;
    Suggestions suggestions;
    suggestions_start(&suggestions, word->start, (size_t)(word->end - word->start));
    for (size_t i = 0; i < lexicon->entries.count; i++) {
        const Entry *const entry = lexicon->entries.items[i];
        for (uint32_t j = 0; j < entry->word_count; j++)
            suggestions_offer(&suggestions, entry->words[j].spelling, entry->words[j].length);
    }
    diagnose(diagnostics, SEVERITY_ERROR, word, word->start, "unknown word '%s'%s%s",
             quotation(arena, word->start, word->end),
             lexicon->entries.count > 0 ? suggestions_text(&suggestions, arena)
                                        : "; the lexicon has no entries",
             lexicon->has_left_out ? " (" LEFT_OUT_MESSAGE ")" : "");
}

static bool has_word(const Entry *entry, uint64_t hash, const Source *word) {
    for (uint32_t i = 0; i < entry->word_count; i++)
        if (entry->words[i].link.hash == hash &&
            is_spelling_of(&entry->words[i], word->start, (size_t)(word->end - word->start)))
            return true;
    return false;
}

Entries lexicon_look_up(const Lexicon *lexicon, Arena *arena, const Source *word,
                        Diagnostics *diagnostics) {
    const char *const start = skip_spaces(word->start, word->end);
    const Source trimmed = source_between(word, start, trim_spaces(start, word->end));
    const Word *const found = lexicon_word(lexicon, start, (size_t)(trimmed.end - start));
    if (!found)
        report_unknown_word(lexicon, &trimmed, diagnostics);
    Entries entries = {0};
    for (size_t i = 0; found && i < lexicon->entries.count; i++)
        if (has_word(lexicon->entries.items[i], found->link.hash, &trimmed))
            PUSH(arena, entries, lexicon->entries.items[i]);
    return entries;
}
