#include "verify/instance.h"

typedef struct {
    Store *store;
    Witness witness;
    bool failed;
} Substitution;

static const Feature *put_in_feature(Substitution *with, const Feature *feature, uint32_t binders) {
    if (feature->bound_limit <= binders)
        return feature;
    if (feature->kind == FEATURE_BOUND) {
        with->failed |= !with->witness.feature;
        return with->failed ? feature : with->witness.feature;
    }
    budget_enter(with->store->arena->budget);
    const Feature **const arguments =
        RAW_ARRAY(with->store->arena, const Feature *, feature->arity);
    for (uint32_t i = 0; i < feature->arity; i++)
        arguments[i] = put_in_feature(with, feature->arguments[i], binders);
    return feature_functor(with->store, feature->name, arguments, feature->arity);
}

static const Type *put_in_type(Substitution *with, const Type *type, uint32_t binders) {
    if (!type || type->bound_limit <= binders)
        return type;
    if (type->kind == TYPE_VARIABLE) {
        with->failed |= !with->witness.type;
        return with->failed ? type : with->witness.type;
    }
    if (type->kind == TYPE_ATOM)
        return type_atom(with->store, type->atom, put_in_feature(with, type->features, binders));
    budget_enter(with->store->arena->budget);
    binders += type_is(type, QUANTIFIERS);
    const Type *const left = put_in_type(with, type->left, binders);
    return type_with_operands(with->store, type, left, put_in_type(with, type->right, binders));
}

const Type *quantifier_instance(Store *store, const Type *quantifier, Witness witness) {
    if (witness.feature && witness.feature->bound_limit > 0)
        witness.feature = NULL;
    if (witness.type && (witness.type->bound_limit > 0 || witness.type->sort > 0))
        witness.type = NULL;
    Substitution with = {store, witness, false};
    const Type *const instance = put_in_type(&with, quantifier->left, 0);
    return with.failed ? NULL : instance;
}

static bool feature_matches(Budget *budget, const Feature *pattern, const Feature *feature,
                            const Feature **values) {
    budget_enter(budget);
    if (pattern->kind == FEATURE_FREE && values) {
        const Feature **const value = &values[pattern->number];
        if (!*value)
            *value = feature;
        return feature->bound_limit == 0 && feature_matches(budget, *value, feature, NULL);
    }
    if (pattern->kind != FEATURE_FUNCTOR || feature->kind != FEATURE_FUNCTOR)
        return pattern->kind == feature->kind && pattern->number == feature->number;
    if (pattern->name != feature->name || pattern->arity != feature->arity)
        return false;
    for (uint32_t i = 0; i < pattern->arity; i++)
        if (!feature_matches(budget, pattern->arguments[i], feature->arguments[i], values))
            return false;
    return true;
}

bool type_matches(Budget *budget, const Type *pattern, const Type *type, const Feature **values) {
    if (!pattern || !type || (pattern == type && (!values || pattern->free_limit == 0)))
        return pattern == type;
    budget_enter(budget);
    if (pattern->kind != type->kind || pattern->index != type->index ||
        pattern->atom != type->atom || (pattern->name != type->name && !type_is(type, QUANTIFIERS)))
        return false;
    if (pattern->features && type->features)
        return feature_matches(budget, pattern->features, type->features, values);
    return pattern->features == type->features &&
           type_matches(budget, pattern->left, type->left, values) &&
           type_matches(budget, pattern->right, type->right, values);
}

static bool feature_mentions(Budget *budget, const Feature *feature, const Feature *part) {
    if (feature_matches(budget, part, feature, NULL))
        return true;
    for (uint32_t i = 0; i < feature->arity; i++)
        if (feature_mentions(budget, feature->arguments[i], part))
            return true;
    return false;
}

static bool type_mentions(Budget *budget, const Type *type, Witness witness) {
    if (!type)
        return false;
    budget_enter(budget);
    if (type->kind != TYPE_ATOM)
        return type_mentions(budget, type->left, witness) ||
               type_mentions(budget, type->right, witness);
    if (witness.type)
        return witness.type->atom == type->atom;
    return type->features && feature_mentions(budget, type->features, witness.feature);
}

bool sequent_mentions(Budget *budget, Sequent sequent, Witness witness) {
    for (uint32_t i = 0; i < sequent.length; i++)
        if (is_hypothesis(sequent.items[i]) &&
            type_mentions(budget, sequent.items[i].type, witness))
            return true;
    return type_mentions(budget, sequent.goal, witness);
}
