/* The forms of entries: such+that, calls+1+up, "C++". */
#include "lexicon/loader.h"

static void add_part(Loader *loader, const char *start, const char *end, bool may_separate) {
    const Name name = {start, (size_t)(end - start)};
    PUSH(loader->reader.scanner.arena, loader->form,
         (FormPart){name, may_separate && name_is(name, "1")});
}

/* Sentences are split at white space, so literal text is too. */
static void add_literal_words(Loader *loader, const char *at, const char *end) {
    while ((at = skip_spaces(at, end)) < end) {
        const char *const word = at;
        at = end_of_word(at, end);
        add_part(loader, word, at, false);
    }
}

static const char *take_quoted_words(Loader *loader, const char *start) {
    const char *past = start;
    const Name quoted = scan_quotation(&loader->reader.scanner, &past);
    const char *const end = quoted.text + quoted.length;
    if (skip_spaces(quoted.text, end) == end)
        scanner_fail(&loader->reader.scanner, start, "a word cannot be empty");
    add_literal_words(loader, quoted.text, end);
    return past;
}

static const char *take_part(Loader *loader, const char *start, const char *end, char stop) {
    if (start < end && plain_character(start, end).code == '"')
        return take_quoted_words(loader, start);
    const char *at = start;
    while (at < end && (*at > ':' || (*at != stop && *at != '+' && !is_space(*at))))
        at++;
    if (at == start)
        scanner_fail(&loader->reader.scanner, at,
                     "expected a word; one with '+' or ':' in it needs double quotes");
    add_part(loader, start, at, true);
    return at;
}

static void begin_form(Loader *loader, const Source *source) {
    loader->reader.scanner.source = *source;
    loader->form.count = 0;
    loader->listing_comma = NULL;
}

/* As where {word}s is given a word in quotes. */
static void doubt_glued_quotation(Loader *loader, const char *start, const char *past,
                                  bool is_followed) {
    if (is_followed || (*start != '"' && past[-1] == '"'))
        scanner_warn(&loader->reader.scanner, start,
                     "a word in quotes is not joined to the letters beside it; give this form in "
                     "full");
}

static const char *take_parts(Loader *loader, const Source *source, bool ends_at_colon) {
    const char stop = ends_at_colon ? ':' : '\0', *const end = source->end;
    begin_form(loader, source);
    for (const char *at = source->start;;) {
        const char *const start = skip_spaces(at, end);
        const char *const past = take_part(loader, start, end, stop);
        at = ends_at_colon ? skip_blanks(past, end) : skip_spaces(past, end);
        if (loader->expansion)
            doubt_glued_quotation(loader, start, past,
                                  at == past && at < end && *at != stop && *at != '+');
        if (at == end || *at == stop)
            return at;
        if (*at != '+' && past - start > 1 && past[-1] == ',' && !loader->listing_comma)
            loader->listing_comma = past - 1;
        at += *at == '+';
    }
}

/* Where a plain colon follows, a wide one may be part of a word, as in 10：30. */
static bool ends_form(const Source *source, const char *colon, const char *past) {
    const char *const next = skip_spaces(past, source->end);
    if (!memchr(past, ':', (size_t)(source->end - past)))
        return true;
    return (*next == '(' || (is_ascii_name_byte(*next) && !is_digit(*next))) &&
           !is_ascii_name_byte(colon[-1]);
}

/* The one that ends the form, or NULL. */
static const char *find_wide_colon(const Source *source) {
    if (!memchr(source->start, *WIDE_COLON, (size_t)(source->end - source->start)))
        return NULL;
    const char *first = NULL;
    bool is_quoted = *source->start == '"';
    for (const char *at = source->start + 1; !first && at < source->end; at++) {
        is_quoted ^= *at == '"';
        if (!is_quoted && *at == ':')
            return NULL;
        if (!is_quoted && *at == '#' && is_space(at[-1]))
            at = end_of_line(at, source->end) - 1;
        else if (!is_quoted && past_wide_colon(at, source->end))
            first = at;
    }
    return first && ends_form(source, first, past_wide_colon(first, source->end)) ? first : NULL;
}

const char *take_form(Loader *loader, const Source *statement) {
    const char *const colon = find_wide_colon(statement);
    const Source form = source_between(statement, statement->start, colon ? colon : statement->end);
    return take_parts(loader, &form, true);
}

/* A + that joins nothing, as in C++, or a lone quotation mark. */
static bool is_literal(const Source *cell) {
    const char *const start = cell->start, *const end = cell->end;
    if (plain_character(start, end).code == '"')
        return next_character(start, end) == end;
    for (const char *at = start; at < end && plain_character(at, end).code != '"';
         at = next_character(at, end))
        if (*at == '+' && (at == start || at + 1 == end || at[1] == '+'))
            return true;
    return false;
}

void take_form_cell(Loader *loader, const Source *cell) {
    if (!is_literal(cell)) {
        take_parts(loader, cell, false);
        return;
    }
    begin_form(loader, cell);
    add_literal_words(loader, cell->start, cell->end);
}

static bool needs_quotes(const Word *word) {
    const char *const text = word->spelling;
    return memchr(text, '+', word->length) || memchr(text, ':', word->length) || *text == '#' ||
           *text == '%' || plain_character(text, text + word->length).code == '"' ||
           (word->length == 1 && *text == '1');
}

static void put_on_one_line(Text *text, Name written) {
    bool is_quoted = false;
    for (const char *at = written.text, *const end = name_end(written); at < end;) {
        const bool is_blank = !is_quoted && is_space(*at);
        const char *past = is_blank ? skip_blanks(at, end) : next_character(at, end);
        if (is_quoted && *at == '\\' && past < end)
            past = next_character(past, end);
        is_quoted ^= plain_character(at, end).code == '"';
        text_append(text, is_blank ? " " : at, is_blank ? 1 : (size_t)(past - at));
        at = past;
    }
}

const char *entry_form(Arena *arena, const Entry *entry) {
    Text form = {.arena = arena};
    if (entry->has_lambda_form) {
        put_on_one_line(&form, entry_lambda_form(entry)->text);
        return text_string(&form);
    }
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
