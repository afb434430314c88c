/* A proof infers each pair of brackets where a rule uses it up, and a derivation shows it from
 * there down to the root. So its conclusions are made from its premises. */
#ifndef SEQUENT_INFERRED_CONCLUSION_H
#define SEQUENT_INFERRED_CONCLUSION_H

#include "logic/derivation.h"
#include "sequent/forest.h"
#include "sequent/inferred/row.h"

/* A step whose premises have their inferred brackets and their stoups, and whose conclusion has
 * neither. */
typedef struct {
    const Derivation *step;
    const Inference *inference;
    Item principal;    /* of a left rule */
    unsigned place;    /* of that, or of the separator that ˇR takes away */
    uint32_t fresh[2]; /* the labels of the types that the rule brings in, or of the copy of !C */
} BareStep;

/* The antecedent of the conclusion, with both. */
Sequent full_antecedent(Store *store, const BareStep *bare);

/* [[Γ]] for the domain [A; Γ] of the copy at `at`. */
Sequent without_copy(Arena *arena, const Sequent *row, uint32_t at, Doubling doubling);

#endif
