/* Configurations of a derivation, as inferred brackets are put into them. */
#ifndef SEQUENT_INFERRED_ROW_H
#define SEQUENT_INFERRED_ROW_H

#include "logic/sequent.h"

typedef VECTOR(Item) Items;

/* The label of an inferred bracket. */
#define INFERRED_LABEL (NO_INDEX - 1)

static inline bool is_inferred(const Item *item) {
    return item->kind != ITEM_TYPE && item->label == INFERRED_LABEL;
}

void items_mark(Arena *arena, Items *items, ItemKind kind, uint32_t label);
void items_add(Arena *arena, Items *items, const Sequent *from, uint32_t first, uint32_t end);
static inline void items_add_all(Arena *arena, Items *items, const Sequent *from) {
    items_add(arena, items, from, 0, from->length);
}

static inline Sequent items_row(Items items) {
    return (Sequent){items.items, (uint32_t)items.count, NULL};
}

/* The colon, brace or bracket that ends the level on which `at` is; or the length. */
uint32_t row_level_end(const Sequent *row, uint32_t at);
/* The place after the opening bracket of the zone that holds `at`; or 0. */
uint32_t row_zone(const Sequent *row, uint32_t at);
/* Whether `at` lies between a bracket and its mate. */
bool row_pair_holds(const Sequent *row, uint32_t bracket, uint32_t at);
uint32_t row_separator(const Sequent *row, uint32_t k);
/* Gives NO_INDEX if no type has the label. */
uint32_t row_find(const Sequent *row, uint32_t label);

Sequent row_splice(Arena *arena, const Sequent *row, uint32_t from, uint32_t to,
                   const Sequent *part);
/* A{1 : ... : 1} */
Sequent row_figure(Arena *arena, Item type);
/* Δ⟨Γ⟩ for Δ⟨A⟩, where A has the label. */
Sequent row_replace(Arena *arena, const Sequent *row, uint32_t label, const Sequent *part);
Sequent row_bracketed(Arena *arena, const Sequent *row, bool is_inferred);
/* With each stoup at the start of its zone. */
Sequent row_with_stoups_first(Arena *arena, const Sequent *row);

#endif
