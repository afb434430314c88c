/* The rules of bridge, split, the projections and the injections. */
#include "support/growth.h"

static bool is_product(TypeKind kind) {
    return (KIND(connectives[kind].definition.connective) & PRODUCTS) != 0;
}

/* Δ⟨A|kΛ⟩ is A with an empty filler. */
static Sequent bridge_left(Generator *generator, Sequent sequent, uint32_t at) {
    Arena *const arena = generator->store->arena;
    const Type *const operand = sequent.items[at].type;
    Configuration *const fillers = occurrence_fillers(arena, antecedent_of(sequent), at);
    uint32_t empty = 0;
    while (empty < operand->sort && fillers[empty].length > 0)
        empty++;
    const Type *const type = compound(generator, TYPE_BRIDGE, operand, NULL, empty + 1);
    if (!type)
        return MISFIT;
    memmove(fillers + empty, fillers + empty + 1, (type->sort - empty) * sizeof *fillers);
    return spliced(generator, sequent, at, occurrence_end(antecedent_of(sequent), at),
                   configuration_fold(arena, figure(generator, type), fillers));
}

/* In Δ⟨1, A⟩, whatever stands before A may fill the separator. */
static Sequent injection_left(Generator *generator, TypeKind kind, Sequent sequent, uint32_t at) {
    Arena *const arena = generator->store->arena;
    const Configuration whole = antecedent_of(sequent);
    const Type *const operand = sequent.items[at].type;
    const Type *const type = compound(generator, kind, operand, NULL, 0);
    const bool is_before = connectives[kind].definition.has_unit_on_left;
    const uint32_t end = occurrence_end(whole, at);
    const uint32_t from = is_before ? below(generator, at + 1) : end;
    const uint32_t to = is_before ? at : end + below(generator, whole.length - end + 1);
    if (!type || !configuration_has_part(whole, from, to))
        return MISFIT;
    const Configuration *const own = occurrence_fillers(arena, whole, at);
    Configuration *const fillers = RAW_ARRAY(arena, Configuration, type->sort);
    for (uint32_t i = 0; i < operand->sort; i++)
        fillers[i + is_before] = own[i];
    fillers[is_before ? 0 : operand->sort] = configuration_slice(whole, from, to);
    return spliced(generator, sequent, is_before ? from : at, is_before ? end : to,
                   configuration_fold(arena, figure(generator, type), fillers));
}

static Sequent defined_left(Generator *generator, TypeKind kind, Sequent sequent, uint32_t at) {
    if (is_product(kind))
        return kind == TYPE_BRIDGE ? bridge_left(generator, sequent, at)
                                   : injection_left(generator, kind, sequent, at);
    const Type *const operand = sequent.items[at].type;
    const Type *const type =
        compound(generator, kind, operand, NULL, 1 + below(generator, operand->sort + 1));
    if (!type)
        return MISFIT;
    return replaced(
        generator, sequent, at,
        configuration_with_unit(generator->store->arena, type, figure(generator, type)));
}

static Sequent split_right(Generator *generator, Sequent sequent) {
    const uint32_t at = below(generator, sequent.length + 1);
    if (!configuration_has_part(antecedent_of(sequent), at, at))
        return MISFIT;
    return with_goal(
        spliced(generator, sequent, at, at, configuration_separator()),
        compound(generator, TYPE_SPLIT, sequent.goal, NULL, 1 + separators_before(sequent, at)));
}

static Sequent projection_right(Generator *generator, TypeKind kind, Sequent sequent) {
    const uint32_t at = connectives[kind].definition.has_unit_on_left ? 0 : sequent.length - 1;
    if (at >= sequent.length || sequent.items[at].kind != ITEM_SEPARATOR)
        return MISFIT;
    return with_goal(spliced(generator, sequent, at, at + 1, (Configuration){0}),
                     compound(generator, kind, sequent.goal, NULL, 0));
}

static Sequent defined_right(Generator *generator, TypeKind kind, Sequent sequent) {
    if (!is_product(kind))
        return kind == TYPE_SPLIT ? split_right(generator, sequent)
                                  : projection_right(generator, kind, sequent);
    const uint32_t sort = sequent.goal->sort;
    const Type *const goal =
        compound(generator, kind, sequent.goal, NULL, sort > 0 ? 1 + below(generator, sort) : 1);
    if (!goal)
        return MISFIT;
    return sequent_of(
        configuration_with_unit(generator->store->arena, goal, antecedent_of(sequent)), goal);
}

Sequent grow_defined(Generator *generator, TypeKind kind, Sequent sequent, uint32_t at) {
    return at == NO_INDEX ? defined_right(generator, kind, sequent)
                          : defined_left(generator, kind, sequent, at);
}
