/* The forms of entries: such+that, calls+1+up, "C++". */
#include "lexicon/loader.h"

static void add_part(Loader *loader, const char *start, const char *end, bool may_separate) {
    const Name name = {start, (size_t)(end - start)};
    PUSH(loader->reader.scanner.arena, loader->form,
         (FormPart){name, may_separate && name_is(name, "1")});
}

/* Sentences are split at white space, so a quotation is too. */
static const char *take_quoted_words(Loader *loader, const char *start) {
    const char *past = start;
    const Name quoted = scan_quotation(&loader->reader.scanner, &past);
    const char *const end = quoted.text + quoted.length;
    const char *at = skip_spaces(quoted.text, end);
    if (at == end)
        scanner_fail(&loader->reader.scanner, start, "a word cannot be empty");
    while (at < end) {
        const char *const word = at;
        at = end_of_word(at, end);
        add_part(loader, word, at, false);
        at = skip_spaces(at, end);
    }
    return past;
}

static const char *take_part(Loader *loader, const char *start, const char *end, char stop) {
    if (start < end && plain_character(start, end).code == '"')
        return take_quoted_words(loader, start);
    const char *at = start;
    while (at < end && *at != stop && *at != '+' && !is_space(*at))
        at++;
    if (at == start)
        scanner_fail(&loader->reader.scanner, at,
                     "expected a word; one with '+' or ':' in it needs double quotes");
    add_part(loader, start, at, true);
    return at;
}

const char *take_form(Loader *loader, const Source *source, bool ends_at_colon) {
    const char stop = ends_at_colon ? ':' : '\0', *const end = source->end;
    loader->reader.scanner.source = *source;
    loader->form.count = 0;
    loader->listing_comma = NULL;
    for (const char *at = source->start;;) {
        const char *const start = skip_spaces(at, end);
        const char *const past = take_part(loader, start, end, stop);
        at = ends_at_colon ? skip_blanks(past, end) : skip_spaces(past, end);
        if (at == end || *at == stop)
            return at;
        if (*at != '+' && past - start > 1 && past[-1] == ',' && !loader->listing_comma)
            loader->listing_comma = past - 1;
        at += *at == '+';
    }
}

static bool needs_quotes(const Word *word) {
    const char *const text = word->spelling;
    return memchr(text, '+', word->length) || memchr(text, ':', word->length) || *text == '#' ||
           *text == '%' || plain_character(text, text + word->length).code == '"' ||
           (word->length == 1 && *text == '1');
}

const char *entry_form(Arena *arena, const Entry *entry) {
    Text form = {.arena = arena};
    for (uint32_t i = 0; i < entry->word_count; i++) {
        const Word *const word = &entry->words[i];
        const bool is_quoted = needs_quotes(word);
        text_put(&form, i == 0 ? "" : word->after_gap ? "+1+" : "+");
        text_put(&form, is_quoted ? "\"" : "");
        for (uint32_t j = 0; j < word->length; j++) {
            if (is_quoted && (word->spelling[j] == '"' || word->spelling[j] == '\\'))
                text_put_char(&form, '\\');
            text_put_char(&form, word->spelling[j]);
        }
        text_put(&form, is_quoted ? "\"" : "");
    }
    return text_string(&form);
}
