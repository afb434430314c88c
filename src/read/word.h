/* The words of a lexicon. */
#ifndef READ_WORD_H
#define READ_WORD_H

#include "read/lexicon.h"

/* The text must live as long as the lexicon. */
Word *word_intern(Lexicon *lexicon, const char *text, size_t length);
/* An error that names the word, and the nearest known ones. */
void report_unknown_word(const Lexicon *lexicon, const Source *word, Diagnostics *diagnostics);

#endif
