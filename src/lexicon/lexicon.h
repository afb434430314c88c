/* A lexicon. Once loaded it is only read, so threads may share it. */
#ifndef LEXICON_LEXICON_H
#define LEXICON_LEXICON_H

#include "lexicon/translated.h"
#include "read/name.h"
#include "read/read.h"
#include "text/file.h"

/* One word of a form, hashed without regard to case or to the shape of an apostrophe. */
typedef struct {
    TableLink link;
    const char *spelling; /* no NUL follows it */
    unsigned length : 24;
    bool is_first : 1;
    bool after_gap : 1; /* a separator stands before it */
} Word;

/* Loading is mostly the cost of touching memory, so an entry is small: its meaning is read once for
 * errors, kept as text, and read again by entry_meaning. A form that had an empty part, such as
 * 1+up, is stored as its equivalent with J. */
typedef struct LexicalEntry {
    const Type *type;
    const char *origin; /* the line of a file where it is written, or the text of an Expansion */
    const char *term;   /* or NULL */
    unsigned term_length : 23;
    bool is_expanded : 1;
    unsigned ignored_arguments : 7; /* one for each empty part */
    bool has_weight : 1;            /* which then follows the words */
    unsigned word_count : 31;
    bool has_lambda_form : 1; /* to which a pointer then follows the words and the weight */
    Word words[];
} Entry;

/* The form of an entry with ↾. A gap stands between any two of its strings. */
typedef struct {
    const Term *term; /* see term/form.h */
    Name text;
} LambdaForm;

/* NULL if the form is a plain one. */
static inline const LambdaForm *entry_lambda_form(const Entry *entry) {
    const LambdaForm *form = NULL;
    const char *const past_words = (const char *)(entry->words + entry->word_count);
    if (entry->has_lambda_form)
        memcpy(&form, past_words + (entry->has_weight ? sizeof(double) : 0),
               sizeof(const LambdaForm *));
    return form;
}

/* 0 if none was given. */
static inline double entry_weight(const Entry *entry) {
    double weight = 0;
    if (entry->has_weight)
        memcpy(&weight, entry->words + entry->word_count, sizeof weight);
    return weight;
}

typedef struct {
    Store store;
    Declarations declared;
    VECTOR(Source) files;    /* the first includes the others */
    VECTOR(Entry *) entries; /* in the order of the files */
    const Type *goal;        /* of %goal, or NULL */
    KindSet kinds;           /* of every type within an entry */
    bool asks_for_currying;  /* by %curried */
    Table words;
    TranslatedStatements translated; /* if the file is another tool's; entries then lie in these */
    bool has_left_out;               /* parts of such a file */
    VECTOR(const Entry *) wordless;  /* which every sentence may use */
} Lexicon;

/* NULL after errors. There may be warnings in either case. The lexicon lives in the arena. */
const Lexicon *lexicon_load(Arena *arena, const char *path, Diagnostics *diagnostics);
/* The same for text that lives as long as the arena. %include starts from the source's folder. */
const Lexicon *lexicon_read(Arena *arena, const Source *source, Diagnostics *diagnostics);
/* Of an included file that has errors: why it is no lexicon at all, as the end of a sentence; or
 * NULL. `is_mostly_wrong` says that it has more errors than sound entries. */
typedef const char *ForeignFormat(Arena *arena, const Source *source, bool is_mostly_wrong);

/* The same, adding the files that it includes to a list and telling how many entries were read,
 * even if it fails. */
const Lexicon *lexicon_try(Arena *arena, const Source *source, Diagnostics *diagnostics,
                           FilesRead *included, ForeignFormat *foreign_format,
                           size_t *sound_entries);
/* As lexicon_read, for statements that stand for the source, at whose places the messages point. */
Lexicon *lexicon_read_translated(Arena *arena, const Source *source,
                                 TranslatedStatements statements, Diagnostics *diagnostics);

#define LEFT_OUT_MESSAGE "entries or rules were left out of this grammar, as its warnings say"

/* For reading an input under a lexicon, which may be NULL. */
static inline ReadContext lexicon_context(const Lexicon *lexicon, Store *store,
                                          Diagnostics *diagnostics) {
    return (ReadContext){store, lexicon ? &lexicon->declared : NULL, diagnostics};
}

/* The last occurrence of a word in a form, without regard to case; or NULL. */
const Word *lexicon_word(const Lexicon *lexicon, const char *text, size_t length);

typedef VECTOR(const Entry *) Entries;

/* The entries that have a word anywhere in their form, in order. If there are none, an error names
 * the nearest known words. */
Entries lexicon_look_up(const Lexicon *lexicon, Arena *arena, const Source *word,
                        Diagnostics *diagnostics);
const Term *entry_meaning(Store *store, const Entry *entry);
/* The form as a lexicon spells it, such as calls+1+up. */
const char *entry_form(Arena *arena, const Entry *entry);

#endif
