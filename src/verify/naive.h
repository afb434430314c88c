/* A prover that tries every rule everywhere, with no focusing, counts or unification. It decides
 * the side condition of −R for the verifier, and serves tests as an oracle for small sequents. */
#ifndef VERIFY_NAIVE_H
#define VERIFY_NAIVE_H

#include "logic/derivation.h"

/* NAIVE_UNDECIDED may be the answer when the inferences run out, and where the search would have to
 * guess: a category for a quantifier, a feature for a variable that stands under a functor, or a
 * pair of proofs with one term for ⊓R or ⊔L. Where a type that !C may copy can bring in new
 * brackets, it is the answer unless a proof is found. */
typedef enum { NAIVE_UNDERIVABLE, NAIVE_DERIVABLE, NAIVE_UNDECIDED } NaiveVerdict;

typedef struct {
    NaiveVerdict verdict;
    const Derivation *derivation; /* if derivable */
} NaiveAnswer;

/* Free feature variables count as constants. The labels of the sequent's types are distinct. */
NaiveAnswer naive_prove(Store *store, Sequent sequent, bool forbids_empty_antecedents,
                        uint64_t most_inferences);

#endif
