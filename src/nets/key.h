/* States of the parsers, written out so that equal ones can be found in a table. */
#ifndef NETS_KEY_H
#define NETS_KEY_H

#include "logic/unify.h"
#include "nets/switch_graph.h"

/* The first member of a record that is found by its key. */
typedef struct {
    TableLink link;
    const uint64_t *words;
    size_t length;
} Keyed;

/* Start one as `Key key = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    VECTOR(uint64_t) words;
    VECTOR(Cell *) variables;
} Key;

static inline void key_add(Key *key, uint64_t word) {
    PUSH(key->arena, key->words, word);
}

static inline void key_add_pair(Key *key, uint32_t high, uint32_t low) {
    key_add(key, (uint64_t)high << 32 | low);
}

/* Up to the renaming of variables throughout the key. */
void key_add_cell(Key *key, Cell *cell);
/* A result of graph_renumbered. */
void key_add_graph(Key *key, const SwitchGraph *graph);

/* Ends the key, and returns its record or NULL. */
Keyed *key_find(Key *key, const Table *table);
/* Files a record under a key that key_find did not find. */
void key_file(const Key *key, Table *table, Arena *arena, Keyed *record);

#endif
