/* The rules read backwards, by brute force: every way in which a sequent can be concluded. */
#ifndef VERIFY_INFERENCE_H
#define VERIFY_INFERENCE_H

#include "logic/derivation.h"
#include "verify/instance.h"

/* The types that it brings in are UNLABELLED. Side conditions on terms and on unprovability are
 * left to the caller. */
typedef struct {
    Rule rule;
    uint32_t principal;
    Witness witness;
    uint32_t premise_count;
    Sequent premises[2];
} Inference;

static inline bool is_contraction(Rule rule) {
    return rule.kind == RULE_LEFT && rule.connective == TYPE_BANG && rule.variant == BANG_CONTRACT;
}

/* Embedded first in the caller's state. `visit` returns true to stop the enumeration. */
typedef struct InferenceVisitor {
    Store *store;
    bool (*visit)(struct InferenceVisitor *visitor, const Inference *inference);
} InferenceVisitor;

/* Returns whether the visitor stopped it. A quantifier is instantiated only by the closed features
 * of the sequent and by one new constant, or by a new atom. */
bool for_each_inference(InferenceVisitor *visitor, Sequent conclusion);

#endif
