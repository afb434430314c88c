#include "figure/net/links.h"

#include "figure/net/occurrence.h"
#include "logic/scheme.h"

#include <stdlib.h>

typedef struct {
    Store store;
    Links links;
} Numbering;

uint32_t first_word_of(const Assignment *assignment) {
    uint32_t first = assignment->spans[0].from;
    for (uint32_t i = 1; i < assignment->span_count; i++)
        if (assignment->spans[i].from < first)
            first = assignment->spans[i].from;
    return first;
}

static Variance side_of_operand(Variance whole, Variance operand) {
    if (whole == VARIANCE_BOTH || operand == VARIANCE_BOTH)
        return VARIANCE_BOTH;
    return whole == operand ? VARIANCE_SAME : VARIANCE_OPPOSITE;
}

/* A variable that stays has the links of all that was put for it. */
static void give_number(Budget *budget, Occurrence *occurrence, uint32_t atom) {
    if (!occurrence)
        return;
    budget_enter(budget);
    occurrence->atom = atom;
    give_number(budget, occurrence->parts[0], atom);
    give_number(budget, occurrence->parts[1], atom);
}

/* Returns the type as it is to be shown. */
static const Type *number_atoms(Numbering *self, Occurrence *occurrence, const Type *type,
                                Variance side) {
    Arena *const arena = self->store.arena;
    Links *const links = &self->links;
    budget_enter(arena->budget);
    if (type_is(type, KIND(TYPE_ATOM) | KIND(TYPE_VARIABLE))) {
        give_number(arena->budget, occurrence, (uint32_t)links->atoms.count);
        PUSH(arena, links->atoms, (LinkedAtom){type, (uint32_t)links->types.count, side});
        return type;
    }
    if (occurrence->instance && !occurrence->keeps_variable && type->bound_limit == 0)
        return number_atoms(self, occurrence_part(arena, occurrence, 0),
                            instantiate_category(&self->store, type->left, occurrence->instance),
                            side);
    const Connective *const connective = connective_of(type);
    const Type *operands[2] = {NULL, NULL};
    for (unsigned n = 0; n < connective->arity; n++)
        operands[n] =
            number_atoms(self, occurrence_part(arena, occurrence, n), type_operand(type, n),
                         side_of_operand(side, connective->operands[n].variance));
    return operands[0] == type->left && operands[1] == type->right
               ? type
               : type_with_operands(&self->store, type, operands[0], operands[1]);
}

static int compare_links(const void *a, const void *b) {
    const Link *const first = a, *const second = b;
    if (first->left != second->left)
        return first->left < second->left ? -1 : 1;
    return (first->right > second->right) - (first->right < second->right);
}

/* Pairs of a position and an index, so that uses of one entry keep their order. */
static Link *order_of_roots(const Trail *trail) {
    Link *const order = RAW_ARRAY(trail->arena, Link, trail->roots.count);
    for (uint32_t i = 0; i < trail->roots.count; i++) {
        const Assignment *const entry = trail->roots.items[i].assignment;
        order[i] = (Link){entry ? first_word_of(entry) : 0, i};
    }
    qsort(order, trail->roots.count, sizeof(Link), compare_links);
    return order;
}

/* The branches of an additive rule may repeat a link. */
static void list_links(Links *links, const Trail *trail) {
    Link *const all = RAW_ARRAY(trail->arena, Link, trail->axioms.count);
    for (size_t i = 0; i < trail->axioms.count; i++) {
        const Axiom *const axiom = &trail->axioms.items[i];
        const uint32_t a = axiom->ends[0]->atom, b = axiom->ends[1]->atom;
        all[i] = a < b ? (Link){a, b} : (Link){b, a};
    }
    qsort(all, trail->axioms.count, sizeof(Link), compare_links);
    for (size_t i = 0; i < trail->axioms.count; i++)
        if (all[i].left != all[i].right && (i == 0 || compare_links(&all[i - 1], &all[i]) != 0))
            PUSH(trail->arena, links->links, all[i]);
}

Links links_of(Arena *arena, const Reading *reading) {
    const Trail trail = follow_proof(arena, reading);
    const Link *const order = order_of_roots(&trail);
    Numbering self = {.links.problem = reading->problem};
    store_init(&self.store, arena, NULL);
    for (size_t i = 0; i < trail.roots.count; i++) {
        const Root root = trail.roots.items[order[i].right];
        const uint32_t first_atom = (uint32_t)self.links.atoms.count;
        const Type *const type = number_atoms(&self, root.occurrence, root.type,
                                              root.assignment ? VARIANCE_SAME : VARIANCE_OPPOSITE);
        PUSH(arena, self.links.types, (LinkedType){type, root.assignment, first_atom});
    }
    list_links(&self.links, &trail);
    return self.links;
}
