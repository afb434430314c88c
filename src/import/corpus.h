/* A line of a corpus, in whichever format it has. */
#ifndef IMPORT_CORPUS_H
#define IMPORT_CORPUS_H

#include "corpus/line.h"

/* The heading of every clause of a file that is in Prolog. */
#define PROLOG_HEADING ":- prolog"

/* As read_corpus_line, to which it leaves a line that is in no other format. The heading is what
 * the line stands under: the header of a spreadsheet, the number of an example, or NULL. */
bool import_corpus_line(const Lexicon *lexicon, const ReadContext *context, const char *heading,
                        const Source *source, CorpusLine *line);

#endif
