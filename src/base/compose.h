/* Normalization Form C, of Unicode Standard Annex 15, a character at a time. */
#ifndef BASE_COMPOSE_H
#define BASE_COMPOSE_H

#include "base/unicode_tables.h"
#include "base/utf8.h"

/* So that the work is linear, marks beyond so many on one letter stay as they come. */
enum { MOST_MARKS = 30 };

/* A quick test. If it holds, the character changes nothing in the text that it is added to. */
static inline bool code_is_stable(uint32_t code) {
    return code < 0x10000 && !(unicode_unstable_rows[code >> 7] >> (code >> 4 & 7) & 1);
}

/* True only if text in NFC, from `start` to `end`, is still so with the character after it. */
bool stays_composed(const char *start, const char *end, uint32_t code);
/* Adds a character to text in NFC, which stays so, and returns its new end. NFC is at most three
 * times as long as the characters that were added. */
char *append_composed(const char *start, char *end, uint32_t code);

#endif
