/* One proof of the forest, with its entries chosen, its variables unified and its hypotheses
 * labelled. */
#ifndef SEQUENT_INSTANCE_H
#define SEQUENT_INSTANCE_H

#include "sequent/inferred/copies.h"
#include "sequent/slots.h"

/* As in Item; `owner` is the word to blame for a type, which a hypothesis has too. */
typedef struct {
    uint32_t label, origin, owner;
} Provenance;

/* A sequent of the proof with its variables, which are read back only when all are unified. */
typedef struct Instance {
    const Proof *proof;
    Scopes scopes;
    Provenance *hypotheses;
    uint32_t goal_owner;
    Provenance principal;
    size_t first_copy, copy_end; /* those that its rule makes */
    uint32_t fresh[2];           /* as in a BareStep */
    Cell *witness;
    struct Instance *premises[MOST_PREMISES];
} Instance;

typedef struct {
    const Forest *forest;
    Store *store;
    Unifier unifier;
    uint32_t *choices;   /* for each word */
    Scope *entry_scopes; /* for each word that begins a chosen entry */
    const Type **entry_types;
    uint32_t next_label, free_count, eigenvariable_count;
    uint32_t clash_count;
    Clash *first_clash;
    Copies copies;
} Unfolder;

static inline const Assignment *assignment_at(const Unfolder *unfolder, uint32_t index) {
    return &unfolder->forest->problem->assignments[index];
}

static inline Provenance provenance_of_entry(const Unfolder *unfolder, uint32_t index) {
    const Flat *const flat = &unfolder->forest->flat;
    return (Provenance){flat_label(flat, index), flat_entry(flat, index), flat_entry(flat, index)};
}

/* Starts the unfolder. `sources` are those of the proof's hypotheses, if it has any. */
Instance *instantiate_proof(Unfolder *unfolder, const Forest *forest, Store *store,
                            const Proof *proof, const uint16_t *sources);
/* Makes the instances above the root. */
void unify_proof(Unfolder *unfolder, Instance *instance);
/* A hypothesis as a derivation shows it, once the whole proof is unified. */
Item item_of(Unfolder *unfolder, const Instance *instance, const Token *token);

#endif
