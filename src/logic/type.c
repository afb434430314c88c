#include "logic/type.h"

#include <assert.h>

const Connective connectives[TYPE_KINDS] = {
    [TYPE_ATOM] = {"", "", 0, POLARITY_NEUTRAL},
    [TYPE_UNDER] = {"\\", "\\", 2, POLARITY_NEGATIVE},
    [TYPE_OVER] = {"/", "/", 2, POLARITY_NEGATIVE},
    [TYPE_PRODUCT] = {"•", "*", 2, POLARITY_POSITIVE},
    [TYPE_I] = {"I", "I", 0, POLARITY_POSITIVE},
    [TYPE_DOWN] = {"↓", "down", 2, POLARITY_NEGATIVE},
    [TYPE_UP] = {"↑", "up", 2, POLARITY_NEGATIVE},
    [TYPE_WRAP] = {"⊙", "wrap", 2, POLARITY_POSITIVE},
    [TYPE_J] = {"J", "J", 0, POLARITY_POSITIVE},
    [TYPE_WITH] = {"&", "&", 2, POLARITY_NEGATIVE},
    [TYPE_PLUS] = {"⊕", "+", 2, POLARITY_POSITIVE},
    [TYPE_MEET] = {"⊓", "meet", 2, POLARITY_NEGATIVE},
    [TYPE_JOIN] = {"⊔", "join", 2, POLARITY_POSITIVE},
    [TYPE_FORALL] = {"∀", "forall", 1, POLARITY_NEGATIVE},
    [TYPE_EXISTS] = {"∃", "exists", 1, POLARITY_POSITIVE},
    [TYPE_BOX] = {"□", "box", 1, POLARITY_NEUTRAL},
    [TYPE_IBOX] = {"■", "ibox", 1, POLARITY_NEUTRAL},
    [TYPE_BRACKET] = {"⟨⟩", "bracket", 1, POLARITY_POSITIVE},
    [TYPE_ANTIBRACKET] = {"[]⁻¹", "antibracket", 1, POLARITY_NEGATIVE},
    [TYPE_ANAPHOR] = {"|", "|", 2, POLARITY_NEUTRAL},
    [TYPE_LIST] = {"?", "?", 1, POLARITY_POSITIVE},
    [TYPE_DIFFERENCE] = {"−", "-", 2, POLARITY_NEUTRAL},
    [TYPE_FORALL_TYPE] = {"∀", "forall", 1, POLARITY_NEGATIVE},
    [TYPE_EXISTS_TYPE] = {"∃", "exists", 1, POLARITY_POSITIVE},
    [TYPE_VARIABLE] = {"", "", 0, POLARITY_NEUTRAL},
};

const Atom *atom_find(const Store *store, const Symbol *name) {
    for (; store; store = store->parent)
        for (TableLink *link = table_first(&store->atoms, name->link.hash); link;
             link = table_next(link))
            if (((const Atom *)link)->name == name)
                return (const Atom *)link;
    return NULL;
}

const Atom *atom_intern(Store *store, const Symbol *name, uint32_t sort) {
    const Atom *const known = atom_find(store, name);
    if (known)
        return known;
    Atom *const atom = NEW(store->arena, Atom);
    *atom = (Atom){.name = name, .sort = sort, .number = store->atom_count++};
    table_add(&store->atoms, store->arena, &atom->link, name->link.hash);
    return atom;
}

static int64_t sort_if(bool well_sorted, int64_t sort) {
    return well_sorted && sort >= 0 ? sort : ILL_SORTED;
}

int64_t type_sort_of(TypeKind kind, const Type *left, const Type *right, uint32_t index) {
    const int64_t l = left ? left->sort : 0, r = right ? right->sort : 0, k = index;
    switch (kind) {
    case TYPE_UNDER:
        return sort_if(true, r - l);
    case TYPE_OVER:
        return sort_if(true, l - r);
    case TYPE_PRODUCT:
        return l + r;
    case TYPE_DOWN:
        return sort_if(1 <= k && k <= l, r - l + 1);
    case TYPE_UP:
        return sort_if(1 <= k && k <= l - r + 1, l - r + 1);
    case TYPE_WRAP:
        return sort_if(1 <= k && k <= l, l + r - 1);
    case TYPE_J:
        return 1;
    case TYPE_WITH:
    case TYPE_PLUS:
    case TYPE_MEET:
    case TYPE_JOIN:
    case TYPE_DIFFERENCE:
        return sort_if(l == r, l);
    case TYPE_ANAPHOR:
        return sort_if(r == 0, l);
    case TYPE_LIST:
        return sort_if(l == 0, 0);
    default:
        return l;
    }
}

