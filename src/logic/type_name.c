#include "logic/type_name.h"

typedef struct {
    Budget *budget;
    const Feature **values; /* of the pattern's free variables */
    size_t demands;         /* what the pattern has asked of the features so far */
} Match;

static bool matches_feature(Match *match, const Feature *pattern, const Feature *feature) {
    budget_enter(match->budget);
    if (pattern->kind == FEATURE_FREE && !match->values[pattern->number]) {
        match->values[pattern->number] = feature;
        return true;
    }
    match->demands += pattern->kind != FEATURE_FUNCTOR || pattern->name;
    if (pattern->kind == FEATURE_FREE)
        return match->values[pattern->number] == feature;
    if (pattern->kind == FEATURE_BOUND || feature->kind != FEATURE_FUNCTOR)
        return pattern == feature;
    if (pattern->name != feature->name || pattern->arity != feature->arity)
        return false;
    for (uint32_t i = 0; i < pattern->arity; i++)
        if (!matches_feature(match, pattern->arguments[i], feature->arguments[i]))
            return false;
    return true;
}

static bool matches(Match *match, const Type *pattern, const Type *type) {
    budget_enter(match->budget);
    if (!pattern || !type)
        return pattern == type;
    if (pattern->kind != type->kind || pattern->index != type->index ||
        pattern->atom != type->atom || (!type_is(type, QUANTIFIERS) && pattern->name != type->name))
        return false;
    if (pattern->features || type->features)
        return pattern->features && type->features &&
               matches_feature(match, pattern->features, type->features);
    return matches(match, pattern->left, type->left) && matches(match, pattern->right, type->right);
}

const Symbol *name_of_type(Arena *scratch, TypeNames names, const Type *type) {
    const Symbol *best = NULL;
    size_t least_demands = type->left ? 0 : 1;
    for (size_t i = 0; i < names.count; i++) {
        budget_tick(scratch->budget);
        const Type *const pattern = names.items[i].type;
        if (pattern->size != type->size)
            continue;
        const ArenaMark mark = arena_mark(scratch);
        Match match = {scratch->budget, NEW_ARRAY(scratch, const Feature *, pattern->free_limit),
                       0};
        if (matches(&match, pattern, type) && match.demands >= least_demands) {
            best = names.items[i].name;
            least_demands = match.demands + 1;
        }
        arena_release(scratch, mark);
    }
    return best;
}
