/* Breaking a line of markup: a term, a type, a sequent or prose. */
#ifndef PRINT_WRAP_H
#define PRINT_WRAP_H

#include "print/metrics.h"

typedef VECTOR(const char *) MarkupLines;

/* Adds the line as lines of about equal width, each whole as markup. One is wider than `limit` only
 * if a single sign is. A break is best at a space, and outside as many parentheses as can be. */
void wrap_line(MarkupLines *lines, Arena *arena, Format format, const char *line, Length limit);

/* For trying several limits: a line that has been read once, and what wrap_line would make of it.
 */
typedef struct Breakable Breakable;

typedef struct {
    size_t breaks;
    Length width;      /* of the widest line */
    uint64_t ugliness; /* of the breaks: 0 between words, and about 60 within one */
} Wrapping;

const Breakable *breakable_line(Arena *arena, Format format, const char *markup);
Wrapping wrapping_at(const Breakable *line, Length limit);

#endif
