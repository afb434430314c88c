/* The entries that one use of a template has given. Where two forms of a paradigm are alike, as
 * with "put", they are one entry. */
#ifndef LEXICON_TEMPLATE_GIVEN_H
#define LEXICON_TEMPLATE_GIVEN_H

#include "lexicon/lexicon.h"

/* Empty when zeroed. */
typedef struct {
    Arena *scratch;
    const Source *place; /* of the outermost use */
    Table entries;
} GivenEntries;

/* False if the entry's use has given one that is written alike. */
bool give_entry(GivenEntries *given, Arena *arena, const Entry *entry);

#endif
