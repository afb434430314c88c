/* The slots of a sequent are all that a proof of it may settle: the feature variables of its types,
 * and the entry of each word that has several. Their order depends on the sequent alone. */
#ifndef SEQUENT_SLOTS_H
#define SEQUENT_SLOTS_H

#include "sequent/scopes.h"

typedef VECTOR(Cell *) Cells;

typedef struct {
    const Forest *forest;
    Unifier *unifier;
    uint32_t shared_variables;
    Cell **entries;             /* for each word */
    const Symbol **entry_names; /* for each Assignment */
} Slots;

Slots slots_init(Arena *arena, const Forest *forest, Unifier *unifier);

/* A new variable for each slot. */
Scopes slots_renew(Slots *slots, const Node *node, bool with_entries);
/* Fills the slots of an entry's words with it and its variables. */
void slots_choose(Slots *slots, Store *store, uint32_t assignment, Scope scope);
Cells slots_of(Slots *slots, const Node *node, const Scopes *scopes, bool with_entries);

/* Unifies the slots with the first of the values, and gives the others in `rest`. */
bool slots_impose(Unifier *unifier, Cells slots, const Feature *values, Cells *rest);

#endif
