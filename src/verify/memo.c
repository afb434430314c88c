#include "verify/memo.h"

#include "verify/instance.h"

static const Type *type_at(Sequent sequent, uint32_t place) {
    return is_hypothesis(sequent.items[place]) ? sequent.items[place].type : NULL;
}

static uint64_t hash_sequent(Sequent sequent) {
    uint64_t hash = (uintptr_t)sequent.goal;
    for (uint32_t i = 0; i < sequent.length; i++)
        hash = hash_mix(hash, (uintptr_t)type_at(sequent, i) + sequent.items[i].kind);
    return hash;
}

static bool same_but_for_labels(Sequent a, Sequent b) {
    if (a.goal != b.goal || a.length != b.length)
        return false;
    for (uint32_t i = 0; i < a.length; i++)
        if (a.items[i].kind != b.items[i].kind || type_at(a, i) != type_at(b, i))
            return false;
    return true;
}

const Memo *memo_find(const Table *memos, Sequent sequent, uint32_t allowance) {
    for (TableLink *link = table_first(memos, hash_sequent(sequent)); link;
         link = table_next(link)) {
        const Memo *const memo = (const Memo *)link;
        if (memo->allowance == allowance && same_but_for_labels(memo->sequent, sequent))
            return memo;
    }
    return NULL;
}

void memo_add(Table *memos, Arena *arena, Memo *memo) {
    table_add(memos, arena, &memo->link, hash_sequent(memo->sequent));
}
