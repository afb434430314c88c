/* Another tool's grammar, as the statements of a .lex file. */
#ifndef IMPORT_GRAMMAR_TRANSLATION_H
#define IMPORT_GRAMMAR_TRANSLATION_H

#include "base/diagnostic.h"
#include "lexicon/translated.h"

typedef struct {
    Arena *arena;
    const Source *source;
    Diagnostics *diagnostics;
    TranslatedStatements statements;
    bool has_left_out; /* entries or postulates, of which a failure must tell */
} Translation;

/* Each has a row in formats.c, and is asked only about files that are no sound lexicons. */
typedef struct {
    const char *name; /* of the tool */
    bool (*recognises)(Arena *scratch, const Source *source);
    void (*translate)(Translation *translation);
} GrammarFormat;

#endif
