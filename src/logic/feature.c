#include "logic/feature.h"

static bool has_parts(const Feature *feature, const Feature *key, const Feature *const *arguments) {
    if (feature->kind != key->kind || feature->name != key->name ||
        feature->number != key->number || feature->arity != key->arity)
        return false;
    for (uint32_t i = 0; i < key->arity; i++)
        if (feature->arguments[i] != arguments[i])
            return false;
    return true;
}

static const Feature *intern(Store *store, const Feature *key, const Feature *const *arguments) {
    const uint32_t arity = key->arity;
    uint64_t hash = hash_mix(hash_mix(key->kind, (uintptr_t)key->name), key->number);
    for (uint32_t i = 0; i < arity; i++)
        hash = hash_mix(hash, (uintptr_t)arguments[i]);
    const Store *owner = store;
    do {
        for (TableLink *link = table_first(&owner->features, hash); link; link = table_next(link))
            if (has_parts((const Feature *)link, key, arguments))
                return (const Feature *)link;
    } while ((owner = owner->parent));

    Feature *const feature = arena_allocate(store->arena, sizeof *key + arity * sizeof(Feature *));
    *feature = *key;
    for (uint32_t i = 0; i < arity; i++) {
        feature->arguments[i] = arguments[i];
        if (arguments[i]->free_limit > feature->free_limit)
            feature->free_limit = arguments[i]->free_limit;
        if (arguments[i]->bound_limit > feature->bound_limit)
            feature->bound_limit = arguments[i]->bound_limit;
    }
    table_add(&store->features, store->arena, &feature->link, hash);
    return feature;
}

const Feature *feature_functor(Store *store, const Symbol *name, const Feature *const *arguments,
                               uint32_t arity) {
    const Feature key = {.kind = FEATURE_FUNCTOR, .name = name, .arity = arity};
    return intern(store, &key, arguments);
}

const Feature *feature_free(Store *store, const Symbol *name, uint32_t number) {
    const Feature key = {
        .kind = FEATURE_FREE, .name = name, .number = number, .free_limit = number + 1};
    return intern(store, &key, NULL);
}

const Feature *feature_bound(Store *store, uint32_t index) {
    const Feature key = {.kind = FEATURE_BOUND, .number = index, .bound_limit = index + 1};
    return intern(store, &key, NULL);
}

bool features_may_unify(const Feature *a, const Feature *b) {
    if (a == b)
        return true;
    if (!a || !b)
        return false;
    if (a->kind != FEATURE_FUNCTOR || b->kind != FEATURE_FUNCTOR)
        return true;
    if (a->name != b->name || a->arity != b->arity)
        return false;
    for (uint32_t i = 0; i < a->arity; i++)
        if (!features_may_unify(a->arguments[i], b->arguments[i]))
            return false;
    return true;
}
