/* LinearOne's formulas, with their macros written out. */
#ifndef IMPORT_LINEARONE_FORMULA_H
#define IMPORT_LINEARONE_FORMULA_H

#include "import/linearone/grammar.h"
#include "logic/connective.h"

/* Operands are in the order of our notation. Linear implication counts as TYPE_UNDIRECTED. */
typedef struct LinearFormula {
    TypeKind kind;
    bool is_at_last_gap;
    const struct LinearFormula *left, *right;
    const PrologTerm *name; /* of an atom or what it became; the variable of a quantifier */
    const PrologTerm *features;
    uint32_t feature_count;
} LinearFormula;

/* Reads the clauses with LinearOne's operators, and takes their macros and declared atoms. */
LinearOne *linearone_read(Arena *arena, Diagnostics *diagnostics, const Source *source);
const LinearFormula *linearone_formula(LinearOne *grammar, const PrologTerm *term);
KindSet linearone_kinds(const LinearFormula *formula);
/* For each level of a walk. The caller lowers `depth` again. */
void linearone_descend(LinearOne *grammar, const PrologTerm *at);

#endif
