/* The table of sequents that have been searched. Those that differ only in where their first
 * stretch of words ends share a row. A search reads along rows, and a long sentence's table is far
 * larger than the processor's cache, so this saves most of the misses. */
#ifndef SEQUENT_MEMO_H
#define SEQUENT_MEMO_H

#include "sequent/forest.h"

typedef struct {
    Table rows;
    Arena *arena;
} Memo;

/* Where a sequent stands in the table, or will. */
typedef struct {
    struct MemoRow *row;
    uint32_t column;
} MemoPlace;

MemoPlace memo_place(Memo *memo, const State *state);
typedef struct {
    Node *node;      /* NULL for no proof */
    bool is_bounded; /* a bound may have hidden proofs */
} Solution;

/* False if the sequent has not been searched. */
bool memo_recall(MemoPlace place, Solution *solution);
void memo_record(Memo *memo, MemoPlace place, Solution solution);

#endif
