/* One sequent proof in full: entries chosen, features instantiated. */
#ifndef LOGIC_DERIVATION_H
#define LOGIC_DERIVATION_H

#include "logic/sequent.h"

typedef enum {
    RULE_IDENTITY, /* on atoms; also on units, and on the arguments of a category that was found */
    RULE_FOCUS,    /* shown only by weak focalization; elsewhere it is part of the next rule */
    RULE_LEFT,
    RULE_RIGHT
} RuleKind;

/* The left rules of !. The principal item of the last two is in a stoup. The type that !L puts in
 * the stoup, that !P places and that !C copies has a new label; the original of a copy keeps its
 * own. */
typedef enum { BANG_STORE, BANG_PLACE, BANG_CONTRACT } BangRule;

typedef struct {
    RuleKind kind;
    TypeKind connective;
    /* 1 or 2 for &L ⊓L ⊕R ⊔R, by the operand; for ?R, the number of premises; k for ↑ ↓ ⊙ ˆ ˇ; a
     * BangRule for ! on the left; else 0. */
    uint32_t variant;
} Rule;

#define FOCUS_ON_GOAL (NO_INDEX - 1)

/* Premises stand as in Morrill and Valentín (2018): the minor premise first. −R has only the
 * premise that is proved. The types that a rule brings in have labels that are new to the
 * derivation. An eigenvariable is a constant or an atom that the input does not mention. A feature
 * that nothing fixed is a free variable, numbered throughout the derivation. */
typedef struct Derivation {
    Rule rule;
    Sequent sequent;
    uint32_t principal;        /* the item of a left rule or of the identity, else NO_INDEX */
    uint32_t focus;            /* an item, FOCUS_ON_GOAL or NO_INDEX */
    const Feature *witness;    /* what a rule for a feature quantifier put for its variable */
    const Type *instance;      /* the same for a category quantifier */
    uint32_t lifted_arguments; /* of ∀L on a category: what term_lift is given */
    uint32_t premise_count;
    const struct Derivation *premises[2];
} Derivation;

#endif
