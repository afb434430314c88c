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
    Node *node;      /* NULL if there is no proof at any cost */
    bool is_bounded; /* a bound may have hidden proofs */
} Memory;

/* False if the sequent has not been searched. */
bool memo_recall(MemoPlace place, Memory *memory);
void memo_record(Memo *memo, MemoPlace place, Memory memory);

#endif
