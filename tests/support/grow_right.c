#include "support/growth.h"

#include "verify/naive.h"

enum { MOST_NAIVE_INFERENCES = 2000 };

static Sequent down_right(Generator *generator, Sequent sequent) {
    if (sequent.length < 3 || sequent.items[0].kind != ITEM_TYPE ||
        sequent.items[0].type->sort != 1 ||
        occurrence_end(antecedent_of(sequent), 0) != sequent.length)
        return MISFIT;
    return sequent_of(configuration_slice(antecedent_of(sequent), 2, sequent.length - 1),
                      compound(generator, TYPE_DOWN, sequent.items[0].type, sequent.goal, 1));
}

static Sequent implication_right(Generator *generator, TypeKind kind, Sequent sequent) {
    const uint32_t at = kind == TYPE_UNDER  ? 0
                        : kind == TYPE_OVER ? sequent.length - 1
                                            : random_place(generator, sequent);
    if (at >= sequent.length || sequent.items[at].kind != ITEM_TYPE)
        return MISFIT;
    const Type *const argument = sequent.items[at].type;
    const Configuration hypothesis =
        configuration_figure(generator->store->arena, argument, UNLABELLED);
    if (!stands_at(generator, sequent, at, hypothesis))
        return MISFIT;
    const Sequent rest = spliced(generator, sequent, at, at + hypothesis.length,
                                 kind == TYPE_UP ? configuration_separator() : (Configuration){0});
    return with_goal(rest, implication(generator, kind, argument, sequent.goal,
                                       1 + separators_before(sequent, at)));
}

static Sequent product_right(Generator *generator, TypeKind kind, Sequent first, Sequent second) {
    const Type *const goal =
        compound(generator, kind, first.goal, second.goal,
                 1 + below(generator, configuration_sort(antecedent_of(first))));
    if (!goal)
        return MISFIT;
    return sequent_of(product_of_parts(generator->store->arena, goal, antecedent_of(first),
                                       antecedent_of(second)),
                      goal);
}

/* First puts each type under a box, by the left rule. */
static Sequent box_right(Generator *generator, TypeKind kind, Sequent sequent) {
    for (uint32_t i = 0; i < sequent.length; i++)
        if (sequent.items[i].kind == ITEM_TYPE && !type_is(sequent.items[i].type, BOXES))
            sequent = retyped(generator, sequent, i,
                              compound(generator, random_kind(generator, generator->kinds & BOXES),
                                       sequent.items[i].type, NULL, 0));
    return with_goal(sequent, compound(generator, kind, sequent.goal, NULL, 0));
}

static Sequent antibracket_right(Generator *generator, Sequent sequent) {
    const Configuration whole = antecedent_of(sequent);
    if (sequent.length < 2 || sequent.items[0].kind != ITEM_OPEN_BRACKET ||
        !configuration_has_part(whole, 1, sequent.length - 1))
        return MISFIT;
    return sequent_of(configuration_slice(whole, 1, sequent.length - 1),
                      compound(generator, TYPE_ANTIBRACKET, sequent.goal, NULL, 0));
}

static Sequent anaphor_right(Generator *generator, Sequent sequent) {
    const Type *const wanted = random_type(generator, 0);
    const uint32_t chosen = random_place(generator, sequent);
    for (uint32_t i = 0; i < sequent.length; i++)
        if (i == chosen || (sequent.items[i].kind == ITEM_TYPE && below(generator, 4) == 0))
            sequent = retyped(generator, sequent, i,
                              compound(generator, TYPE_ANAPHOR, sequent.items[i].type, wanted, 0));
    if (chosen == NO_INDEX)
        return MISFIT;
    return with_goal(sequent, compound(generator, TYPE_ANAPHOR, sequent.goal, wanted, 0));
}

static Sequent list_right(Generator *generator, Sequent sequent) {
    const Sequent list = with_goal(sequent, compound(generator, TYPE_LIST, sequent.goal, NULL, 0));
    const bool twice = sequent.length <= 3 && below(generator, 2);
    return twice ? spliced(generator, list, 0, 0, antecedent_of(sequent)) : list;
}

static Sequent difference_right(Generator *generator, Sequent sequent) {
    const Type *const excluded = random_type(generator, below(generator, 2));
    const Type *const goal = compound(generator, TYPE_DIFFERENCE, sequent.goal, excluded, 0);
    if (!goal || has_free_variable(with_goal(sequent, goal)) ||
        naive_prove(generator->store, relabelled(generator, with_goal(sequent, excluded)), false,
                    MOST_NAIVE_INFERENCES)
                .verdict != NAIVE_UNDERIVABLE)
        return MISFIT;
    return with_goal(sequent, goal);
}

Sequent grow_on_right(Generator *generator, TypeKind kind, Sequent sequent, Sequent other) {
    if (KIND(kind) & DEFINED_CONNECTIVES)
        return grow_defined(generator, kind, sequent, NO_INDEX);
    switch (kind) {
    case TYPE_UNDER:
    case TYPE_OVER:
    case TYPE_UP:
        return implication_right(generator, kind, sequent);
    case TYPE_DOWN:
        return down_right(generator, sequent);
    case TYPE_PRODUCT:
    case TYPE_WRAP:
        return product_right(generator, kind, sequent, other);
    case TYPE_WITH:
    case TYPE_MEET:
        return with_goal(sequent, doubled_type(generator, kind, sequent.goal));
    case TYPE_PLUS:
    case TYPE_JOIN:
        return with_goal(sequent, weakened_type(generator, kind, sequent.goal));
    case TYPE_FORALL:
    case TYPE_EXISTS:
        return grow_quantifier(generator, kind, sequent, NO_INDEX);
    case TYPE_BOX:
    case TYPE_IBOX:
        return box_right(generator, kind, sequent);
    case TYPE_BRACKET:
        return sequent_of(configuration_bracket(generator->store->arena, antecedent_of(sequent)),
                          compound(generator, kind, sequent.goal, NULL, 0));
    case TYPE_ANTIBRACKET:
        return antibracket_right(generator, sequent);
    case TYPE_ANAPHOR:
        return anaphor_right(generator, sequent);
    case TYPE_LIST:
        return list_right(generator, sequent);
    case TYPE_DIFFERENCE:
        return difference_right(generator, sequent);
    case TYPE_BANG:
        return grow_bang(generator, sequent, NO_INDEX);
    default:
        return MISFIT;
    }
}