static uint32_t larger(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

static void inherit(Type *type, const Type *operand, bool same, bool opposite) {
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
    type->same = KIND(type->kind) | (type->name && type->right ? KIND_WITH_MODE : 0);
    if (type->kind == TYPE_VARIABLE) {
        type->bound_limit = type->index + 1;
    } else if (type->features) {
        type->free_limit = type->features->free_limit;
        type->bound_limit = type->features->bound_limit;
    } else if (type_is(type, IMPLICATIONS | KIND(TYPE_ANAPHOR))) {
        inherit(type, type_result(type), true, false);
        /* The antecedent of an anaphor is both proved and used. */
        inherit(type, type_argument(type), type->kind == TYPE_ANAPHOR, true);
    } else if (type->left) {
        inherit(type, type->left, true, false);
        if (type->right)
            inherit(type, type->right, true, false);
    }
}

static void extend_spine(Type *type, const Type *result, unsigned step) {
    type->spine |= step | result->spine | (type_is(result, BOXES) ? SPINE_PASSES_BOX : 0U);
    type->targets |= result->targets;
}

static void trace_spine(Type *type) {
    switch (type->kind) {
    case TYPE_ATOM:
        type->targets = atom_bit(type->atom);
        break;
    case TYPE_UNDER:
        extend_spine(type, type->right, SPINE_TAKES_LEFT);
        break;
    case TYPE_OVER:
        extend_spine(type, type->left, SPINE_TAKES_RIGHT);
        break;
    case TYPE_DOWN:
    case TYPE_ANTIBRACKET:
        extend_spine(type, type_result(type), SPINE_TAKES_AROUND);
        break;
    case TYPE_WITH:
    case TYPE_MEET:
        extend_spine(type, type->left, 0);
        extend_spine(type, type->right, 0);
        break;
    case TYPE_UP:
    case TYPE_FORALL:
    case TYPE_BOX:
    case TYPE_IBOX:
        extend_spine(type, type->left, 0);
        break;
    default:
        type->spine = SPINE_ENDS_OPEN;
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

static void count_atoms(Type *type) {
    Count *const count = &type->count;
    if (type->kind == TYPE_ATOM)
        count_shift(count, type->atom->number % BRACKET_LANE, 1);
    else if (type->left)
        *count = type_result(type)->count;

    if (type_is(type, IMPLICATIONS))
        count_subtract(count, &type_argument(type)->count);
    else if (type_is(type, KIND(TYPE_PRODUCT) | KIND(TYPE_WRAP)))
        count_add(count, &type->right->count);
    else if (type_is(type, KIND(TYPE_WITH) | KIND(TYPE_PLUS) | KIND(TYPE_MEET) | KIND(TYPE_JOIN)))
        count_widen(count, &type->right->count);
    else if (type_is(type, KIND(TYPE_BRACKET) | KIND(TYPE_ANTIBRACKET)))
        count_shift(count, BRACKET_LANE, type->kind == TYPE_BRACKET ? 1 : -1);

    const bool unknown = type_is(type, TYPE_QUANTIFIERS) && !variable_cancels(type);
    for (int i = 0; i < 2 * COUNT_LANES; i++) {
        if (unknown || (type->kind == TYPE_LIST && count->reach[i] > 0))
            count->reach[i] = 2 * COUNT_UNBOUNDED;
        /* Only a type too large to be pruned by is distorted here. */
        if (count->reach[i] > 2 * COUNT_UNBOUNDED || count->reach[i] < -COUNT_UNBOUNDED)
            count->reach[i] = 2 * COUNT_UNBOUNDED;
    }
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
