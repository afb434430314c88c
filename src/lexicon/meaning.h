/* An entry's term, as it is written. */
#ifndef LEXICON_MEANING_H
#define LEXICON_MEANING_H

#include "lexicon/lexicon.h"
#include "read/reader.h"

/* The entry must have a term. Its names are listed, unless `names` is NULL. */
const Term *written_meaning(Store *store, const Entry *entry, NameUses *names);
/* What a word means if nothing is said of it. */
const Term *constant_for_word(Store *store, Name word);

#endif
