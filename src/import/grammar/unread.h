/* Naming a file that is in none of the formats that are read. */
#ifndef IMPORT_GRAMMAR_UNREAD_H
#define IMPORT_GRAMMAR_UNREAD_H

#include "base/diagnostic.h"

/* Given what came of reading the file as a lexicon: its messages, and how many entries were sound.
 * False, with nothing said, if it may be a lexicon with mistakes. */
bool refuse_unread_format(const Source *source, const Diagnostics *attempt, size_t sound_entries,
                          Diagnostics *diagnostics);
/* What a file that is no lexicon looks like, such as "JSON"; or NULL. */
const char *unread_kind(const Source *source);

#endif
