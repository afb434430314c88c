#include "base/symbol.h"

static const Symbol *find(const Symbols *symbols, const char *text, size_t length, uint64_t hash) {
    for (; symbols; symbols = symbols->parent) {
        for (TableLink *link = table_first(&symbols->table, hash); link; link = table_next(link)) {
            const Symbol *const symbol = (const Symbol *)link;
            if (symbol->length == length && memcmp(symbol->text, text, length) == 0)
                return symbol;
        }
    }
    return NULL;
}

const Symbol *symbol_find(const Symbols *symbols, const char *text, size_t length) {
    return find(symbols, text, length, hash_bytes(text, length));
}

const Symbol *symbol_intern(Symbols *symbols, const char *text, size_t length) {
    const uint64_t hash = hash_bytes(text, length);
    const Symbol *const known = find(symbols, text, length, hash);
    if (known)
        return known;
    Symbol *const symbol = arena_allocate(symbols->arena, offsetof(Symbol, text) + length + 1);
    symbol->length = (uint32_t)length;
    memcpy(symbol->text, text, length);
    symbol->text[length] = '\0';
    table_add(&symbols->table, symbols->arena, &symbol->link, hash);
    return symbol;
}
