/* Reading a line from a terminal, with the usual keys for editing and for earlier lines. */
#ifndef CLI_EDITOR_H
#define CLI_EDITOR_H

#include "cli/buffer.h"

enum { HISTORY_SIZE = 200 };

/* Ready when zeroed. */
typedef struct {
    Buffer line;
    size_t cursor;
    const char *prompt;
    char *history[HISTORY_SIZE]; /* the latest first */
    size_t recalled;             /* how far back in it the line is; 0 for a new one */
} Editor;

/* The line is valid until the next call. It is empty after Ctrl-C, and NULL at the end of input. */
const char *editor_read(Editor *editor, const char *prompt);
void editor_free(Editor *editor);

#endif
