#include "logic/unify.h"

#include <stdio.h>

Cell *cell_functor(Unifier *unifier, const Symbol *name, uint32_t arity) {
    Cell *const cell = arena_allocate(unifier->arena, sizeof(Cell) + arity * sizeof(Cell *));
    *cell = (Cell){.name = name, .number = NO_NUMBER, .arity = arity};
    return cell;
}

Cell *cell_tuple(Unifier *unifier, const Symbol *name, Cell *const *arguments, size_t count) {
    Cell *const tuple = cell_functor(unifier, name, (uint32_t)count);
    for (size_t i = 0; i < count; i++)
        tuple->arguments[i] = arguments[i];
    return tuple;
}

Cell *cell_variable(Unifier *unifier) {
    Cell *const cell = cell_functor(unifier, NULL, 0);
    cell->is_variable = true;
    return cell;
}

Cell **cell_variables(Unifier *unifier, uint32_t count) {
    Cell **const cells = RAW_ARRAY(unifier->arena, Cell *, count);
    char *const block = arena_allocate(unifier->arena, count * sizeof(Cell));
    for (uint32_t i = 0; i < count; i++) {
        cells[i] = (Cell *)(void *)(block + i * sizeof(Cell));
        *cells[i] = (Cell){.is_variable = true, .number = NO_NUMBER};
    }
    return cells;
}

Cell *cell_of(Unifier *unifier, const Feature *feature, Scope scope) {
    if (feature->kind != FEATURE_FUNCTOR)
        return (feature->kind == FEATURE_FREE ? scope.free : scope.bound)[feature->number];
    budget_enter(unifier->arena->budget);
    Cell *const cell = cell_functor(unifier, feature->name, feature->arity);
    for (uint32_t i = 0; i < feature->arity; i++)
        cell->arguments[i] = cell_of(unifier, feature->arguments[i], scope);
    return cell;
}

Scope scope_fresh(Unifier *unifier, const Type *type) {
    Cell **const free = cell_variables(unifier, type->free_limit);
    return (Scope){free, cell_variables(unifier, type->bound_limit)};
}

Scope scope_enter(Unifier *unifier, const Type *quantifier, Scope scope, Cell *value) {
    Cell **const bound = RAW_ARRAY(unifier->arena, Cell *, quantifier->bound_limit + 1);
    bound[0] = value;
    for (uint32_t i = 0; i < quantifier->bound_limit; i++)
        bound[i + 1] = scope.bound[i];
    return (Scope){scope.free, bound};
}

bool cell_occurs(Unifier *unifier, const Cell *variable, Cell *cell) {
    budget_enter(unifier->arena->budget);
    cell = cell_resolve(cell);
    for (uint32_t i = 0; i < cell->arity; i++)
        if (cell_occurs(unifier, variable, cell->arguments[i]))
            return true;
    return cell == variable;
}

static bool bind(Unifier *unifier, Cell *variable, Cell *value) {
    if (value->arity > 0 && cell_occurs(unifier, variable, value))
        return false;
    PUSH(unifier->trail_arena, unifier->trail, variable);
    variable->binding = value;
    return true;
}

bool unify(Unifier *unifier, Cell *a, Cell *b) {
    a = cell_resolve(a);
    b = cell_resolve(b);
    if (a == b)
        return true;
    if (a->is_variable || b->is_variable)
        return a->is_variable ? bind(unifier, a, b) : bind(unifier, b, a);
    if (a->name != b->name || a->arity != b->arity)
        return false;
    budget_enter(unifier->arena->budget);
    for (uint32_t i = 0; i < a->arity; i++)
        if (!unify(unifier, a->arguments[i], b->arguments[i]))
            return false;
    return true;
}

static Cell *cell_with(Unifier *unifier, const Feature *feature, Cell **values) {
    if (feature->kind != FEATURE_FUNCTOR) {
        if (!values[feature->number])
            values[feature->number] = cell_variable(unifier);
        return values[feature->number];
    }
    budget_enter(unifier->arena->budget);
    Cell *const cell = cell_functor(unifier, feature->name, feature->arity);
    for (uint32_t i = 0; i < feature->arity; i++)
        cell->arguments[i] = cell_with(unifier, feature->arguments[i], values);
    return cell;
}

bool unify_pattern(Unifier *unifier, const Feature *pattern, Cell **values, Cell **cell) {
    if (*cell && pattern->kind != FEATURE_FUNCTOR && !values[pattern->number]) {
        values[pattern->number] = *cell;
        return true;
    }
    Cell *const own = cell_with(unifier, pattern, values);
    if (!*cell)
        *cell = own;
    return unify(unifier, own, *cell);
}

void unifier_undo(Unifier *unifier, size_t trail_count) {
    while (unifier->trail.count > trail_count)
        unifier->trail.items[--unifier->trail.count]->binding = NULL;
}

static bool same_connective(const Type *a, const Type *b) {
    return a->kind == b->kind && a->index == b->index && a->atom == b->atom &&
           (type_is(a, QUANTIFIERS) || a->name == b->name);
}

static bool occurs_in_scope(Unifier *unifier, const Cell *variable, const Type *type, Scope scope) {
    for (uint32_t i = 0; i < type->free_limit; i++)
        if (cell_occurs(unifier, variable, scope.free[i]))
            return true;
    for (uint32_t i = 0; i < type->bound_limit; i++)
        if (cell_occurs(unifier, variable, scope.bound[i]))
            return true;
    return false;
}

