/* The rules read forwards, for random_theorem. Labels are all 0 until the end. */
#ifndef TESTS_GROWTH_H
#define TESTS_GROWTH_H

#include "support/generate.h"
#include "support/harness.h"
#include "verify/configuration.h"

enum { LARGEST_SORT = 3 };

/* What a rule gives if it does not fit its premises: a sequent with no goal. */
#define MISFIT ((Sequent){0})

/* The second sequent is used only by a rule that has two different premises. */
Sequent grow_on_left(Generator *generator, TypeKind kind, Sequent sequent, Sequent minor);
Sequent grow_on_right(Generator *generator, TypeKind kind, Sequent sequent, Sequent other);
/* On the type at `at`, or with NO_INDEX on the goal. */
Sequent grow_quantifier(Generator *generator, TypeKind kind, Sequent sequent, uint32_t at);
/* Likewise, for one of the DEFINED_CONNECTIVES, and for !. */
Sequent grow_defined(Generator *generator, TypeKind kind, Sequent sequent, uint32_t at);
Sequent grow_bang(Generator *generator, Sequent sequent, uint32_t at);
/* A&B or A⊓B for an A on the left, A⊕B or A⊔B for one on the right. */
const Type *weakened_type(Generator *generator, TypeKind kind, const Type *type);
/* The same connectives on their other sides, where the second premise follows from the first. */
const Type *doubled_type(Generator *generator, TypeKind kind, const Type *type);

static inline uint32_t below(Generator *generator, uint32_t bound) {
    return random_below(&generator->seed, bound);
}

static inline Configuration figure(const Generator *generator, const Type *type) {
    return configuration_figure(generator->store->arena, type, 0);
}

/* NULL if it would be ill sorted. */
static inline const Type *compound(Generator *generator, TypeKind kind, const Type *left,
                                   const Type *right, uint32_t k) {
    k = connectives[kind].index == INDEX_NONE ? 0 : k;
    const int64_t sort = type_sort_of(kind, left, right, k);
    return sort == ILL_SORTED || sort > LARGEST_SORT
               ? NULL
               : type_make(generator->store, kind, left, right, k, NULL);
}

static inline const Type *implication(Generator *generator, TypeKind kind, const Type *argument,
                                      const Type *result, uint32_t k) {
    return kind == TYPE_UNDER || kind == TYPE_DOWN ? compound(generator, kind, argument, result, k)
                                                   : compound(generator, kind, result, argument, k);
}

/* The place of one of the types, or NO_INDEX. */
static inline uint32_t random_place(Generator *generator, Sequent sequent) {
    uint32_t place = NO_INDEX, seen = 0;
    for (uint32_t i = 0; i < sequent.length; i++)
        if (sequent.items[i].kind == ITEM_TYPE && below(generator, ++seen) == 0)
            place = i;
    return place;
}

static inline uint32_t separators_before(Sequent sequent, uint32_t place) {
    return configuration_sort(configuration_slice(antecedent_of(sequent), 0, place));
}

static inline Sequent replaced(const Generator *generator, Sequent sequent, uint32_t at,
                               Configuration part) {
    return sequent_of(
        configuration_replace(generator->store->arena, antecedent_of(sequent), at, part),
        sequent.goal);
}

static inline Sequent retyped(const Generator *generator, Sequent sequent, uint32_t at,
                              const Type *type) {
    return type ? replaced(generator, sequent, at, figure(generator, type)) : MISFIT;
}

static inline Sequent with_goal(Sequent sequent, const Type *goal) {
    return sequent_of(antecedent_of(sequent), goal);
}

static inline Sequent spliced(const Generator *generator, Sequent sequent, uint32_t from,
                              uint32_t to, Configuration part) {
    return sequent_of(
        configuration_splice(generator->store->arena, antecedent_of(sequent), from, to, part),
        sequent.goal);
}

/* Whether the items from `at` on are these, apart from labels. */
static inline bool stands_at(const Generator *generator, Sequent sequent, uint32_t at,
                             Configuration part) {
    return at + part.length <= sequent.length &&
           configuration_matches(generator->store->arena->budget, part,
                                 configuration_slice(antecedent_of(sequent), at, at + part.length));
}

static inline bool has_free_variable(Sequent sequent) {
    for (uint32_t i = 0; i < sequent.length; i++)
        if (sequent.items[i].kind == ITEM_TYPE && sequent.items[i].type->free_limit > 0)
            return true;
    return sequent.goal && sequent.goal->free_limit > 0;
}

static inline Sequent relabelled(const Generator *generator, Sequent sequent) {
    Item *const items = COPY_ARRAY(generator->store->arena, Item, sequent.items, sequent.length);
    for (uint32_t i = 0, count = 0; i < sequent.length; i++)
        if (items[i].kind == ITEM_TYPE)
            items[i].origin = items[i].label = count++;
    return (Sequent){items, sequent.length, sequent.goal};
}

#endif
