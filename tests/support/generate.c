#include "support/generate.h"

#include "support/harness.h"

static uint32_t below(Generator *generator, uint32_t bound) {
    return random_below(&generator->seed, bound);
}

static const Symbol *one_of(Generator *generator, const char *const *names, uint32_t count) {
    return symbol_named(&generator->store->symbols, names[below(generator, count)]);
}

TypeKind random_kind(Generator *generator, KindSet kinds) {
    if ((kinds & (KIND(TYPE_KINDS) - 1)) == 0)
        return TYPE_ATOM;
    for (;;) {
        const TypeKind kind =
            (TypeKind)below(generator, TYPE_UNDIRECTED) /* which no sequent has */;
        if (kinds & KIND(kind))
            return kind;
    }
}

/* The kinds of the quantifiers around a place, from the inside. */
typedef struct Binder {
    bool binds_category;
    const struct Binder *outer;
} Binder;

/* A de Bruijn index, or NO_INDEX. */
static uint32_t random_bound(Generator *generator, const Binder *binders, bool category) {
    for (uint32_t index = 0; binders; binders = binders->outer, index++)
        if (binders->binds_category == category && below(generator, 3) > 0)
            return index;
    return NO_INDEX;
}

static const Feature *random_feature(Generator *generator, const Binder *binders) {
    static const char *const constants[] = {"a", "b"}, *const variables[RANDOM_FREE_VARIABLES] = {
                                                           "V0", "V1"};
    Store *const store = generator->store;
    const uint32_t index = random_bound(generator, binders, false);
    if (index != NO_INDEX)
        return feature_bound(store, index);
    const uint32_t choice = generator->features ? below(generator, 6) : UINT32_MAX;
    if (choice < COUNT_OF(variables))
        return feature_free(store, symbol_named(&store->symbols, variables[choice]), choice);
    if (choice == COUNT_OF(variables)) {
        const Feature *const argument = random_feature(generator, binders);
        return feature_functor(store, symbol_named(&store->symbols, "f"), &argument, 1);
    }
    return feature_functor(store, one_of(generator, constants, COUNT_OF(constants)), NULL, 0);
}

static const Type *random_atom(Generator *generator, const Binder *binders) {
    static const char *const names[] = {"S", "S", "S", "N", "N", "C"};
    Store *const store = generator->store;
    const uint32_t index = random_bound(generator, binders, true);
    if (index != NO_INDEX)
        return type_variable(store, index);
    const Atom *const atom = atom_intern(store, one_of(generator, names, COUNT_OF(names)), 0);
    if (atom->name->text[0] != 'N' ||
        !(generator->features || (generator->kinds & FEATURE_QUANTIFIERS)))
        return type_atom(store, atom, NULL);
    const Feature *const feature = random_feature(generator, binders);
    return type_atom(store, atom, feature_functor(store, NULL, &feature, 1));
}

static bool has_category_variable(const Type *type, uint32_t index) {
    if (!type || type->kind == TYPE_VARIABLE)
        return type && type->index == index;
    index += type_is(type, QUANTIFIERS);
    return has_category_variable(type->left, index) || has_category_variable(type->right, index);
}

static const Type *type_under(Generator *generator, uint32_t size, const Binder *binders);

static const Type *quantified_type(Generator *generator, TypeKind kind, uint32_t size,
                                   const Binder *binders) {
    const Binder binder = {(KIND(kind) & TYPE_QUANTIFIERS) != 0, binders};
    const Type *const body = type_under(generator, size - 1, &binder);
    /* Only its variable's use tells a reader that a quantifier is over categories. */
    if (binder.binds_category && !has_category_variable(body, 0))
        return random_atom(generator, binders);
    Text name = {.arena = generator->store->arena};
    text_put_char(&name, binder.binds_category ? 'X' : 'v');
    text_format(&name, "%u", body->depth);
    return type_make(generator->store, kind, body, NULL, 0,
                     symbol_named(&generator->store->symbols, text_string(&name)));
}

