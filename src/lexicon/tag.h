/* The types that words bring with them, in place of those that the lexicon has for them. */
#ifndef LEXICON_TAG_H
#define LEXICON_TAG_H

#include "lexicon/sentence.h"

/* For the last position. */
void sentence_add_tag(Sentence *sentence, Tag tag);
/* Adds the tags to the assignments, once every type has been read. A tag with no meaning takes each
 * that the lexicon has for the word at its type, or else a constant named for the word. */
void assign_tags(Sentence *sentence);

#endif
