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
void buffer_free(Buffer *buffer);

#endif
