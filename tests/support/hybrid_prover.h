/* Hybrid logic by brute force, with no positions: it tries every split of every context, and works
 * out each form by the rules of Kubota and Levine. */
#ifndef TESTS_HYBRID_PROVER_H
#define TESTS_HYBRID_PROVER_H

#include "support/hybrid_grammar.h"

typedef struct {
    const Term *form, *meaning;
} Sign;

typedef VECTOR(Sign) Signs;

/* Every sign of type s whose words are the grammar's `words` in some order. One may be there more
 * than once. */
Signs hybrid_signs(Store *store, const HybridGrammar *grammar);

#endif
