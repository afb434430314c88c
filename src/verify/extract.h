/* The Curry-Howard term of a derivation whose rules are correctly applied. */
#ifndef VERIFY_EXTRACT_H
#define VERIFY_EXTRACT_H

#include "logic/derivation.h"
#include "logic/problem.h"
#include "verify/equal.h"

/* The term of a whole derivation with the words' meanings put in, not normalised. */
const Term *derivation_term(Arena *arena, const Problem *problem, const Derivation *derivation);

/* The term of any step, not normalised, in which each type of its antecedent is the free variable
 * whose number is its label. */
const Term *derivation_open_term(Arena *arena, const Derivation *step);

static inline bool needs_shared_term(Rule rule) {
    const KindSet branching = rule.kind == RULE_RIGHT  ? CONJUNCTIONS
                              : rule.kind == RULE_LEFT ? DISJUNCTIONS
                                                       : 0;
    return (KIND(rule.connective) & branching) && branches_share_term(rule.connective);
}

/* The side condition of ⊓R and ⊔L. */
Equality compare_premise_terms(Arena *arena, const Derivation *step);

#endif
