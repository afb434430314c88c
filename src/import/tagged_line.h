/* A tagged line that has been taken apart. Its types and terms are still text. */
#ifndef IMPORT_TAGGED_LINE_H
#define IMPORT_TAGGED_LINE_H

#include "read/scanner.h"

typedef struct {
    Name type;
    double weight; /* or 0 */
} WrittenTag;

typedef struct {
    Name word;
    const char *start, *end; /* of the word, in the line */
    uint32_t tag_count;
} TaggedWord;

typedef struct {
    VECTOR(TaggedWord) words;
    VECTOR(WrittenTag) tags; /* of one word after another */
} TaggedLine;

/* Each takes the scanner's source apart, or unwinds through it. */
void take_supertags(Scanner *scanner, TaggedLine *line);

#endif
