/* UTF-8. */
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

static inline const char *next_character(const char *at, const char *end) {
    return at + utf8_decode(at, end).length;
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

#endif
