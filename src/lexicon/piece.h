/* What stands between two spaces of a sentence, and the places where it may be cut. */
#ifndef LEXICON_PIECE_H
#define LEXICON_PIECE_H

#include "lexicon/lexicon.h"

/* The core is what is left without the punctuation at the edges. */
typedef struct {
    const char *start, *core_start, *core_end, *end;
} Piece;

typedef enum {
    UNIT_LETTERS,    /* a run of a script that has spaces */
    UNIT_SIGN,       /* one character of a script that has none, with its marks */
    UNIT_APOSTROPHE, /* which goes with the letters on one side or the other */
    UNIT_KEPT,       /* punctuation that the lexicon has */
    UNIT_DROPPED     /* other punctuation, which a word may or may not have at its edge */
} UnitKind;

/* What is never cut. */
typedef struct {
    const char *start, *end;
    UnitKind kind;
    uint32_t place; /* the number of units before it that are not dropped */
} Unit;

typedef struct {
    VECTOR(Unit) all;
    VECTOR(uint32_t) after; /* for each place but the last, the unit that follows it */
} Units;

Piece find_core(const char *start, const char *end);
Units find_units(const Lexicon *lexicon, Arena *arena, const Piece *piece);
bool has_unspaced_script(const char *at, const char *end);
bool parts_morphemes(const char *at, const char *end);

#endif
