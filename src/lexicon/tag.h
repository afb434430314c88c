/* A type that a word brings with it, in place of those that the lexicon has for it. */
#ifndef LEXICON_TAG_H
#define LEXICON_TAG_H

#include "lexicon/sentence.h"

typedef struct {
    const Type *type;    /* of sort 0 */
    const Term *meaning; /* or NULL */
    double weight;       /* or 0 */
} Tag;

/* For the last position. A tag with no meaning takes each that the lexicon has for the word at its
 * type, or else a constant named for the word. */
void sentence_add_tag(Sentence *sentence, const Tag *tag);

#endif
