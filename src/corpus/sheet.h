/* A corpus saved from a spreadsheet, under a header such as `sentence,judgement`. */
#ifndef CORPUS_SHEET_H
#define CORPUS_SHEET_H

#include "corpus/line.h"
#include "text/header.h"

typedef enum {
    NO_HEADER,
    HEADER_OF_ONE, /* only the name of the sentences, above lines like any other corpus's */
    HEADER_OF_SHEET
} HeaderKind;

/* A name that is a word of the grammar does not count. This does not allocate. */
HeaderKind corpus_header_kind(const Vocabulary *words, const char *start, const char *end,
                              Header *found);
/* Whether a header names no column of judgements, but has one that is not understood. */
bool may_hide_judgements(const Header *header);
/* A judgement may begin a row, so a comment has a space after its mark or only one cell. */
bool is_comment_row(const char *start, const char *end, char delimiter);

/* As read_corpus_line. */
bool read_corpus_row(const Lexicon *lexicon, const ReadContext *context, const Header *header,
                     const Source *source, CorpusLine *line);

#endif
