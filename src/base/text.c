#include "base/text.h"

#include <stdio.h>

enum { FIRST_CAPACITY = 64 };

void text_grow(Text *text, size_t extra) {
    const size_t capacity = 2 * text->length + extra + FIRST_CAPACITY;
    char *const bytes = RAW_ARRAY(text->arena, char, capacity);
    if (text->length)
        memcpy(bytes, text->bytes, text->length);
    text->bytes = bytes;
    text->capacity = capacity;
}

void text_vformat(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length <= 0)
        return;
    if ((size_t)length >= text->capacity - text->length)
        text_grow(text, (size_t)length);
    vsnprintf(text->bytes + text->length, (size_t)length + 1, format, arguments);
    text->length += (size_t)length;
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vformat(text, format, arguments);
    va_end(arguments);
}

void text_put_quoted(Text *text, const char *bytes, size_t length) {
    text_put_char(text, '"');
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '"' || bytes[i] == '\\')
            text_put_char(text, '\\');
        text_put_char(text, bytes[i]);
    }
    text_put_char(text, '"');
}
