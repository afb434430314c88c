/* Another tool's grammar, as the statements of a .lex file. */
#ifndef IMPORT_GRAMMAR_TRANSLATION_H
#define IMPORT_GRAMMAR_TRANSLATION_H

#include "base/diagnostic.h"

typedef struct {
    const char *text; /* one line */
    const char *at;   /* in the original, where messages about it point; NULL for the whole file */
} Translated;

typedef struct {
    Arena *arena;
    const Source *source;
    Diagnostics *diagnostics;
    VECTOR(Translated) statements;
    bool has_left_out; /* entries or postulates, of which a failure must tell */
} Translation;

typedef struct {
    const char *name;
    bool (*recognises)(Arena *scratch, const Source *source);
    void (*translate)(Translation *translation);
} GrammarFormat;

#endif
