/* The line that is being typed, and its cursor. A letter and its combining marks count as one. */
#ifndef CLI_PROMPT_LINE_H
#define CLI_PROMPT_LINE_H

#include "cli/buffer.h"

/* Empty when zeroed. Places in it are in bytes. */
typedef struct {
    Buffer text;
    size_t cursor;
} Line;

/* The places one character from the cursor, or the cursor itself at an end of the line. */
size_t character_before(const Line *line);
size_t character_after(const Line *line);
/* The same for a run of letters and digits, with the marks between it and the cursor. */
size_t word_before(const Line *line);
size_t word_after(const Line *line);
/* The same for all back to a space. */
size_t piece_before(const Line *line);

/* Puts bytes in the place of a stretch, and the cursor after them. Without memory, does nothing. */
void line_replace(Line *line, size_t from, size_t to, const char *bytes, size_t length);

/* A byte of a letter, a digit or any character beyond ASCII. */
bool is_word_byte(char byte);

#endif
