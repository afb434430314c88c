/* The lines that have been entered, and the text that they are kept as: one a line, the latest
 * last.
 */
#ifndef CLI_PROMPT_HISTORY_H
#define CLI_PROMPT_HISTORY_H

#include "cli/buffer.h"

enum {
    HISTORY_SIZE = 1000,     /* lines */
    LONGEST_KEPT_LINE = 4096 /* bytes; a longer one lasts only for the run */
};

/* Empty when zeroed. */
typedef struct {
    char *lines[HISTORY_SIZE]; /* a ring */
    size_t added;
} History;

/* False for an empty line or a repetition of the last, which are left out. */
bool history_add(History *history, const char *line, size_t length);
/* From 1 for the latest; NULL beyond the earliest. */
const char *history_line(const History *history, size_t back);

/* Any bytes will do. What cannot have been a line is passed over. */
void history_read(History *history, const char *bytes, size_t length);
/* False if memory ran out. */
bool history_write(const History *history, Buffer *out);
void history_free(History *history);

#endif
