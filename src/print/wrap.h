/* Breaking a line of markup: a term, a type, a sequent or prose. */
#ifndef PRINT_WRAP_H
#define PRINT_WRAP_H

#include "print/metrics.h"

typedef VECTOR(const char *) MarkupLines;

typedef struct {
    MarkupLines lines;
    Length width;      /* of the widest */
    uint64_t ugliness; /* of the breaks: 0 between words, and about 60 within one */
} Wrapping;

/* Adds the line as lines of about equal width, each whole as markup. One is wider than `limit` only
 * if a single sign is. A break is best at a space, and outside as many parentheses as can be. */
void wrap_line(Wrapping *wrapping, Arena *arena, Format format, const char *line, Length limit);

#endif
