#include "verify/offer.h"

#include "verify/zone.h"

bool offer(Attempt *attempt, uint32_t count, Sequent first, Sequent second) {
    budget_enter(attempt->arena->budget);
    attempt->inference.premise_count = count;
    attempt->inference.premises[0] =
        sequent_of(stoups_gathered(attempt->arena, antecedent_of(first)), first.goal);
    attempt->inference.premises[1] = second;
    return attempt->visitor->visit(attempt->visitor, &attempt->inference);
}

bool offer_one(Attempt *attempt, Sequent premise) {
    return offer(attempt, 1, premise, (Sequent){0});
}

bool offer_axiom(Attempt *attempt) {
    return offer(attempt, 0, (Sequent){0}, (Sequent){0});
}

/* A defined connective has the rule of its definition, where the unit's premise is an axiom. */
static bool offer_parting(Attempt *attempt, Parting parting) {
    const Sequent *const premises = parting.premises;
    if (attempt->type->kind == TYPE_LIST && (premises[0].length == 0 || premises[1].length == 0))
        return false;
    if (!type_is(attempt->type, DEFINED_CONNECTIVES))
        return offer(attempt, 2, premises[0], premises[1]);
    const bool unit_is_second = is_defined_as_product(attempt->type) &&
                                !connective_of(attempt->type)->definition.has_unit_on_left;
    const Sequent unit = premises[unit_is_second];
    return unit.length == unit.goal->sort && offer_one(attempt, premises[!unit_is_second]);
}

static Parting handed_over(Arena *arena, Parting parting, uint32_t at) {
    Sequent *const keeper = &parting.premises[parting.keeper],
                   *const other = &parting.premises[1 - parting.keeper];
    const Configuration kept = antecedent_of(*keeper);
    *other = sequent_of(
        configuration_append(arena, configuration_slice(kept, at, at + 1), antecedent_of(*other)),
        other->goal);
    *keeper = sequent_of(configuration_without(arena, kept, at), keeper->goal);
    return parting;
}

/* Gives the other premise each subset of the keeper's stoup types from `at` on. */
static bool offer_shares(Attempt *attempt, Parting parting, uint32_t at) {
    budget_enter(attempt->arena->budget);
    if (stoup_end(antecedent_of(parting.premises[parting.keeper]), at) == at)
        return offer_parting(attempt, parting);
    return offer_shares(attempt, parting, at + 1) ||
           offer_shares(attempt, handed_over(attempt->arena, parting, at), at);
}

bool offer_sharing(Attempt *attempt, Parting parting, uint32_t place) {
    return offer_shares(attempt, parting,
                        zone_start(antecedent_of(parting.premises[parting.keeper]), place));
}
