/* [M] is both a list of one member and the way in which semanticists group. Where it stands
 * decides. The printer goes by the same rule, so that its lists read back. */
#ifndef READ_TERM_BRACKETS_H
#define READ_TERM_BRACKETS_H

#include "term/operator.h"

typedef enum {
    STANCE_FORMULA,  /* or a function: no list makes sense */
    STANCE_BODY,     /* of λ, of ˆ or of a branch */
    STANCE_TOUCHING, /* a function, as in PAST[p] */
    STANCE_OPEN,     /* anywhere else */
    STANCE_MEMBER    /* of a list, a pair or a constant's arguments: there is nothing to group */
} Stance;

/* Whether one might put brackets round it for clarity. */
static inline bool term_is_compound(const Term *term) {
    const TermOperator *const row = &term_operators[term->kind];
    return row->level < LEVEL_PREFIX || row->takes_formulas;
}

static inline bool brackets_make_list(Stance stance, const Term *member, bool is_parenthesised) {
    if (stance == STANCE_FORMULA)
        return false;
    return is_parenthesised || stance == STANCE_MEMBER ||
           (stance == STANCE_BODY && member->kind == TERM_VARIABLE) ||
           (stance == STANCE_OPEN && !term_is_compound(member));
}

static inline Stance stance_under(TermKind kind) {
    if (term_operators[kind].takes_formulas || kind == TERM_EXTENSION)
        return STANCE_FORMULA;
    return kind == TERM_LAMBDA || kind == TERM_INTENSION ? STANCE_BODY : STANCE_OPEN;
}

/* Of an argument between the parentheses that follow `function`. */
static inline Stance stance_in_call(const Term *function) {
    const TermKind head = term_head(function)->kind;
    return head == TERM_CONSTANT || head == TERM_COORDINATE ? STANCE_MEMBER : STANCE_OPEN;
}

#endif
