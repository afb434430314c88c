/* Input as people save it, made into what the readers take: valid UTF-8 with no byte-order mark, \n
 * for every line end, plain spaces for no-break ones, characters composed (NFC), and plain letters
 * for mathematical italics. */
#ifndef TEXT_SOURCE_H
#define TEXT_SOURCE_H

#include "base/diagnostic.h"

/* A decoded copy of an argument or a typed line, as line 1 of `file`, which is not copied. */
Source source_of_text(Arena *arena, const char *file, const char *bytes, size_t length);

static inline Source source_of_string(Arena *arena, const char *file, const char *string) {
    return source_of_text(arena, file, string, strlen(string));
}

/* The same for the contents of a file, which may be UTF-16. False after an error. */
bool source_of_contents(Arena *arena, const char *file, const char *bytes, size_t length,
                        Diagnostics *diagnostics, Source *source);
/* The same with no copy, if the contents need no change. */
bool source_of_buffer(Text contents, const char *file, Diagnostics *diagnostics, Source *source);

/* Whether there is nothing but white space and # comments. */
bool source_is_blank(const Source *source);

#endif
