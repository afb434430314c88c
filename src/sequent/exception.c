#include "sequent/exception.h"

enum { VALUES, PATTERN };

Cell *exception_make(Unifier *unifier, Cells values, Cells pattern) {
    Cell *const pair[] = {[VALUES] = cell_tuple(unifier, NULL, values.items, values.count),
                          [PATTERN] = cell_tuple(unifier, NULL, pattern.items, pattern.count)};
    return cell_tuple(unifier, NULL, pair, COUNT_OF(pair));
}

/* The pattern comes first, so that its variables are bound in preference. */
bool exception_enforce(Unifier *unifier, const Cell *exception) {
    return unify(unifier, exception->arguments[PATTERN], exception->arguments[VALUES]);
}

bool is_private_variable(Unifier *unifier, Cell *variable, Cells slots) {
    variable = cell_resolve(variable);
    for (size_t i = 0; variable->is_variable && i < slots.count; i++)
        if (cell_occurs(unifier, variable, slots.items[i]))
            return false;
    return variable->is_variable;
}

static void add_private_variables(Unifier *unifier, Cell *cell, Cells *known) {
    budget_enter(unifier->arena->budget);
    cell = cell_resolve(cell);
    if (is_private_variable(unifier, cell, *known))
        PUSH(unifier->arena, *known, cell);
    for (uint32_t i = 0; i < cell->arity; i++)
        add_private_variables(unifier, cell->arguments[i], known);
}

Outlook exception_outlook(Unifier *unifier, const Cell *exception, Cells slots) {
    Cell *const values = exception->arguments[VALUES];
    Cells known = {0};
    PUSH(unifier->arena, known, cell_tuple(unifier, NULL, slots.items, slots.count));
    add_private_variables(unifier, values, &known);

    const size_t before = unifier->trail.count;
    bool matches = exception_enforce(unifier, exception);
    for (size_t i = 1; matches && i < known.count; i++)
        matches =
            is_private_variable(unifier, known.items[i], (Cells){.items = known.items, .count = i});
    const size_t after = unifier->trail.count;
    unifier_undo(unifier, before);
    for (size_t i = before; matches && i < after; i++)
        if (cell_occurs(unifier, unifier->trail.items[i], values))
            return EXCEPTION_MAY_APPLY;
    return matches ? EXCEPTION_APPLIES : EXCEPTION_CANNOT_APPLY;
}
