/* Hands the premises that a rule proposes to the visitor of inferences. */
#ifndef VERIFY_OFFER_H
#define VERIFY_OFFER_H

#include "verify/configuration.h"
#include "verify/inference.h"

/* One rule, tried on one conclusion. */
typedef struct {
    InferenceVisitor *visitor;
    Arena *arena;
    Configuration antecedent;
    const Type *goal;
    const Type *type; /* the principal type, or the goal of a right rule */
    Inference inference;
} Attempt;

/* The premises of a rule that parts the antecedent. One of them, the keeper, has all of the stoup
 * that they may share. */
typedef struct {
    Sequent premises[2];
    uint32_t keeper;
} Parting;

/* Each returns whether the visitor has stopped. The first premise may have stoup types within its
 * string, which are gathered. */
bool offer(Attempt *attempt, uint32_t count, Sequent first, Sequent second);
bool offer_one(Attempt *attempt, Sequent premise);
bool offer_axiom(Attempt *attempt);
/* Once for each way to share the stoup of the keeper's zone around `place`. */
bool offer_sharing(Attempt *attempt, Parting parting, uint32_t place);

#endif
