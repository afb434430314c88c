#include "nets/key.h"

void key_add_cell(Key *key, Cell *cell) {
    budget_enter(key->arena->budget);
    cell = cell_resolve(cell);
    if (cell->is_variable) {
        if (cell->number == NO_NUMBER) {
            cell->number = (uint32_t)key->variables.count;
            PUSH(key->arena, key->variables, cell);
        }
        key_add_pair(key, 1, cell->number);
        return;
    }
    key_add_pair(key, 0, cell->arity);
    key_add(key, (uintptr_t)cell->name);
    for (uint32_t i = 0; i < cell->arity; i++)
        key_add_cell(key, cell->arguments[i]);
}

void key_add_graph(Key *key, const SwitchGraph *graph) {
    key_add_pair(key, (uint32_t)graph->groups.count, (uint32_t)graph->edges.count);
    for (size_t i = 0; i < graph->groups.count; i++)
        key_add(key, graph->groups.items[i]);
    for (size_t i = 0; i < graph->edges.count; i++) {
        const NetEdge *const edge = &graph->edges.items[i];
        key_add_pair(key, edge->from, edge->to);
        for (uint32_t j = 0; j < edge->switch_count; j++)
            key_add_pair(key, edge->switch_count, edge->switches[j]);
    }
}

static uint64_t key_hash(const Key *key) {
    uint64_t hash = key->words.count;
    for (size_t i = 0; i < key->words.count; i++)
        hash = hash_mix(hash, key->words.items[i]);
    return hash;
}

Keyed *key_find(Key *key, const Table *table) {
    while (key->variables.count > 0)
        key->variables.items[--key->variables.count]->number = NO_NUMBER;
    for (TableLink *link = table_first(table, key_hash(key)); link; link = table_next(link)) {
        Keyed *const record = (Keyed *)link;
        if (record->length == key->words.count &&
            memcmp(record->words, key->words.items, record->length * sizeof *record->words) == 0)
            return record;
    }
    return NULL;
}

void key_file(const Key *key, Table *table, Arena *arena, Keyed *record) {
    record->words = COPY_ARRAY(arena, uint64_t, key->words.items, key->words.count);
    record->length = key->words.count;
    table_add(table, arena, &record->link, key_hash(key));
}
