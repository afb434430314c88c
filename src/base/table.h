/* A hash set of records that begin with a TableLink. Callers compare keys themselves:
 *
 *     for (TableLink *link = table_first(table, hash); link; link = table_next(link))
 *         if (same_key((Record *)link, key)) ...
 */
#ifndef BASE_TABLE_H
#define BASE_TABLE_H

#include "base/arena.h"

typedef struct TableLink {
    struct TableLink *next;
    uint64_t hash;
} TableLink;

/* Empty when zeroed. */
typedef struct {
    TableLink **buckets;
    size_t count, capacity;
} Table;

void table_add(Table *table, Arena *arena, TableLink *link, uint64_t hash);
uint64_t hash_bytes(const void *bytes, size_t length);

static inline uint64_t hash_mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 32);
}

static inline TableLink *table_skip_to(TableLink *link, uint64_t hash) {
    while (link && link->hash != hash)
        link = link->next;
    return link;
}

static inline TableLink *table_first(const Table *table, uint64_t hash) {
    return table->count ? table_skip_to(table->buckets[hash & (table->capacity - 1)], hash) : NULL;
}

static inline TableLink *table_next(const TableLink *link) {
    return table_skip_to(link->next, link->hash);
}

#endif
