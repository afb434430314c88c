/* A sentence on its way to a Problem. */
#ifndef LEXICON_SENTENCE_H
#define LEXICON_SENTENCE_H

#include "lexicon/problem.h"
#include "read/reader.h"

/* A word of the lexicon, from the position that lists it up to another. */
typedef struct {
    const Word *word;
    Name typed;
    uint32_t to;
} Occurrence;

/* A word of the Problem. Where a text can be cut in several ways, it may be only part of one. */
typedef struct {
    Name typed;
    const char *at; /* in the source */
    uint32_t item;
    uint32_t domain; /* the item that opens the innermost bracket around it, or NO_INDEX */
    uint32_t first_occurrence;
} Position;

typedef struct {
    uint32_t item;
    const char *at;
} OpenBracket;

/* A type that a word brings with it. */
typedef struct {
    const Type *type;    /* of sort 0 */
    const Term *meaning; /* or NULL */
    double weight;       /* or 0 */
    uint32_t position;
} Tag;

typedef struct {
    Reader reader;
    const Lexicon *lexicon;
    const SentenceSyntax *syntax;
    const Source *source;
    VECTOR(Item) items;
    VECTOR(Position) positions;
    VECTOR(Occurrence) occurrences; /* in the order of their positions */
    VECTOR(Assignment) assignments;
    VECTOR(Tag) tags; /* in the order of their positions */
    const Type *goal; /* that came with the words, or NULL */
    VECTOR(OpenBracket) brackets;
    VECTOR(Name) unknown_words; /* that have been reported */
    bool lacks_spaces;          /* so even a word of the lexicon may be several */
    bool doubts_dropped_marks;
} Sentence;

/* Adds the words and brackets of the scanner's source. */
typedef void Splitter(Sentence *sentence);

struct SentenceSyntax {
    Splitter *split;
    void *parts; /* for `split`, where the source has been taken apart already */
    bool goal_ignores_case;
    bool has_judgements; /* so a star that is dropped as punctuation may have been one */
};

void split_plain(Sentence *sentence);

/* The occurrences that are pushed next begin at it. */
void sentence_add_position(Sentence *sentence, Name typed, const char *at);
/* A position with one word, which is NULL if it is unknown. */
void sentence_add_word(Sentence *sentence, const Word *word, const char *start, const char *end);
/* The same for a word that the source spells with escapes. */
void sentence_add_spelling(Sentence *sentence, Name spelling, const char *start, const char *end);
void sentence_drop_mark(Sentence *sentence, const char *at);
void sentence_open_bracket(Sentence *sentence, const char *at);
void sentence_close_bracket(Sentence *sentence, const char *at);

/* Lays every entry over the words that it matches. */
void match_entries(Sentence *sentence);

#endif
