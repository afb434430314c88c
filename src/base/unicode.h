/* The few properties of characters that reading and layout need. */
#ifndef BASE_UNICODE_H
#define BASE_UNICODE_H

#include "base/utf8.h"

/* In terminal cells: none for a combining mark, two for an East Asian character. */
size_t string_width(const char *bytes, size_t length);
uint32_t code_width(uint32_t code);

/* Controls, and the marks that reorder or break a line: not to be sent to a terminal. */
bool code_is_control(uint32_t code);
enum { SHOWN_CHARACTER_SIZE = 8 };
/* The character at `at` as a string, with such a one or an invalid byte spelt out, as in \x1B, and
 * a space for a tab. Returns the number of bytes that it took. */
size_t show_character(const char *at, const char *end, char shown[SHOWN_CHARACTER_SIZE]);
/* A combining mark, which belongs to the letter before it. */
bool code_is_mark(uint32_t code);
/* Of a script that is written without spaces between words. */
bool code_is_unspaced(uint32_t code);
/* Punctuation that ends a phrase or a sentence, in any script. */
bool code_is_stop(uint32_t code);

/* Simple case folding, in which the four i's of Turkish are one letter. */
uint32_t code_fold(uint32_t code);
/* Finer than folding: ı has the capital I, but is neither i nor İ. */
bool same_but_for_case(uint32_t a, uint32_t b);
/* Of Latin, Greek or Cyrillic: the capitals that begin a variable. */
bool code_is_capital(uint32_t code);

#endif