static const Type *type_under(Generator *generator, uint32_t size, const Binder *binders) {
    const TypeKind kind =
        size ? random_kind(generator, generator->kinds & ~KIND(TYPE_VARIABLE)) : TYPE_ATOM;
    if (kind == TYPE_ATOM)
        return random_atom(generator, binders);
    if (KIND(kind) & QUANTIFIERS)
        return quantified_type(generator, kind, size, binders);
    const unsigned operands = connectives[kind].arity;
    const uint32_t right_size = operands == 2 ? below(generator, size) : 0;
    const Type *const left =
        operands > 0 ? type_under(generator, size - 1 - right_size, binders) : NULL;
    const Type *const right = operands > 1 ? type_under(generator, right_size, binders) : NULL;
    const bool indexed = connectives[kind].index != INDEX_NONE;
    const uint32_t k = indexed && left ? 1 + below(generator, left->sort + 1) : 0;
    if (type_sort_of(kind, left, right, k) == ILL_SORTED)
        return left;
    return type_make(generator->store, kind, left, right, k, NULL);
}

const Type *random_type(Generator *generator, uint32_t most_connectives) {
    return type_under(generator, most_connectives, NULL);
}

static const Term *term_under(Generator *generator, uint32_t size, uint32_t variables);

static const Term *random_binder(Generator *generator, TermKind kind, uint32_t size,
                                 uint32_t variables) {
    return term_bind(generator->store->arena, kind, variables,
                     term_under(generator, size, variables + 1));
}

static const Term *random_leaf(Generator *generator, uint32_t variables) {
    /* With names that a printer must keep apart from its variables and from keywords. */
    static const char *const names[] = {"j",   "walk", "love", "x",    "P", "all",
                                        "fst", "and",  "in",   "iota", "ι", "1"};
    Arena *const arena = generator->store->arena;
    if (variables > 0 && below(generator, 3) > 0)
        return term_variable(arena, below(generator, variables));
    if (below(generator, 10) == 0)
        return term_make(arena, TERM_UNIT, NULL, NULL);
    return term_constant(arena, one_of(generator, names, COUNT_OF(names)));
}

/* Mostly those that have laws. */
static TermKind random_term_kind(Generator *generator) {
    static const TermKind kinds[] = {
        TERM_LAMBDA,    TERM_LAMBDA,  TERM_LAMBDA, TERM_FORALL, TERM_EXISTS,
        TERM_FIRST,     TERM_SECOND,  TERM_INL,    TERM_INR,    TERM_NOT,
        TERM_PAIR,      TERM_AND,     TERM_OR,     TERM_CASE,   TERM_INTENSION,
        TERM_EXTENSION, TERM_IMPLIES, TERM_EQUALS, TERM_APPLY,  TERM_APPLY,
        TERM_APPLY,     TERM_APPLY,   TERM_APPLY,  TERM_APPLY,  TERM_LAST};
    if (below(generator, 3) == 0)
        return (TermKind)(TERM_LAMBDA + below(generator, TERM_BRANCHES - TERM_LAMBDA));
    return kinds[below(generator, COUNT_OF(kinds))];
}

static const Term *term_under(Generator *generator, uint32_t size, uint32_t variables) {
    Arena *const arena = generator->store->arena;
    if (size <= 1)
        return random_leaf(generator, variables);
    const Term shape = {.kind = random_term_kind(generator)};
    if (term_is_binder(&shape))
        return random_binder(generator, shape.kind, size - 1, variables);
    const uint32_t right_size = term_has_right(&shape) ? below(generator, size) : 0;
    const Term *const left = term_under(generator, size - 1 - right_size, variables);
    if (shape.kind == TERM_CASE) {
        const Term *const first = random_binder(generator, TERM_LAMBDA, right_size / 2, variables);
        return term_case(arena, left, first,
                         random_binder(generator, TERM_LAMBDA, right_size / 2, variables));
    }
    if (shape.kind == TERM_CONS)
        return term_make(
            arena, TERM_CONS, left,
            term_make(arena, TERM_LAST, term_under(generator, right_size, variables), NULL));
    return term_make(arena, shape.kind, left,
                     term_has_right(&shape) ? term_under(generator, right_size, variables) : NULL);
}

const Term *random_term(Generator *generator, uint32_t size) {
    return term_under(generator, size, 0);
}
