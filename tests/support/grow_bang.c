/* The rules of !. A stoup lasts for one step of growth, which runs from !P through any !C to !L. */
#include "support/growth.h"

#include "verify/zone.h"

/* A sequent, and one more type in the stoup of its zone that begins at `zone`. */
typedef struct {
    Sequent sequent;
    const Type *stored;
    uint32_t zone;
} Pending;

/* !P */
static Pending unplaced(const Generator *generator, Sequent sequent, uint32_t at) {
    return (Pending){spliced(generator, sequent, at, at + 1, (Configuration){0}),
                     sequent.items[at].type, zone_start(antecedent_of(sequent), at)};
}

/* The place of a type of the zone, which is `wanted` unless that is NULL; or NO_INDEX. */
static uint32_t random_type_in(Generator *generator, Sequent sequent, uint32_t zone,
                               const Type *wanted) {
    uint32_t place = NO_INDEX, seen = 0;
    for (uint32_t i = zone; i < sequent.length; i++)
        if (sequent.items[i].kind == ITEM_TYPE && (!wanted || sequent.items[i].type == wanted) &&
            zone_start(antecedent_of(sequent), i) == zone && below(generator, ++seen) == 0)
            place = i;
    return place;
}

/* Takes the type out of the string of the zone. If it is not there, /L or •R first brings it in. */
static Sequent with_stored(Generator *generator, Sequent sequent, uint32_t zone, const Type *type) {
    const uint32_t twin = random_type_in(generator, sequent, zone, type);
    if (twin != NO_INDEX)
        return unplaced(generator, sequent, twin).sequent;
    const uint32_t functor = random_type_in(generator, sequent, zone, NULL);
    if (functor != NO_INDEX && (generator->kinds & KIND(TYPE_OVER)))
        return retyped(generator, sequent, functor,
                       compound(generator, TYPE_OVER, sequent.items[functor].type, type, 0));
    if (zone == 0 && (generator->kinds & KIND(TYPE_PRODUCT)))
        return with_goal(sequent, compound(generator, TYPE_PRODUCT, sequent.goal, type, 0));
    return MISFIT;
}

/* !C, with the stored type as the copy. False if it does not fit. */
static bool contract(Generator *generator, Pending *pending) {
    const Configuration whole = antecedent_of(pending->sequent);
    const uint32_t from = pending->zone, to = zone_end(whole, from);
    const Configuration host = configuration_slice(whole, from, to);
    if (from == 0 || configuration_type_count(host) == 0)
        return false;
    const uint32_t outer = zone_start(whole, from - 1);
    const Sequent doubled = spliced(generator, pending->sequent, from, to,
                                    configuration_bracket(generator->store->arena, host));
    const Sequent contracted = with_stored(generator, doubled, outer, pending->stored);
    if (contracted.goal)
        *pending = (Pending){contracted, pending->stored, outer};
    return contracted.goal != NULL;
}

/* ⟨⟩R, and then perhaps \L: from Γ ⇒ B to [Γ], ⟨⟩B\C ⇒ C. Domains that can host a copy are rare
 * otherwise. */
static Pending in_new_domain(Generator *generator, Pending pending) {
    Sequent sequent = grow_on_right(generator, TYPE_BRACKET, pending.sequent, MISFIT);
    const Type *const result = random_type(generator, 0);
    const Type *const functor = compound(generator, TYPE_UNDER, sequent.goal, result, 0);
    if (functor && (generator->kinds & KIND(TYPE_UNDER)) && below(generator, 4) > 0)
        sequent = with_goal(
            spliced(generator, sequent, sequent.length, sequent.length, figure(generator, functor)),
            result);
    return (Pending){sequent, pending.stored, 1};
}

/* !L */
static Sequent written_out(Generator *generator, Pending pending) {
    const Configuration whole = antecedent_of(pending.sequent);
    uint32_t place = pending.zone, seen = 0;
    for (uint32_t at = pending.zone; at <= whole.length; at++)
        if (zone_start(whole, at) == pending.zone && configuration_has_part(whole, at, at) &&
            below(generator, ++seen) == 0)
            place = at;
    return spliced(generator, pending.sequent, place, place,
                   figure(generator, compound(generator, TYPE_BANG, pending.stored, NULL, 0)));
}

static Sequent bang_right(Generator *generator, Sequent sequent) {
    if (sequent.length != 1 || sequent.items[0].kind != ITEM_TYPE)
        return MISFIT;
    return with_goal(written_out(generator, unplaced(generator, sequent, 0)),
                     compound(generator, TYPE_BANG, sequent.goal, NULL, 0));
}

Sequent grow_bang(Generator *generator, Sequent sequent, uint32_t at) {
    if (at == NO_INDEX)
        return bang_right(generator, sequent);
    if (sequent.items[at].type->sort > 0)
        return MISFIT;
    Pending pending = unplaced(generator, sequent, at);
    if (pending.zone == 0 && (generator->kinds & KIND(TYPE_BRACKET)) &&
        configuration_type_count(antecedent_of(pending.sequent)) > 0 && below(generator, 3) > 0)
        pending = in_new_domain(generator, pending);
    for (bool goes_on = true; goes_on;)
        goes_on = below(generator, 8) > 0 && contract(generator, &pending);
    return written_out(generator, pending);
}
