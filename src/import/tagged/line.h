/* A tagged line that has been taken apart. Its types and terms are still text. */
#ifndef IMPORT_TAGGED_LINE_H
#define IMPORT_TAGGED_LINE_H

#include "read/scanner.h"

/* A piece of the line. Both texts are NULL for one that was left out. */
typedef struct {
    Name written;
    Name text; /* `written` itself, or a copy with JSON's escapes undone */
} Field;

typedef struct {
    Field type, term;
    double weight; /* or 0 */
} WrittenTag;

typedef struct {
    Field word;
    size_t tag_count; /* 0 if the word is to be looked up */
} TaggedWord;

typedef struct {
    VECTOR(TaggedWord) words;
    VECTOR(WrittenTag) tags; /* of one word after another */
    Field goal;
    bool has_only_formulas; /* no type can be in our notation */
} TaggedLine;

/* Each takes the scanner's source apart, or unwinds through it. */
void take_supertags(Scanner *scanner, TaggedLine *line);
void take_tagged_json(Scanner *scanner, TaggedLine *line);

#endif
