/* A statement of a .lex file that stands for a piece of another tool's grammar. */
#ifndef LEXICON_TRANSLATED_H
#define LEXICON_TRANSLATED_H

#include "base/arena.h"

typedef struct {
    const char *text; /* one line */
    const char *at;   /* in the original, where messages about it point; NULL for the whole file */
} Translated;

typedef VECTOR(Translated) TranslatedStatements;

#endif
