/* An entry of type I, or a product, has a reversible rule, and so cannot wait for a focus. To
 * choose all such entries before the search would take 2ⁿ searches. Here they become entries that
 * can wait.
 *
 * A product is cut into its factors, over parts of its word. No other entry is cut at the same
 * place, so a proof has all of them or none. A word of type I is skipped: it becomes part of the
 * entry before it, or at the start of a domain, of the one after it. The proofs correspond one to
 * one. */
#ifndef SEQUENT_FLAT_FLATTEN_H
#define SEQUENT_FLAT_FLATTEN_H

#include "base/weight.h"
#include "logic/derivation.h"
#include "logic/problem.h"

/* What an Assignment of the flat problem stands for. */
typedef struct {
    uint32_t entry; /* an Assignment of the original */
    bool is_factor;
} Part;

typedef struct {
    const Problem *original, *problem; /* the same if there was nothing to do */
    const Part *parts;                 /* then NULL */
    const uint32_t *skips;             /* for each word, the entry that skips it, or NO_INDEX */
    const Cost *regrets;               /* for each flat Assignment, or NULL */
} Flat;

static inline Flat unflattened(const Problem *problem, const Cost *regrets) {
    return (Flat){.original = problem, .problem = problem, .regrets = regrets};
}

/* `regrets` may be NULL. */
Flat flatten(Arena *arena, const Problem *problem, const Cost *regrets);

/* The way back, in unflatten.c. Factors, and the types that rules bring in, get labels above those
 * of the original entries. */

static inline uint32_t flat_entry(const Flat *flat, uint32_t assignment) {
    return flat->parts ? flat->parts[assignment].entry : assignment;
}

static inline uint32_t flat_label(const Flat *flat, uint32_t assignment) {
    return flat->parts && flat->parts[assignment].is_factor
               ? flat->original->assignment_count + assignment
               : flat_entry(flat, assignment);
}

static inline uint32_t flat_first_free_label(const Flat *flat) {
    return flat->original->assignment_count + (flat->parts ? flat->problem->assignment_count : 0);
}

/* From the Assignment of each flat word to that of each original one. */
const uint32_t *unflatten_choices(Arena *arena, const Flat *flat, const uint32_t *choices);
/* Puts the rules for units and products below a derivation. */
const Derivation *unflatten_derivation(Store *store, const Flat *flat, const uint32_t *choices,
                                       const Derivation *derivation, uint32_t next_label);

#endif
