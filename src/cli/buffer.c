#include "cli/buffer.h"

#include <stdlib.h>
#include <string.h>

bool buffer_reserve(Buffer *buffer, size_t extra) {
    if (extra < buffer->capacity - buffer->length)
        return true;
    const size_t capacity = 2 * buffer->capacity + extra + 1;
    char *const bytes = realloc(buffer->bytes, capacity);
    if (!bytes)
        return false;
    buffer->bytes = bytes;
    buffer->capacity = capacity;
    return true;
}

void buffer_put(Buffer *buffer, const void *bytes, size_t length) {
    memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
}

bool buffer_add(Buffer *buffer, const char *bytes, size_t length) {
    const bool has_room = buffer_reserve(buffer, length);
    if (has_room)
        buffer_put(buffer, bytes, length);
    return has_room;
}

bool buffer_add_text(Buffer *buffer, const char *text) {
    return buffer_add(buffer, text, strlen(text));
}

const char *buffer_text(Buffer *buffer) {
    if (!buffer->bytes)
        return "";
    buffer->bytes[buffer->length] = '\0';
    return buffer->bytes;
}

void buffer_free(Buffer *buffer) {
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
