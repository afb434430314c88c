#include "read/declarations.h"

#include <assert.h>

const Mode *find_mode(const Declarations *declared, const Symbol *name, bool is_unary) {
    for (size_t i = 0; i < declared->modes.count; i++)
        if (declared->modes.items[i].name == name && declared->modes.items[i].is_unary == is_unary)
            return &declared->modes.items[i];
    return NULL;
}

Abbreviation *find_abbreviation(const Declarations *declared, const Symbol *name) {
    for (TableLink *link = table_first(&declared->abbreviations, name->link.hash); link;
         link = table_next(link))
        if (((Abbreviation *)link)->name == name)
            return (Abbreviation *)link;
    return NULL;
}

bool names_category(const Store *store, const Declarations *declared, const Symbol *name) {
    return name && (atom_find(store, name) || (declared && find_abbreviation(declared, name)));
}

Suggestions nearest_atoms(const Declarations *declared, const Symbol *name) {
    assert(declared);
    Suggestions suggestions;
    suggestions_start(&suggestions, name->text, name->length);
    const Table *const atoms = &declared->store->atoms;
    for (size_t i = 0; i < atoms->capacity; i++) {
        for (const TableLink *link = atoms->buckets[i]; link; link = link->next) {
            const Symbol *const known = ((const Atom *)link)->name;
            if (known != name)
                suggestions_offer(&suggestions, known->text, known->length);
        }
    }
    return suggestions;
}

const char *suggest_atoms(const Declarations *declared, const Symbol *name, Arena *arena) {
    const Suggestions suggestions = nearest_atoms(declared, name);
    return suggestions_text(&suggestions, arena);
}

Problem empty_problem(const Declarations *declared) {
    if (!declared)
        return (Problem){0};
    return (Problem){.forbids_empty_antecedents = declared->calculus != CALCULUS_DA,
                     .modes = declared->modes.items,
                     .mode_count = (uint32_t)declared->modes.count,
                     .postulates = declared->postulates.items,
                     .postulate_count = (uint32_t)declared->postulates.count,
                     .conjoinables = declared->conjoinables.items,
                     .conjoinable_count = (uint32_t)declared->conjoinables.count,
                     .type_names = {declared->type_names.items, declared->type_names.count}};
}
