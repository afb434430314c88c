#include "base/table.h"

enum { FIRST_CAPACITY = 32 };

static void link_into(TableLink **buckets, size_t capacity, TableLink *link) {
    TableLink **const bucket = &buckets[link->hash & (capacity - 1)];
    link->next = *bucket;
    *bucket = link;
}

static void grow(Table *table, Arena *arena) {
    const size_t capacity = table->capacity ? 4 * table->capacity : FIRST_CAPACITY;
    TableLink **const buckets = NEW_ARRAY(arena, TableLink *, capacity);
    for (size_t i = 0; i < table->capacity; i++) {
        for (TableLink *link = table->buckets[i], *next; link; link = next) {
            next = link->next;
            link_into(buckets, capacity, link);
        }
    }
    table->buckets = buckets;
    table->capacity = capacity;
}

void table_add(Table *table, Arena *arena, TableLink *link, uint64_t hash) {
    if (table->count == table->capacity)
        grow(table, arena);
    link->hash = hash;
    link_into(table->buckets, table->capacity, link);
    table->count++;
}

uint64_t hash_bytes(const void *bytes, size_t length) {
    const unsigned char *next = bytes;
    uint64_t hash = hash_mix(0, length);
    uint64_t word;
    for (; length >= sizeof word; length -= sizeof word, next += sizeof word) {
        memcpy(&word, next, sizeof word);
        hash = hash_mix(hash, word);
    }
    for (word = 0; length > 0; length--)
        word = word << 8 | *next++;
    return hash_mix(hash_mix(hash, word), 0);
}
