/* Naming a file that is in none of the formats that are read. */
#ifndef IMPORT_GRAMMAR_UNREAD_H
#define IMPORT_GRAMMAR_UNREAD_H

#include "base/diagnostic.h"

/* Given what came of reading the file as a lexicon: its messages, and how many entries were sound.
 * False, with nothing said, if it may be a lexicon with mistakes. */
bool refuse_unread_format(const Source *source, const Diagnostics *attempt, size_t sound_entries,
                          Diagnostics *diagnostics);

#endif
