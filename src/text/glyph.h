/* Classes of characters, and the look-alikes that text pasted from a paper has. */
#ifndef TEXT_GLYPH_H
#define TEXT_GLYPH_H

#include "base/utf8.h"

enum { GREEK_QUESTION_MARK = 0x37E };

uint32_t plain_glyph_beyond_ascii(uint32_t code);

/* The one character that stands for a set of look-alikes: ASCII if there is such a one. */
static inline uint32_t plain_glyph(uint32_t code) {
    return code < 0x80 ? code : plain_glyph_beyond_ascii(code);
}

/* The same for the character at `at`, which is before `end`. */
static inline Character plain_character(const char *at, const char *end) {
    Character character = utf8_decode(at, end);
    character.code = plain_glyph(character.code);
    return character;
}

/* Past the given ASCII text or its look-alikes, or NULL if something else comes. */
const char *past_glyphs(const char *at, const char *end, const char *ascii);

/* Whether a plain glyph beyond ASCII can be part of a name. */
bool is_letter(uint32_t glyph);
/* Whether it is split from the edge of a word in a sentence. */
bool is_punctuation(uint32_t code);

/* That of a keyboard for Chinese or Japanese. */
#define WIDE_COLON "："

/* NULL if something else comes. */
static inline const char *past_wide_colon(const char *at, const char *end) {
    static const char colon[] = WIDE_COLON;
    const size_t length = sizeof colon - 1;
    return *at == *colon && (size_t)(end - at) >= length && memcmp(at, colon, length) == 0
               ? at + length
               : NULL;
}

static inline bool is_space(char byte) {
    return byte == ' ' || byte == '\t' || byte == '\n';
}

static inline bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

/* In any base up to 16; UINT32_MAX for a byte that is no digit. */
static inline uint32_t digit_value(char byte) {
    if (is_digit(byte))
        return (uint32_t)(byte - '0');
    const uint32_t letter = (uint32_t)((byte | 0x20) - 'a');
    return letter < 6 ? 10 + letter : UINT32_MAX;
}

static inline bool is_ascii_letter(char byte) {
    return (unsigned)((byte | 0x20) - 'a') < 26;
}

static inline bool is_ascii_name_byte(char byte) {
    return is_ascii_letter(byte) || is_digit(byte) || byte == '_';
}

static inline const char *skip_spaces(const char *at, const char *end) {
    while (at < end && is_space(*at))
        at++;
    return at;
}

static inline const char *trim_spaces(const char *start, const char *end) {
    while (end > start && is_space(end[-1]))
        end--;
    return end;
}

static inline const char *past_digits(const char *at, const char *end) {
    while (at < end && is_digit(*at))
        at++;
    return at;
}

/* NULL unless these very bytes come. */
static inline const char *past_text(const char *at, const char *end, const char *text) {
    const size_t length = strlen(text);
    return (size_t)(end - at) >= length && memcmp(at, text, length) == 0 ? at + length : NULL;
}

static inline const char *end_of_word(const char *at, const char *end) {
    while (at < end && !is_space(*at))
        at++;
    return at;
}

static inline const char *end_of_line(const char *at, const char *end) {
    const char *const newline = memchr(at, '\n', (size_t)(end - at));
    return newline ? newline : end;
}

/* Skips white space and # comments. */
static inline const char *skip_blanks(const char *at, const char *end) {
    at = skip_spaces(at, end);
    while (at < end && *at == '#')
        at = skip_spaces(end_of_line(at, end), end);
    return at;
}

#endif
