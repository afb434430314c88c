#include "term/lift.h"

typedef struct {
    Arena *arena;
    uint32_t arguments;
    uint32_t next_variable;
} Lifter;

/* Where the search for a type's end stands: the de Bruijn index follows the quantifiers passed. */
typedef struct {
    const Type *type;
    uint32_t variable;
} Place;

/* Passes the prefixes that leave no trace in a term. */
static Place visible(Place place) {
    while (connective_of(place.type)->arity == 1 &&
           connective_of(place.type)->meaning == MEANING_OF_OPERAND)
        place = (Place){place.type->left, place.variable + type_is(place.type, QUANTIFIERS)};
    return place;
}

static Place result_of(Place place) {
    return visible((Place){type_result(place.type), place.variable});
}

static Place argument_of(Place place) {
    return visible((Place){type_argument(place.type), place.variable});
}

static bool ends_in_variable(Place place) {
    while (type_is(place.type, IMPLICATIONS))
        place = result_of(place);
    return place.type->kind == TYPE_VARIABLE && place.type->index == place.variable;
}

bool quantifier_lifts(const Type *quantifier) {
    return ends_in_variable(visible((Place){quantifier->left, 0}));
}

static const Term *raise_term(Lifter *lifter, const Term *term, Place place);

/* From the instance to truth values, by supplying the variables from `extra` on. */
static const Term *lower(Lifter *lifter, const Term *term, Place place, uint32_t extra) {
    Arena *const arena = lifter->arena;
    budget_enter(arena->budget);
    if (!ends_in_variable(place))
        return term;
    if (place.type->kind == TYPE_VARIABLE) {
        for (uint32_t i = 0; i < lifter->arguments; i++)
            term = term_apply(arena, term, term_variable(arena, extra + i));
        return term;
    }
    const uint32_t variable = lifter->next_variable++;
    term = term_apply(arena, term,
                      raise_term(lifter, term_variable(arena, variable), argument_of(place)));
    return term_bind(arena, TERM_LAMBDA, variable, lower(lifter, term, result_of(place), extra));
}

static const Term *raise_over(Lifter *lifter, const Term *term, Place place, uint32_t extra) {
    Arena *const arena = lifter->arena;
    budget_enter(arena->budget);
    if (place.type->kind == TYPE_VARIABLE) {
        for (uint32_t i = lifter->arguments; i-- > 0;)
            term = term_bind(arena, TERM_LAMBDA, extra + i, term);
        return term;
    }
    const uint32_t variable = lifter->next_variable++;
    term = term_apply(arena, term,
                      lower(lifter, term_variable(arena, variable), argument_of(place), extra));
    return term_bind(arena, TERM_LAMBDA, variable,
                     raise_over(lifter, term, result_of(place), extra));
}

/* From truth values to the instance, by abstracting the further arguments. */
static const Term *raise_term(Lifter *lifter, const Term *term, Place place) {
    if (!ends_in_variable(place))
        return term;
    const uint32_t extra = lifter->next_variable;
    lifter->next_variable += lifter->arguments;
    return raise_over(lifter, term, place, extra);
}

const Term *term_lift(Arena *arena, const Term *meaning, const Type *quantifier,
                      uint32_t arguments) {
    if (arguments == 0)
        return meaning;
    /* A closed combinator cannot capture the meaning's free variables. */
    Lifter lifter = {arena, arguments, 1};
    const Term *const lifted =
        raise_term(&lifter, term_variable(arena, 0), visible((Place){quantifier->left, 0}));
    return term_apply(arena, term_bind(arena, TERM_LAMBDA, 0, lifted), meaning);
}
