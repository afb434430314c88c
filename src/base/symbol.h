/* Interned names, compared by identity. */
#ifndef BASE_SYMBOL_H
#define BASE_SYMBOL_H

#include "base/table.h"

typedef struct {
    TableLink link;
    uint32_t length;
    char text[]; /* UTF-8, with a final NUL */
} Symbol;

/* The names of one input extend those of its lexicon, the parent, which is only read. */
typedef struct Symbols {
    const struct Symbols *parent;
    Arena *arena;
    Table table;
} Symbols;

/* NULL if the name was never interned. */
const Symbol *symbol_find(const Symbols *symbols, const char *text, size_t length);
const Symbol *symbol_intern(Symbols *symbols, const char *text, size_t length);

static inline const Symbol *symbol_named(Symbols *symbols, const char *text) {
    return symbol_intern(symbols, text, strlen(text));
}

#endif
