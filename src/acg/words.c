/* A sentence as a term: the composition of the constants that its words name. */
#include "acg/reader.h"

#include "base/suggest.h"
#include "base/unicode.h"
#include "logic/problem.h"
#include "term/normal.h"
#include "text/glyph.h"

typedef struct {
    Store *store;
    Arena *scratch;
    const AcgSignature *signature;
    const Source *text;
    Diagnostics *diagnostics;
} WordReader;

static bool is_spelling_of(const Symbol *name, const char *at, const char *end) {
    const char *other = name->text, *const other_end = other + name->length;
    while (at < end && other < other_end) {
        const Character a = utf8_decode(at, end), b = utf8_decode(other, other_end);
        if (!same_but_for_case(a.code, b.code))
            return false;
        at += a.length;
        other += b.length;
    }
    return at == end && other == other_end;
}

static const AcgName *look_up(const WordReader *reader, const char *at, const char *end) {
    const AcgSignature *const signature = reader->signature;
    const AcgName *const exact = acg_find(
        signature, ACG_CONSTANT, symbol_find(&reader->store->symbols, at, (size_t)(end - at)));
    if (exact)
        return exact->syntax == ACG_PLAIN ? exact : NULL;
    for (size_t i = 0; i < signature->names.count; i++) {
        budget_tick(reader->scratch->budget);
        const AcgName *const name = signature->names.items[i];
        if (name->space == ACG_CONSTANT && is_spelling_of(name->name, at, end))
            return name;
    }
    return NULL;
}

static void trim_punctuation(const char **at, const char **end) {
    while (*at < *end && is_punctuation(utf8_decode(*at, *end).code))
        *at += utf8_decode(*at, *end).length;
    while (*at < *end && is_punctuation(utf8_decode(utf8_previous(*at, *end), *end).code))
        *end = utf8_previous(*at, *end);
}

typedef struct {
    const char *at, *end;
    const AcgName *constant; /* or NULL */
} InputWord;

typedef VECTOR(InputWord) InputWords;

static InputWords split_words(const WordReader *reader) {
    InputWords words = {0};
    for (const char *next = reader->text->start; next < reader->text->end;) {
        InputWord word = {next, end_of_word(next, reader->text->end), NULL};
        next = word.end + (word.end < reader->text->end);
        word.constant = word.at < word.end ? look_up(reader, word.at, word.end) : NULL;
        if (!word.constant)
            trim_punctuation(&word.at, &word.end);
        if (word.at == word.end)
            continue;
        if (!word.constant)
            word.constant = look_up(reader, word.at, word.end);
        PUSH(reader->scratch, words, word);
    }
    return words;
}

static bool are_all_strings(InputWords words, const Type *string) {
    for (size_t i = 0; i < words.count; i++)
        if (words.items[i].constant && words.items[i].constant->type != string)
            return false;
    return true;
}

static void report_unknown(const WordReader *reader, const InputWord *word) {
    const AcgSignature *const signature = reader->signature;
    Suggestions suggestions;
    suggestions_start(&suggestions, word->at, (size_t)(word->end - word->at));
    for (size_t i = 0; i < signature->names.count; i++) {
        const AcgName *const name = signature->names.items[i];
        if (name->space == ACG_CONSTANT && name->syntax == ACG_PLAIN)
            suggestions_offer(&suggestions, name->name->text, name->name->length);
    }
    diagnose(reader->diagnostics, SEVERITY_ERROR, reader->text, word->at, "unknown word '%s'%s",
             quotation(reader->scratch, word->at, word->end),
             suggestions_text(&suggestions, reader->scratch));
}

/* λx. w1 (w2 (... x)) */
static const Term *string_of(const WordReader *reader, InputWords words) {
    Arena *const arena = reader->store->arena;
    if (words.count > MOST_WORDS) {
        diagnose(reader->diagnostics, SEVERITY_ERROR, reader->text, words.items[MOST_WORDS].at,
                 "a sentence may have at most %d words", MOST_WORDS);
        return NULL;
    }
    for (size_t i = 0; i < words.count; i++) {
        if (!words.items[i].constant) {
            report_unknown(reader, &words.items[i]);
            return NULL;
        }
    }
    const Term *term = term_variable(arena, 0);
    for (size_t i = words.count; i-- > 0;)
        term = term_apply(arena, words.items[i].constant->term, term);
    return term_normalise(arena, term_bind(arena, TERM_LAMBDA, 0, term));
}

bool acg_read_words(Store *store, Arena *scratch, const Source *text, Diagnostics *diagnostics,
                    AcgInput *input) {
    const WordReader reader = {store, scratch, input->lexicon->object, text, diagnostics};
    const InputWords words = split_words(&reader);
    if (!are_all_strings(words, acg_type_image(store, input->lexicon, input->goal)))
        return false;
    input->term = string_of(&reader, words);
    return true;
}
