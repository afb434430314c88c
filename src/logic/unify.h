/* First-order unification of features, with the occurs check and undoing. */
#ifndef LOGIC_UNIFY_H
#define LOGIC_UNIFY_H

#include "logic/type.h"

/* A feature during unification: a variable, or a functor. */
typedef struct Cell {
    struct Cell *binding; /* of a variable that has one */
    const Symbol *name;
    bool is_variable;
    uint32_t
        number; /* of a variable: for whoever has to tell variables apart; starts as NO_NUMBER */
    uint32_t arity;
    struct Cell *arguments[];
} Cell;

#define NO_NUMBER UINT32_MAX

/* The cells of a type's variables: free ones by number, bound ones by de Bruijn index. */
typedef struct {
    Cell **free, **bound;
} Scope;

/* Cells are allocated in `arena`, which may be released to a mark once their bindings are undone.
 */
typedef struct {
    Arena *arena, *trail_arena;
    VECTOR(Cell *) trail;
} Unifier;

Cell *cell_variable(Unifier *unifier);
/* The caller fills in the arguments. */
Cell *cell_functor(Unifier *unifier, const Symbol *name, uint32_t arity);
Cell *cell_tuple(Unifier *unifier, const Symbol *name, Cell *const *arguments, size_t count);
Cell **cell_variables(Unifier *unifier, uint32_t count);
Cell *cell_of(Unifier *unifier, const Feature *feature, Scope scope);

static inline Cell *cell_resolve(Cell *cell) {
    while (cell->binding)
        cell = cell->binding;
    return cell;
}

/* A new variable for each of a type's. */
Scope scope_fresh(Unifier *unifier, const Type *type);
/* The scope of a quantifier's body. */
Scope scope_enter(Unifier *unifier, const Type *quantifier, Scope scope, Cell *value);

bool cell_occurs(Unifier *unifier, const Cell *variable, Cell *cell);
/* After a failure some bindings may have been made: undo them. */
bool unify(Unifier *unifier, Cell *a, Cell *b);
/* The same for a feature, whose free variables have `values`. A value or the cell may be NULL,
 * which saves making a variable for it. */
bool unify_pattern(Unifier *unifier, const Feature *pattern, Cell **values, Cell **cell);
/* Whether two types become the same, up to the names of bound variables. */
bool unify_types(Unifier *unifier, const Type *a, Scope a_scope, const Type *b, Scope b_scope);
/* Undoes the bindings made since the trail had this many. */
void unifier_undo(Unifier *unifier, size_t trail_count);

/* The same test without regard to which variables are shared: never false where unify_types holds.
 */
bool types_may_unify(const Type *a, const Type *b);

/* Reads a cell back. Unbound variables become free ones, numbered from *free_count on. */
const Feature *cell_feature(Store *store, Cell *cell, uint32_t *free_count);
/* The same for what is never shown: its variables have no names, and are kept by their numbers. */
typedef VECTOR(const Feature *) Unknowns;
const Feature *cell_pattern(Store *store, Cell *cell, uint32_t *free_count, Unknowns *unknowns);
/* A type with the values of its variables put in, as by cell_feature. */
const Type *type_instantiate(Store *store, const Type *type, Scope scope, uint32_t *free_count);

#endif
