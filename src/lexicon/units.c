#include "lexicon/units.h"

/* Where a function's meaning gains its units, that of its argument loses them. */
typedef enum { ADD_UNITS, DROP_UNITS } Direction;

typedef struct {
    Arena *arena;
    uint32_t variable_count;
} Converter;

static const Term *convert(Converter *converter, Direction direction, const Type *type,
                           const Term *term);

static const Term *unit(const Converter *converter) {
    return term_make(converter->arena, TERM_UNIT, NULL, NULL);
}

static const Term *convert_function(Converter *converter, Direction direction, const Type *type,
                                    const Term *term) {
    Arena *const arena = converter->arena;
    const Type *const argument = type_argument(type), *const result = type_result(type);
    if (type_is(argument, UNITS) && direction == DROP_UNITS)
        return convert(converter, direction, result, term_apply(arena, term, unit(converter)));
    const uint32_t variable = converter->variable_count++;
    if (!type_is(argument, UNITS))
        term = term_apply(arena, term,
                          convert(converter, direction == ADD_UNITS ? DROP_UNITS : ADD_UNITS,
                                  argument, term_variable(arena, variable)));
    return term_bind(arena, TERM_LAMBDA, variable, convert(converter, direction, result, term));
}

static const Term *convert_pair(Converter *converter, Direction direction, const Type *type,
                                const Term *term) {
    Arena *const arena = converter->arena;
    const Term *first = term_make(arena, TERM_FIRST, term, NULL);
    const Term *second = term_make(arena, TERM_SECOND, term, NULL);
    if (type_is(type, PRODUCTS) && (type_is(type->left, UNITS) || type_is(type->right, UNITS))) {
        if (direction == DROP_UNITS)
            return type_is(type->right, UNITS) ? convert(converter, direction, type->left, first)
                                               : convert(converter, direction, type->right, second);
        first = second = term;
    }
    first = convert(converter, direction, type->left, first);
    return term_make(arena, TERM_PAIR, first, convert(converter, direction, type->right, second));
}

static const Term *convert(Converter *converter, Direction direction, const Type *type,
                           const Term *term) {
    Arena *const arena = converter->arena;
    if (!((type->same | type->opposite) & UNITS))
        return term;
    budget_enter(arena->budget);
    switch (connective_of(type)->meaning) {
    case MEANING_UNIT:
        return unit(converter);
    case MEANING_FUNCTION:
        return convert_function(converter, direction, type, term);
    case MEANING_PAIR:
        return convert_pair(converter, direction, type, term);
    case MEANING_INTENSION:
        term = term_make(arena, TERM_EXTENSION, term, NULL);
        return term_make(arena, TERM_INTENSION, convert(converter, direction, type->left, term),
                         NULL);
    case MEANING_OF_OPERAND:
        /* One meaning serves both operands of ⊓ and ⊔, and so can suit neither alone. */
        return type_is(type, ADDITIVES) ? term : convert(converter, direction, type->left, term);
    default:
        return term;
    }
}

const Term *meaning_with_units(Arena *arena, const Type *type, const Term *plain) {
    return convert(&(Converter){.arena = arena}, ADD_UNITS, type, plain);
}
