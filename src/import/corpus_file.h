/* A corpus, an example at a time. This keeps what a line owes to those before it, so that each
 * example can then be read alone, on any thread. */
#ifndef IMPORT_CORPUS_FILE_H
#define IMPORT_CORPUS_FILE_H

#include "corpus/vocabulary.h"
#include "text/lines.h"

typedef struct CorpusFile CorpusFile;

typedef struct {
    Source text;         /* a line, or the lines of one row or clause; empty for a header */
    const char *heading; /* for import_corpus_line */
    const char *warning; /* or NULL; it lasts as long as the file */
} CorpusRecord;

/* Takes all the memory that it will need from the arena. */
CorpusFile *corpus_file_open(Arena *arena, Lines *lines, Vocabulary words);
/* As lines_next. */
LineStatus corpus_file_next(CorpusFile *file, CorpusRecord *record);
bool corpus_file_ready(const CorpusFile *file);
/* After LINE_END: the line where a comment opens that was never closed, or 0. */
uint32_t corpus_file_open_comment(const CorpusFile *file);

#endif
