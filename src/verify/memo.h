/* A table of sequents up to their labels. */
#ifndef VERIFY_MEMO_H
#define VERIFY_MEMO_H

#include "logic/sequent.h"

/* Embedded first in what is remembered of a sequent. */
typedef struct {
    TableLink link;
    Sequent sequent;
    uint32_t allowance; /* a bound on the search, which is part of the key */
} Memo;

/* NULL if there is none. The order of a stoup counts. */
const Memo *memo_find(const Table *memos, Sequent sequent, uint32_t allowance);
void memo_add(Table *memos, Arena *arena, Memo *memo);

#endif
