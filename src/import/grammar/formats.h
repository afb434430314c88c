/* Telling the format of a grammar by its content, and reading it. */
#ifndef IMPORT_GRAMMAR_FORMATS_H
#define IMPORT_GRAMMAR_FORMATS_H

#include "lexicon/lexicon.h"

/* As lexicon_read, for any format that gives a lexicon. Included files are added to the list. */
const Lexicon *import_lexicon(Arena *arena, const Source *source, Diagnostics *diagnostics,
                              FilesRead *included);

#endif
