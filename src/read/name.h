/* A stretch of a source, which no NUL ends. */
#ifndef READ_NAME_H
#define READ_NAME_H

#include "base/diagnostic.h"
#include "text/glyph.h"

typedef struct {
    const char *text;
    size_t length;
} Name;

static inline Name name_between(const char *start, const char *end) {
    return (Name){start, (size_t)(end - start)};
}

static inline const char *name_end(Name name) {
    return name.text + name.length;
}

static inline Name trimmed_name(const char *start, const char *end) {
    start = skip_spaces(start, end);
    return name_between(start, trim_spaces(start, end));
}

static inline const char *quote_name(Arena *arena, Name name) {
    return quotation(arena, name.text, name.text + name.length);
}

static inline bool name_is(Name name, const char *text) {
    return name.length == strlen(text) && memcmp(name.text, text, name.length) == 0;
}

static inline bool same_name(Name a, Name b) {
    return a.length == b.length && a.length > 0 && *a.text == *b.text &&
           (a.length == 1 || memcmp(a.text, b.text, a.length) == 0);
}

static inline bool name_begins_with(Name name, const char *text) {
    return name.length >= strlen(text) && memcmp(name.text, text, strlen(text)) == 0;
}

#endif
