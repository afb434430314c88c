/* Where names, atoms, features and types are interned, so that equal ones are one pointer. */
#ifndef LOGIC_STORE_H
#define LOGIC_STORE_H

#include "base/symbol.h"
#include "base/text.h"

/* The store of one input extends that of its lexicon, the parent, which threads share and only
 * read. */
typedef struct Store {
    const struct Store *parent;
    Arena *arena;
    Symbols symbols;
    Table atoms, features, types;
    uint32_t atom_count; /* with the parent's */
} Store;

static inline void store_init(Store *store, Arena *arena, const Store *parent) {
    *store = (Store){.parent = parent, .arena = arena, .symbols.arena = arena};
    if (parent) {
        store->symbols.parent = &parent->symbols;
        store->atom_count = parent->atom_count;
    }
}

#endif
