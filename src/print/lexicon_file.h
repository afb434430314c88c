/* A lexicon as one .lex file. */
#ifndef PRINT_LEXICON_FILE_H
#define PRINT_LEXICON_FILE_H

#include "lexicon/lexicon.h"

void print_lexicon_file(Text *text, Arena *scratch, const Lexicon *lexicon);

#endif
