/* Text in which {name} stands for the argument of a parameter. */
#ifndef LEXICON_TEMPLATE_PATTERN_H
#define LEXICON_TEMPLATE_PATTERN_H

#include "read/scanner.h"

typedef VECTOR(Name) Names;

typedef struct {
    const char *start, *end; /* with the braces */
    size_t parameter;
    bool is_quoted;
} Slot;

typedef struct {
    Source text;
    VECTOR(Slot) slots;
} Pattern;

/* The count of the names if it is not among them. */
size_t index_of_name(const Names *names, Name name);
/* The end of a message about a name that is not among them, as by suggestions_text. */
const char *suggest_names(Arena *arena, const Names *names, Name name);

/* Warns of braces that look meant for a parameter, and hold none. */
Pattern read_pattern(Scanner *scanner, const Source *text, const Names *parameters);
bool pattern_mentions(const Pattern *pattern, size_t parameter);
/* Or more than `limit`, if it is. */
size_t filled_length(const Pattern *pattern, const Name *arguments, size_t limit);
/* Writes that many bytes, and a NUL. */
void fill_pattern(const Pattern *pattern, const Name *arguments, char *out);

#endif
