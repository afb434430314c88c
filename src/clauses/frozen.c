#include "clauses/frozen.h"

static void add_cell(Freezer *freezer, Cell *cell) {
    cell = cell_resolve(cell);
    if (cell->is_variable && cell->number == NO_NUMBER) {
        cell->number = (uint32_t)freezer->variables.count;
        PUSH(freezer->arena, freezer->variables, cell);
    }
    PUSH(freezer->arena, freezer->glyphs, (Glyph){cell->name, cell->arity, cell->number});
    if (cell->arity > 0) {
        budget_enter(freezer->arena->budget);
        freezer_add(freezer, cell->arguments, cell->arity);
    }
}

void freezer_add(Freezer *freezer, Cell *const *cells, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        add_cell(freezer, cells[i]);
}

void freezer_clear(Freezer *freezer) {
    while (freezer->variables.count > 0)
        freezer->variables.items[--freezer->variables.count]->number = NO_NUMBER;
    freezer->glyphs.count = 0;
}

uint64_t freezer_hash(const Freezer *freezer) {
    uint64_t hash = freezer->glyphs.count;
    for (size_t i = 0; i < freezer->glyphs.count; i++) {
        const Glyph *const glyph = &freezer->glyphs.items[i];
        hash = hash_mix(hash, (uintptr_t)glyph->name + glyph->number);
    }
    return hash;
}

bool freezer_equals(const Freezer *freezer, Frozen frozen) {
    return frozen.length == freezer->glyphs.count &&
           (frozen.length == 0 ||
            memcmp(frozen.glyphs, freezer->glyphs.items, frozen.length * sizeof(Glyph)) == 0);
}

Frozen freezer_copy(const Freezer *freezer, Arena *arena) {
    return (Frozen){COPY_ARRAY(arena, Glyph, freezer->glyphs.items, freezer->glyphs.count),
                    (uint32_t)freezer->glyphs.count, (uint32_t)freezer->variables.count};
}

Cell *thaw(Thawer *thawer) {
    const Glyph *const glyph = thawer->next++;
    if (!glyph->name) {
        Cell **const variable = &thawer->variables[glyph->number];
        if (!*variable)
            *variable = cell_variable(thawer->unifier);
        return *variable;
    }
    Cell *const cell = cell_functor(thawer->unifier, glyph->name, glyph->arity);
    cell->number = glyph->number;
    for (uint32_t i = 0; i < glyph->arity; i++) {
        budget_enter(thawer->unifier->arena->budget);
        cell->arguments[i] = thaw(thawer);
    }
    return cell;
}

Cell **thaw_many(Thawer *thawer, uint32_t count) {
    Cell **const cells = RAW_ARRAY(thawer->unifier->arena, Cell *, count);
    for (uint32_t i = 0; i < count; i++)
        cells[i] = thaw(thawer);
    return cells;
}

Glyph glyph_of_position(Store *store, uint32_t position) {
    char digits[10];
    size_t start = sizeof digits;
    for (uint32_t rest = position; rest > 0 || start == sizeof digits; rest /= 10)
        digits[--start] = (char)('0' + rest % 10);
    const Symbol *const name =
        symbol_intern(&store->symbols, digits + start, sizeof digits - start);
    return (Glyph){name, 0, position};
}
