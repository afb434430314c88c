/* UTF-8, and the few properties of characters that reading and layout need. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include "base/text.h"

enum { UTF8_LONGEST = 4, UTF8_REPLACEMENT = 0xFFFD };

typedef struct {
    uint32_t code;   /* UTF8_REPLACEMENT for a byte that begins no character */
    uint32_t length; /* in bytes; 1 for such a byte */
} Character;

Character utf8_decode_multibyte(const char *at, const char *end);

/* The character at `at`, which is before `end`. */
static inline Character utf8_decode(const char *at, const char *end) {
    const unsigned char first = (unsigned char)*at;
    return first < 0x80 ? (Character){first, 1} : utf8_decode_multibyte(at, end);
}

static inline bool character_is_invalid(Character character) {
    return character.code == UTF8_REPLACEMENT && character.length == 1;
}

static inline bool utf8_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* The start of the character before `at`, which is after `start`. */
static inline const char *utf8_previous(const char *start, const char *at) {
    do
        at--;
    while (at > start && utf8_is_continuation(*at));
    return at;
}

/* Writes at most UTF8_LONGEST bytes, and returns how many. */
uint32_t utf8_encode(char *out, uint32_t code);
void text_put_code(Text *text, uint32_t code);

size_t utf8_count(const char *bytes, size_t length);
/* In terminal cells: none for a combining mark, two for an East Asian character. */
size_t utf8_width(const char *bytes, size_t length);
uint32_t code_width(uint32_t code);

/* Controls, and the marks that reorder or break a line: not to be sent to a terminal. */
bool code_is_control(uint32_t code);
/* Simple case folding for Latin, Greek and Cyrillic. */
uint32_t code_fold(uint32_t code);
bool code_is_capital(uint32_t code);
/* The one character for a letter and the accent after it, or 0 if there is none. */
uint32_t code_compose(uint32_t letter, uint32_t accent);

#endif
