#include "logic/type.h"

#include <assert.h>

const Atom *atom_find(const Store *store, const Symbol *name) {
    for (; store; store = store->parent)
        for (TableLink *link = table_first(&store->atoms, name->link.hash); link;
             link = table_next(link))
            if (((const Atom *)link)->name == name)
                return (const Atom *)link;
    return NULL;
}

static const Atom *intern_atom(Store *store, Atom wanted) {
    const Atom *const known = atom_find(store, wanted.name);
    if (known)
        return known;
    Atom *const atom = COPY_ARRAY(store->arena, Atom, &wanted, 1);
    atom->number = store->atom_count++;
    table_add(&store->atoms, store->arena, &atom->link, wanted.name->link.hash);
    return atom;
}

const Atom *atom_intern(Store *store, const Symbol *name, uint32_t sort) {
    return intern_atom(store, (Atom){.name = name, .sort = sort});
}

void atom_show_features(Store *store, const Symbol *name, uint32_t count) {
    ((Atom *)atom_intern(store, name, 0))->first_hidden = count + 1;
}

const Atom *atom_uncounted(Store *store) {
    static const char name[] = "\n";
    return intern_atom(store, (Atom){.name = symbol_intern(&store->symbols, name, sizeof name - 1),
                                     .is_uncounted = true});
}

int64_t type_sort_of(TypeKind kind, const Type *left, const Type *right, uint32_t index) {
    const Connective *const connective = &connectives[kind];
    const int64_t sorts[] = {left ? left->sort : 0, right ? right->sort : 0};
    int64_t sort = connective->separators;
    for (size_t n = 0; n < COUNT_OF(sorts); n++) {
        const SortRole role = connective->operands[n].sort;
        if (role == SORT_ADDED || role == SORT_SUBTRACTED)
            sort += role == SORT_ADDED ? sorts[n] : -sorts[n];
        else if (sorts[n] != (role == SORT_OF_LEFT ? sorts[0] : 0))
            return ILL_SORTED;
    }
    const int64_t last_index = connective->index == INDEX_IN_LEFT ? sorts[0] : sort;
    const bool has_place = connective->index == INDEX_NONE || (1 <= index && index <= last_index);
    return has_place && sort >= 0 ? sort : ILL_SORTED;
}

