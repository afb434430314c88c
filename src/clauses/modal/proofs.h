/* The proofs of a chart, one at a time. */
#ifndef CLAUSES_MODAL_PROOFS_H
#define CLAUSES_MODAL_PROOFS_H

#include "clauses/modal/chart.h"
#include "logic/unify.h"
#include "term/term.h"

typedef struct Use {
    const Result *result;
    const struct Use *premises[2];
} Use;

typedef struct {
    const Use *root;
    Scope *scopes;      /* of each Assignment that it uses, and then of the goal */
    const Use **wholes; /* by the occurrence of a second factor: the proof of its product */
} ModalProof;

/* Zeroed but for the chart, it is before the first proof. */
typedef struct {
    Chart *chart;
    size_t root;
    bool has_begun;
    VECTOR(const Way *) choices; /* in preorder */
} Cursor;

/* The next proof whose features unify, in `scratch`; or NULL. */
const ModalProof *next_modal_proof(Cursor *cursor, Arena *scratch);
Natural count_modal_proofs(Chart *chart);
const Term *modal_proof_term(Arena *arena, const Problem *problem, const ModalProof *proof);

static inline Scope scope_of(const Problem *problem, const ModalProof *proof,
                             const Occurrence *occurrence) {
    return proof
        ->scopes[occurrence->owner == NO_INDEX ? problem->assignment_count : occurrence->owner];
}

#endif
