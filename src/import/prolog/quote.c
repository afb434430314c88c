#include "import/prolog/quote.h"

#include "base/unicode.h"
#include "text/glyph.h"
#include "text/source.h"

enum { LAST_CODE = 0x10FFFF, MOST_DIGITS = 8 };

/* \uXXXX and \UXXXXXXXX have just so many digits. \xXX and octal \NNN may end with a backslash. */
static Character numeric_escape(const char *start, const char *end) {
    const char form = start[1];
    const uint32_t base = is_digit(form) ? 8 : 16;
    const int wanted = form == 'u' ? 4 : form == 'U' ? 8 : 0;
    const char *const digits = start + (is_digit(form) ? 1 : 2), *at = digits;
    uint32_t code = 0;
    for (; at < end && at - digits < (wanted ? wanted : MOST_DIGITS) && digit_value(*at) < base;
         at++)
        code = code * base + digit_value(*at);
    const bool is_character = code <= LAST_CODE && (code < 0xD800 || code > 0xDFFF);
    if (at - digits < wanted || !is_character || code_is_control(code))
        return (Character){'\\', 1};
    at += !wanted && at < end && *at == '\\';
    return (Character){code, (uint32_t)(at - start)};
}

/* The character that quoted text has at `at`, with the length of its spelling. */
static Character quoted_character(const char *at, const char *end, char quote) {
    if (at + 1 < end && *at == quote && at[1] == quote)
        return (Character){(uint32_t)quote, 2};
    if (*at != '\\' || at + 1 == end)
        return utf8_decode(at, end);
    if (strchr("\\'\"`", at[1]))
        return (Character){(uint32_t)at[1], 2};
    return strchr("xuU01234567", at[1]) ? numeric_escape(at, end) : (Character){'\\', 1};
}

const char *prolog_closing_quote(const char *open, const char *end) {
    if (*open != '\'' && *open != '"')
        return NULL;
    for (const char *at = open + 1; at < end;) {
        const Character character = quoted_character(at, end, *open);
        if (*at == *open && character.length == 1)
            return at;
        at += character.length;
    }
    return NULL;
}

Name prolog_unquoted(Arena *arena, const char *start, const char *end) {
    const char quote = *end == '"' ? '"' : '\'';
    Text text = {.arena = arena};
    for (Character character; start < end; start += character.length) {
        character = quoted_character(start, end, quote);
        text_put_code(&text, character.code);
    }
    const Source tidied = source_of_text(arena, NULL, text_string(&text), text.length);
    return (Name){tidied.start, (size_t)(tidied.end - tidied.start)};
}

/* A % within a word, or between curly quotes, is left to be part of it. */
static bool begins_line_comment(const char *start, const char *at) {
    return *at == '%' && (at == start || is_space(at[-1]) || strchr(".,", at[-1])) &&
           !strchr(",]", at[1]);
}

bool prolog_blank_comments(char *at, const char *end, bool is_open) {
    const char *const start = at;
    bool has_quotes = true;
    while (at < end) {
        if (at + 1 < end && memcmp(at, is_open ? "*/" : "/*", 2) == 0) {
            is_open = !is_open;
            *at++ = ' ';
            *at++ = ' ';
        } else if (is_open) {
            *at++ = ' ';
        } else if (begins_line_comment(start, at)) {
            memset(at, ' ', (size_t)(end - at));
            break;
        } else if (has_quotes && (*at == '\'' || *at == '"')) {
            const char *const closing = prolog_closing_quote(at, end);
            has_quotes = closing != NULL;
            at += closing ? closing + 1 - at : 1;
        } else {
            at++;
        }
    }
    return is_open;
}
