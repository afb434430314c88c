#include "sequent/inferred/copies.h"

#include "sequent/inferred/conclusion.h"

Copy *find_copy(const Copies *copies, uint32_t label) {
    for (size_t i = 0; i < copies->count; i++)
        if (copies->items[i].label == label)
            return &copies->items[i];
    return NULL;
}

uint32_t original_of(const Copies *copies, uint32_t label) {
    const Copy *const copy = find_copy(copies, label);
    return copy ? copy->original : label;
}

static const Copy *due_copy(const Copies *copies, const Item *item) {
    const Copy *const copy = item->kind == ITEM_STOUP ? find_copy(copies, item->label) : NULL;
    return copy && copy->is_due ? copy : NULL;
}

/* The type of a stoup that has this original, or NO_INDEX. */
static uint32_t kin_in(const Copies *copies, const Sequent *row, uint32_t zone, uint32_t original) {
    for (; zone < row->length && row->items[zone].kind == ITEM_STOUP; zone++)
        if (original_of(copies, row->items[zone].label) == original)
            return zone;
    return NO_INDEX;
}

const Derivation *with_contractions(Arena *arena, const Copies *copies,
                                    const Derivation *derivation) {
    for (uint32_t at = copies->count ? derivation->sequent.length : 0; at-- > 0;) {
        const Sequent *const row = &derivation->sequent;
        const Copy *const copy = due_copy(copies, &row->items[at]);
        const uint32_t zone = copy ? row_zone(row, at) : 0;
        const uint32_t host =
            zone > 0 ? kin_in(copies, row, row_zone(row, zone - 1), copy->original) : NO_INDEX;
        if (host == NO_INDEX)
            continue;
        Derivation step = {.rule = {RULE_LEFT, TYPE_BANG, BANG_CONTRACT},
                           .sequent = without_copy(arena, row, at, DOUBLED_BY_NEITHER),
                           .principal = host,
                           .focus = NO_INDEX,
                           .premise_count = 1,
                           .premises = {derivation}};
        step.sequent.goal = row->goal;
        derivation = COPY_ARRAY(arena, Derivation, &step, 1);
    }
    return derivation;
}

static const Derivation *relabelled(Arena *arena, const Derivation *derivation, uint32_t old,
                                    uint32_t new) {
    const uint32_t at = row_find(&derivation->sequent, old);
    if (at == NO_INDEX)
        return derivation;
    budget_enter(arena->budget);
    Derivation *const step = COPY_ARRAY(arena, Derivation, derivation, 1);
    Item *const items = COPY_ARRAY(arena, Item, step->sequent.items, step->sequent.length);
    items[at].label = new;
    step->sequent.items = items;
    for (uint32_t n = 0; n < step->premise_count; n++)
        step->premises[n] = relabelled(arena, step->premises[n], old, new);
    return step;
}

const Derivation *with_copies_of(Arena *arena, const Copies *copies, const Derivation *first,
                                 const Derivation *second) {
    for (uint32_t at = 0; at < first->sequent.length; at++) {
        const Copy *const copy = due_copy(copies, &first->sequent.items[at]);
        const uint32_t twin =
            copy ? kin_in(copies, &second->sequent, row_zone(&first->sequent, at), copy->original)
                 : NO_INDEX;
        if (twin != NO_INDEX)
            second = relabelled(arena, second, second->sequent.items[twin].label, copy->label);
    }
    return second;
}