static uint32_t larger(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

static void inherit(Type *type, const Type *operand, Variance variance) {
    const bool same = variance != VARIANCE_OPPOSITE, opposite = variance != VARIANCE_SAME;
    const uint32_t binders = type_is(type, QUANTIFIERS);
    type->size =
        type->size + operand->size < UINT32_MAX / 4 ? type->size + operand->size : UINT32_MAX / 4;
    type->depth = larger(type->depth, operand->depth + 1);
    type->free_limit = larger(type->free_limit, operand->free_limit);
    type->bound_limit = larger(type->bound_limit, larger(operand->bound_limit, binders) - binders);
    type->same |= (same ? operand->same : 0) | (opposite ? operand->opposite : 0);
    type->opposite |= (same ? operand->opposite : 0) | (opposite ? operand->same : 0);
}

static void measure(Type *type) {
    type->size = type->depth = 1;
    type->same =
        KIND(type->kind) | (type->name && !type_is(type, QUANTIFIERS) ? KIND_WITH_MODE : 0);
    if (type->kind == TYPE_VARIABLE) {
        type->bound_limit = type->index + 1;
    } else if (type->features) {
        type->free_limit = type->features->free_limit;
        type->bound_limit = type->features->bound_limit;
    }
    const Connective *const connective = connective_of(type);
    for (unsigned n = 0; n < connective->arity; n++)
        inherit(type, type_operand(type, n), connective->operands[n].variance);
}

static void trace_spine(Type *type) {
    static const unsigned steps[] = {[FOCUS_ENDS] = SPINE_ENDS_OPEN,
                                     [FOCUS_PASSES] = 0,
                                     [FOCUS_TAKES_LEFT] = SPINE_TAKES_LEFT,
                                     [FOCUS_TAKES_RIGHT] = SPINE_TAKES_RIGHT,
                                     [FOCUS_TAKES_AROUND] = SPINE_TAKES_AROUND};
    if (type->atom) {
        type->targets = atom_bit(type->atom);
        return;
    }
    const Connective *const connective = connective_of(type);
    type->spine = steps[connective->focus];
    for (unsigned n = 0; connective->focus != FOCUS_ENDS && n < connective->arity; n++) {
        const Type *const next = type_operand(type, n);
        if (connective->operands[n].variance != VARIANCE_SAME)
            continue;
        type->spine |= next->spine | (type_is(next, BOXES) ? SPINE_PASSES_BOX : 0U);
        type->targets |= next->targets;
    }
}

/* Adds up the signed occurrences of a category variable. False if their sum is not fixed. */
static bool add_occurrences(const Type *type, uint32_t index, int sign, int64_t *sum) {
    if (type->bound_limit <= index || !((type->same | type->opposite) & KIND(TYPE_VARIABLE)))
        return true;
    if (type->kind == TYPE_VARIABLE) {
        *sum += type->index == index ? sign : 0;
        return true;
    }
    if (type_is(type, IMPLICATIONS))
        return add_occurrences(type_result(type), index, sign, sum) &&
               add_occurrences(type_argument(type), index, -sign, sum);
    return type_is(type, QUANTIFIERS) && add_occurrences(type->left, index + 1, sign, sum);
}

static bool variable_cancels(const Type *quantifier) {
    int64_t sum = 0;
    return add_occurrences(quantifier->left, 0, 1, &sum) && sum == 0;
}

static void count_operand(Count *count, const Count *operand, CountRole role) {
    if (role == COUNT_ADDED || role == COUNT_REPEATED)
        count_add(count, operand);
    else if (role == COUNT_SUBTRACTED)
        count_subtract(count, operand);
    else if (role == COUNT_INSTEAD)
        count_widen(count, operand);
    for (int i = 0; role == COUNT_REPEATED && i < 2 * COUNT_LANES; i++)
        if (operand->reach[i] > 0)
            count->reach[i] = 2 * COUNT_UNBOUNDED;
}

static void count_atoms(Type *type) {
    const Connective *const connective = connective_of(type);
    Count *const count = &type->count;
    if (type->atom && !type->atom->is_uncounted)
        count_shift(count, type->atom->number % BRACKET_LANE, 1);
    for (unsigned n = 0; n < connective->arity; n++)
        count_operand(count, &type_operand(type, n)->count, connective->operands[n].count);
    count_shift(count, BRACKET_LANE, connective->brackets);
    if (type->kind == TYPE_BANG) /* each contraction uses up a pair */
        count->reach[BRACKET_LANE] = 2 * COUNT_UNBOUNDED;
    const bool unknown = type_is(type, TYPE_QUANTIFIERS) && !variable_cancels(type);
    /* Where it is known, only a type too large to be pruned by is distorted here. */
    for (int i = 0; i < 2 * COUNT_LANES; i++)
        if (unknown || count->reach[i] > 2 * COUNT_UNBOUNDED || count->reach[i] < -COUNT_UNBOUNDED)
            count->reach[i] = 2 * COUNT_UNBOUNDED;
}

typedef struct {
    TypeKind kind;
    uint32_t index;
    const Type *left, *right;
    const Atom *atom;
    const Feature *features;
    const Symbol *name;
} Parts;

static bool has_parts(const Type *type, const Parts *parts) {
    return type->kind == parts->kind && type->index == parts->index && type->left == parts->left &&
           type->right == parts->right && type->atom == parts->atom &&
           type->features == parts->features && type->name == parts->name;
}

static const Type *intern(Store *store, const Parts *parts, uint32_t sort) {
    uint64_t hash = hash_mix((uint64_t)parts->kind << 56 | (uint64_t)parts->index << 48,
                             (uintptr_t)parts->left ^ (uintptr_t)parts->atom);
    hash = hash_mix(hash_mix(hash, (uintptr_t)parts->right ^ (uintptr_t)parts->features),
                    (uintptr_t)parts->name);
    const Store *owner = store;
    do {
        for (TableLink *link = table_first(&owner->types, hash); link; link = table_next(link))
            if (has_parts((const Type *)link, parts))
                return (const Type *)link;
    } while ((owner = owner->parent));

    Type *const type = RAW_ARRAY(store->arena, Type, 1);
    *type = (Type){.kind = parts->kind,
                   .index = parts->index,
                   .left = parts->left,
                   .right = parts->right,
                   .atom = parts->atom,
                   .features = parts->features,
                   .name = parts->name,
                   .sort = sort};
    measure(type);
    trace_spine(type);
    count_atoms(type);
    table_add(&store->types, store->arena, &type->link, hash);
    return type;
}

const Type *type_atom(Store *store, const Atom *atom, const Feature *features) {
    return intern(store, &(Parts){.kind = TYPE_ATOM, .atom = atom, .features = features},
                  atom->sort);
}

const Type *type_variable(Store *store, uint32_t index) {
    return intern(store, &(Parts){.kind = TYPE_VARIABLE, .index = index}, 0);
}

const Type *type_make(Store *store, TypeKind kind, const Type *left, const Type *right,
                      uint32_t index, const Symbol *name) {
    const int64_t sort = type_sort_of(kind, left, right, index);
    assert(sort != ILL_SORTED);
    const Parts parts = {.kind = kind, .index = index, .left = left, .right = right, .name = name};
    return intern(store, &parts, (uint32_t)sort);
}

const Type *type_in_full(Store *store, const Type *type) {
    const Definition definition = connective_of(type)->definition;
    const Type *const unit = type_make(store, definition.unit, NULL, NULL, 0, NULL);
    return type_make(store, definition.connective, definition.has_unit_on_left ? unit : type->left,
                     definition.has_unit_on_left ? type->left : unit, type->index, NULL);
}
