/* A lexicon. Once loaded it is only read, so threads may share it. */
#ifndef READ_LEXICON_H
#define READ_LEXICON_H

#include "base/diagnostic.h"
#include "logic/problem.h"
#include "term/term.h"

typedef enum { CALCULUS_DA, CALCULUS_L, CALCULUS_NL } Calculus;

/* All the spellings of a word that differ only in case or in the shape of an apostrophe. */
typedef struct Word {
    TableLink link;
    struct Entry *entries; /* those that begin with it, the latest first */
    const char *spelling;  /* the first that was met; no NUL follows it */
    uint32_t length;
} Word;

/* One word of a form. */
typedef struct {
    const Word *word;
    const char *spelling; /* no NUL follows it */
    uint32_t length;
    bool after_gap; /* a separator stands before it */
} FormWord;

/* A form that had an empty part, such as 1+up, is stored as its equivalent with J. */
typedef struct Entry {
    struct Entry *earlier; /* with the same first word */
    const Type *type;
    const Term *meaning;
    const char *file, *origin; /* the line where it is written, as in a Source */
    uint32_t line;
    uint32_t word_count;
    FormWord words[];
} Entry;

typedef struct {
    const char *file; /* the first */
    Store store;
    VECTOR(Entry *) entries; /* in the order of the files */
    const Type *goal;        /* of %goal, or NULL */
    Calculus calculus;
    KindSet kinds; /* of every type within an entry */
    VECTOR(Mode) modes;
    VECTOR(Conjoinable) conjoinables;

    Table words, abbreviations, arities;
} Lexicon;

/* NULL after errors. There may be warnings in either case. The lexicon lives in the arena. */
const Lexicon *lexicon_load(Arena *arena, const char *path, Diagnostics *diagnostics);
/* The same for text that lives as long as the arena. %include starts from the source's folder. */
const Lexicon *lexicon_read(Arena *arena, const Source *source, Diagnostics *diagnostics);

/* Without regard to case. NULL if no form has the word. */
const Word *lexicon_word(const Lexicon *lexicon, const char *text, size_t length);

typedef VECTOR(const Entry *) Entries;

/* The entries that have a word anywhere in their form, in order. If there are none, an error names
 * the nearest known words. */
Entries lexicon_look_up(const Lexicon *lexicon, Arena *arena, const Source *word,
                        Diagnostics *diagnostics);
/* The form as a lexicon spells it, such as calls+1+up. */
const char *entry_form(Arena *arena, const Entry *entry);

#endif
