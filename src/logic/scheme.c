#include "logic/scheme.h"

static bool has_variable(const Type *type, uint32_t index) {
    return type && type->bound_limit > index &&
           ((type->same | type->opposite) & KIND(TYPE_VARIABLE));
}

static bool mentions(const Type *type, uint32_t index) {
    if (!has_variable(type, index))
        return false;
    if (type->kind == TYPE_VARIABLE)
        return type->index == index;
    index += type_is(type, QUANTIFIERS);
    return mentions(type->left, index) || mentions(type->right, index);
}

static bool is_continuous_slash(const Type *type) {
    return type_is(type, SLASHES) && type->left->sort == 0 && type->right->sort == 0;
}

static bool is_consumer(const Type *type) {
    while (is_continuous_slash(type) && !mentions(type_argument(type), 0))
        type = type_result(type);
    return type->kind == TYPE_VARIABLE;
}

static bool is_provider(const Type *type) {
    return is_continuous_slash(type) && type_argument(type)->kind == TYPE_VARIABLE &&
           !mentions(type_result(type), 0);
}

bool scheme_of(const Type *quantifier, Scheme *scheme) {
    *scheme = (Scheme){.target = quantifier->left, .provider = NO_INDEX};
    bool has_consumer = false;
    while (is_continuous_slash(scheme->target) && mentions(scheme->target, 0)) {
        const Type *const argument = type_argument(scheme->target);
        if (scheme->count == MOST_SCHEME_ARGUMENTS)
            return false;
        if (!mentions(argument, 0)) {
            scheme->roles[scheme->count] = ROLE_PLAIN;
        } else if (is_consumer(argument)) {
            scheme->roles[scheme->count] = ROLE_CONSUMER;
            has_consumer = true;
        } else if (is_provider(argument) && scheme->provider == NO_INDEX) {
            scheme->roles[scheme->count] = ROLE_PROVIDER;
            scheme->provider = scheme->count;
        } else {
            return false;
        }
        scheme->slashes[scheme->count++] = scheme->target;
        scheme->target = type_result(scheme->target);
    }
    if (scheme->provider == NO_INDEX)
        return has_consumer && scheme->target->kind == TYPE_VARIABLE;
    return has_consumer && !mentions(scheme->target, 0);
}

bool scheme_is_coordinator(const Scheme *scheme) {
    uint32_t consumers = 0;
    for (uint32_t n = 0; n < scheme->count; n++)
        consumers += scheme->roles[n] == ROLE_CONSUMER;
    return scheme->provider == NO_INDEX && consumers > 1;
}

static const Type *substitute(Store *store, const Type *type, uint32_t index,
                              const Type *instance) {
    if (!has_variable(type, index))
        return type;
    if (type->kind == TYPE_VARIABLE)
        return type->index == index ? instance : type;
    budget_enter(store->arena->budget);
    index += type_is(type, QUANTIFIERS);
    const Type *const left = substitute(store, type->left, index, instance);
    return type_with_operands(store, type, left, substitute(store, type->right, index, instance));
}

const Type *instantiate_category(Store *store, const Type *body, const Type *instance) {
    return substitute(store, body, 0, instance);
}