/* The bodies must agree on a variable that stays unknown and private to them. */
static bool unify_bodies(Unifier *unifier, const Type *a, Scope a_scope, const Type *b,
                         Scope b_scope) {
    Cell *const variable = cell_variable(unifier);
    const Scope a_inner = scope_enter(unifier, a, a_scope, variable);
    if (!unify_types(unifier, a->left, a_inner, b->left,
                     scope_enter(unifier, b, b_scope, variable)))
        return false;
    const Cell *const value = cell_resolve(variable);
    return value->is_variable && !occurs_in_scope(unifier, value, a, a_scope) &&
           !occurs_in_scope(unifier, value, b, b_scope);
}

bool unify_types(Unifier *unifier, const Type *a, Scope a_scope, const Type *b, Scope b_scope) {
    budget_enter(unifier->arena->budget);
    if (!same_connective(a, b))
        return false;
    if (a->features && b->features) {
        Cell *const a_features = cell_of(unifier, a->features, a_scope);
        return unify(unifier, a_features, cell_of(unifier, b->features, b_scope));
    }
    if (type_is(a, QUANTIFIERS))
        return unify_bodies(unifier, a, a_scope, b, b_scope);
    return a->features == b->features &&
           (!a->left || unify_types(unifier, a->left, a_scope, b->left, b_scope)) &&
           (!a->right || unify_types(unifier, a->right, a_scope, b->right, b_scope));
}

bool types_may_unify(const Type *a, const Type *b) {
    return a == b ||
           (a && b && same_connective(a, b) && features_may_unify(a->features, b->features) &&
            types_may_unify(a->left, b->left) && types_may_unify(a->right, b->right));
}

/* X, Y, Z, X1, ... */
static const Symbol *variable_name(Store *store, uint32_t number) {
    char name[16] = {"XYZ"[number % 3]};
    const int digits = number < 3 ? 0 : snprintf(name + 1, sizeof name - 1, "%u", number / 3);
    return symbol_intern(&store->symbols, name, 1 + (size_t)digits);
}

static const Feature *read_back(Store *store, Cell *cell, uint32_t *free_count,
                                Unknowns *unknowns) {
    budget_enter(store->arena->budget);
    cell = cell_resolve(cell);
    if (cell->is_variable) {
        if (cell->number == NO_NUMBER)
            cell->number = (*free_count)++;
        if (!unknowns)
            return feature_free(store, variable_name(store, cell->number), cell->number);
        while (unknowns->count <= cell->number) {
            const Feature *const next = feature_free(store, NULL, (uint32_t)unknowns->count);
            PUSH(store->arena, *unknowns, next);
        }
        return unknowns->items[cell->number];
    }
    const Feature *few[8];
    const Feature **const arguments =
        cell->arity <= COUNT_OF(few) ? few : RAW_ARRAY(store->arena, const Feature *, cell->arity);
    for (uint32_t i = 0; i < cell->arity; i++)
        arguments[i] = read_back(store, cell->arguments[i], free_count, unknowns);
    return feature_functor(store, cell->name, arguments, cell->arity);
}

const Feature *cell_feature(Store *store, Cell *cell, uint32_t *free_count) {
    return read_back(store, cell, free_count, NULL);
}

const Feature *cell_pattern(Store *store, Cell *cell, uint32_t *free_count, Unknowns *unknowns) {
    return read_back(store, cell, free_count, unknowns);
}

typedef struct {
    Store *store;
    Scope scope;
    uint32_t *free_count;
} Instantiation;

static const Feature *instantiate_feature(const Instantiation *with, const Feature *feature,
                                          uint32_t binders) {
    if (!feature || (feature->free_limit == 0 && feature->bound_limit <= binders))
        return feature;
    if (feature->kind == FEATURE_FREE)
        return cell_feature(with->store, with->scope.free[feature->number], with->free_count);
    if (feature->kind == FEATURE_BOUND)
        return cell_feature(with->store, with->scope.bound[feature->number - binders],
                            with->free_count);
    budget_enter(with->store->arena->budget);
    const Feature **const arguments =
        RAW_ARRAY(with->store->arena, const Feature *, feature->arity);
    for (uint32_t i = 0; i < feature->arity; i++)
        arguments[i] = instantiate_feature(with, feature->arguments[i], binders);
    return feature_functor(with->store, feature->name, arguments, feature->arity);
}

static const Type *instantiate(const Instantiation *with, const Type *type, uint32_t binders) {
    if (!type || type->kind == TYPE_VARIABLE ||
        (type->free_limit == 0 && type->bound_limit <= binders))
        return type;
    if (type->kind == TYPE_ATOM)
        return type_atom(with->store, type->atom,
                         instantiate_feature(with, type->features, binders));
    budget_enter(with->store->arena->budget);
    binders += type_is(type, QUANTIFIERS);
    const Type *const left = instantiate(with, type->left, binders);
    return type_with_operands(with->store, type, left, instantiate(with, type->right, binders));
}

const Type *type_instantiate(Store *store, const Type *type, Scope scope, uint32_t *free_count) {
    return instantiate(&(Instantiation){store, scope, free_count}, type, 0);
}
