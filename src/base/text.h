/* Text under construction. Start one as `Text text = {.arena = arena}`. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/arena.h"

#include <stdarg.h>

#ifdef __GNUC__
#define PRINTF_LIKE(pattern, first) __attribute__((format(printf, pattern, first)))
#else
#define PRINTF_LIKE(pattern, first)
#endif

typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

void text_grow(Text *text, size_t extra);
/* In double quotes, with a backslash before each quote and backslash. */
void text_put_quoted(Text *text, const char *bytes, size_t length);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vformat(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

static inline void text_append(Text *text, const char *bytes, size_t length) {
    if (length >= text->capacity - text->length)
        text_grow(text, length);
    memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
}

static inline void text_put(Text *text, const char *string) {
    text_append(text, string, strlen(string));
}

static inline void text_put_char(Text *text, char byte) {
    text_append(text, &byte, 1);
}

/* The text so far with a final NUL, valid until more is appended. */
static inline const char *text_string(Text *text) {
    if (text->capacity == 0)
        return "";
    text->bytes[text->length] = '\0';
    return text->bytes;
}

#endif
