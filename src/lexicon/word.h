/* The words of a lexicon. */
#ifndef LEXICON_WORD_H
#define LEXICON_WORD_H

#include "lexicon/lexicon.h"
#include "read/token.h"

/* A word is looked for with up to so many marks of punctuation in a row. */
enum { MOST_MARKS_KEPT = 4 };

/* Adds the words of all entries to the table, which then never grows, and so keeps its order. */
void index_words(Lexicon *lexicon, size_t word_count);
uint64_t word_hash(const char *text, size_t length);
bool same_word(const Word *a, const Word *b);
/* Without regard to case. */
bool is_spelling_of(const Word *word, const char *text, size_t length);
/* How many bytes of `a` begin `b` too, without regard to case. */
size_t shared_spelling(Name a, Name b);
/* As strcmp, without regard to case. */
int compare_spellings(Name a, Name b);
/* The one before this in the lexicon that the text spells too, or NULL. */
const Word *earlier_word(const Word *word, Name typed);

/* For looking up ever longer texts from one place. Start with an empty one. */
typedef struct {
    Name text;
    uint64_t hash;
} WordPrefix;

/* Lengthens the text up to `end`, and returns the word that it then is, or NULL. */
const Word *extend_prefix(const Lexicon *lexicon, WordPrefix *prefix, const char *end);
/* Past the longest word of punctuation here, such as "...", or NULL. */
const char *past_known_marks(const Lexicon *lexicon, const char *at, const char *end);

static inline const Entry *entry_beginning_with(const Word *first) {
    return (const Entry *)(const void *)((const char *)first - offsetof(Entry, words));
}

/* An error that names the word, and the nearest known ones. */
void report_unknown_word(const Lexicon *lexicon, const Source *word, Diagnostics *diagnostics);

#endif
