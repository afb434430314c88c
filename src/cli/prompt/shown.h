/* Users' text as a terminal is given it, with control characters and stray bytes spelt out. */
#ifndef CLI_PROMPT_SHOWN_H
#define CLI_PROMPT_SHOWN_H

#include "catparse.h"
#include "cli/buffer.h"

typedef struct {
    size_t length; /* of the character itself, in bytes */
    size_t width;  /* in columns */
    char shown[CATPARSE_SHOWN_SIZE];
} Glyph;

/* Of a text that is not empty. */
Glyph first_glyph(const char *text, size_t length);
size_t shown_width(const char *text, size_t length);
void add_shown(Buffer *out, const char *text, size_t length);

#endif
