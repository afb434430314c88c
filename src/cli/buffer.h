/* Bytes under construction. */
#ifndef CLI_BUFFER_H
#define CLI_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

/* Empty when zeroed. */
typedef struct {
    char *bytes;
    size_t length, capacity;
} Buffer;

/* Makes room for so many more bytes. False if memory ran out. */
bool buffer_reserve(Buffer *buffer, size_t extra);
/* Into room that has been reserved. */
void buffer_put(Buffer *buffer, const void *bytes, size_t length);
/* These two make the room. Without memory they add nothing, and return false. */
bool buffer_add(Buffer *buffer, const char *bytes, size_t length);
bool buffer_add_text(Buffer *buffer, const char *text);
/* The bytes with a final NUL, valid until more are added. */
const char *buffer_text(Buffer *buffer);
void buffer_free(Buffer *buffer);

#endif
