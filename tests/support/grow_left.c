#include "support/growth.h"

static Sequent implication_left(Generator *generator, TypeKind kind, Sequent minor, Sequent major,
                                uint32_t at) {
    const uint32_t k = 1 + (below(generator, 3) == 0);
    const Type *const type = implication(generator, kind, minor.goal, major.items[at].type, k);
    if (!type)
        return MISFIT;
    return replaced(generator, major, at,
                    functor_with_argument(generator->store->arena, type, figure(generator, type),
                                          antecedent_of(minor)));
}

static Sequent product_left(Generator *generator, TypeKind kind, Sequent sequent, uint32_t at) {
    Arena *const arena = generator->store->arena;
    const Configuration whole = antecedent_of(sequent);
    const uint32_t second = kind == TYPE_PRODUCT ? occurrence_end(whole, at) : at + 2;
    const Type *const first = sequent.items[at].type;
    if (second >= sequent.length || sequent.items[second].kind != ITEM_TYPE ||
        (kind == TYPE_WRAP && first->sort == 0))
        return MISFIT;
    const Type *const type = compound(generator, kind, first, sequent.items[second].type, 1);
    if (!type)
        return MISFIT;
    const Configuration parts = structure_of_type(arena, type);
    if (!stands_at(generator, sequent, at, parts))
        return MISFIT;
    return spliced(generator, sequent, at, at + parts.length, figure(generator, type));
}

static Sequent anaphor_left(Generator *generator, Sequent sequent, uint32_t at) {
    const uint32_t earlier = random_place(generator, sequent);
    if (earlier >= at)
        return MISFIT;
    return retyped(
        generator, sequent, at,
        compound(generator, TYPE_ANAPHOR, sequent.items[at].type, sequent.items[earlier].type, 0));
}

static Sequent bracket_left(Generator *generator, Sequent sequent, uint32_t at) {
    const Type *const type = compound(generator, TYPE_BRACKET, sequent.items[at].type, NULL, 0);
    const Configuration parts = structure_of_type(generator->store->arena, type);
    if (at == 0 || !stands_at(generator, sequent, at - 1, parts))
        return MISFIT;
    return spliced(generator, sequent, at - 1, at - 1 + parts.length, figure(generator, type));
}

Sequent grow_on_left(Generator *generator, TypeKind kind, Sequent sequent, Sequent minor) {
    Arena *const arena = generator->store->arena;
    const uint32_t at = random_place(generator, sequent);
    if (at == NO_INDEX)
        return MISFIT;
    const Type *const type = sequent.items[at].type;
    if (KIND(kind) & IMPLICATIONS)
        return implication_left(generator, kind, minor, sequent, at);
    if (KIND(kind) & DEFINED_CONNECTIVES)
        return grow_defined(generator, kind, sequent, at);
    switch (kind) {
    case TYPE_PRODUCT:
    case TYPE_WRAP:
        return product_left(generator, kind, sequent, at);
    case TYPE_I:
        return spliced(generator, sequent, at, at,
                       figure(generator, compound(generator, kind, NULL, NULL, 0)));
    case TYPE_J:
        return spliced(generator, sequent, at, occurrence_end(antecedent_of(sequent), at),
                       configuration_wrap(
                           arena, figure(generator, compound(generator, kind, NULL, NULL, 0)), 1,
                           configuration_slice(antecedent_of(sequent), at,
                                               occurrence_end(antecedent_of(sequent), at))));
    case TYPE_WITH:
    case TYPE_MEET:
        return retyped(generator, sequent, at, weakened_type(generator, kind, type));
    case TYPE_PLUS:
    case TYPE_JOIN:
        return retyped(generator, sequent, at, doubled_type(generator, kind, type));
    case TYPE_FORALL:
    case TYPE_EXISTS:
        return grow_quantifier(generator, kind, sequent, at);
    case TYPE_BOX:
    case TYPE_IBOX:
        return retyped(generator, sequent, at, compound(generator, kind, type, NULL, 0));
    case TYPE_BRACKET:
        return bracket_left(generator, sequent, at);
    case TYPE_ANTIBRACKET:
        return replaced(generator, sequent, at,
                        configuration_bracket(
                            arena, figure(generator, compound(generator, kind, type, NULL, 0))));
    case TYPE_ANAPHOR:
        return anaphor_left(generator, sequent, at);
    case TYPE_BANG:
        return grow_bang(generator, sequent, at);
    default:
        return MISFIT;
    }
}
