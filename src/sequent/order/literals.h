/* A type as a row of literals in the free pregroup, for the tests of this folder. Each step here
 * can only make more sequents pass. */
#ifndef SEQUENT_ORDER_LITERALS_H
#define SEQUENT_ORDER_LITERALS_H

#include "logic/type.h"

enum { LONGEST_ROW = 63, MOST_CHOICES = 4, MOST_STRAYS = 4, STRAY_KINDS = 128 };

/* An atom and its winding. A literal cancels against its successor standing to its right. */
typedef uint32_t Literal;

/* A literal whose partner has no fixed place, as that of a medial gap has not, is a stray. */
typedef struct {
    uint64_t erased;    /* the atom_bits of atoms that stand for the empty string */
    bool allows_strays; /* if not, a medial gap needs its atom erased */
} Licence;

typedef struct {
    Licence licence;
    uint32_t choices; /* a bit for each additive in turn at which a proof takes one side */
    uint32_t count, choice_count, stray_count;
    uint64_t gaps;               /* the atom_bits of medial gaps */
    uint8_t strays[MOST_STRAYS]; /* the kinds of those that it causes elsewhere */
    Literal literals[LONGEST_ROW];
} Row;

static inline void row_begin(Row *row, Licence licence, uint32_t choices) {
    row->licence = licence;
    row->choices = choices;
    row->count = row->choice_count = row->stray_count = 0;
    row->gaps = 0;
}

/* Appends a type. The winding is 0 on the left of the arrow and 1 on the right. False if the type
 * is beyond the test. */
bool row_append(Row *row, const Type *type, int winding);
/* For a type that may be used anywhere and often, and so must be an atom that is erased. */
bool row_add_stoup_type(Row *row, const Type *type);
/* For an atom that stands elsewhere, with that winding. */
bool row_add_stray(Row *row, const Type *atom, int winding);
/* By its atom, and by the side of the arrow that it belongs to. */
unsigned stray_kind(Literal literal);

/* An entry has a row for each choice at its additives. */
typedef struct {
    Row rows[1 << MOST_CHOICES];
    uint32_t count;
    uint64_t gaps;
} EntryRows;

bool rows_of_entry(const Type *type, Licence licence, EntryRows *entry);

#endif
