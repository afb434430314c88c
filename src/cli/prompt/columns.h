/* Names in columns, which are read downwards. */
#ifndef CLI_PROMPT_COLUMNS_H
#define CLI_PROMPT_COLUMNS_H

#include "cli/buffer.h"

/* Adds the first names, as many as fit in so many rows, and returns their number. A row exceeds the
 * width only if it has one name. */
size_t add_columns(Buffer *out, const char *const *names, size_t count, size_t width,
                   size_t most_rows);

#endif
