/* Untyped lambda terms. A variable is a number, bound by the nearest binder with that number; so
 * terms are put together without shifting, and only evaluation substitutes. */
#ifndef TERM_TERM_H
#define TERM_TERM_H

#include "base/symbol.h"

typedef enum {
    TERM_VARIABLE,
    TERM_CONSTANT,
    TERM_UNIT,
    TERM_COORDINATE, /* Φn+ */
    /* Binders of `variable` in `left`. */
    TERM_LAMBDA,
    TERM_FORALL,
    TERM_IOTA,
    TERM_EXISTS_ONE, /* ∃! */
    TERM_EXISTS,
    /* With `left` alone. */
    TERM_FIRST,
    TERM_SECOND,
    TERM_INL,
    TERM_INR,
    TERM_NOT,
    TERM_NECESSARILY,
    TERM_POSSIBLY,
    TERM_INTENSION, /* ˆ */
    TERM_EXTENSION, /* ˇ */
    TERM_CARDINALITY,
    TERM_LAST, /* the list [left] */
    /* With `left` and `right`. */
    TERM_APPLY,
    TERM_PAIR,
    TERM_AND,
    TERM_OR,
    TERM_IMPLIES,
    TERM_IFF,
    TERM_EQUALS,
    TERM_UNEQUAL,
    TERM_LESS,
    TERM_AT_MOST,
    TERM_GREATER,
    TERM_AT_LEAST,
    TERM_PRECEDES,
    TERM_MEMBER,
    TERM_NOT_MEMBER,
    TERM_SUBSET,
    TERM_PROPER_SUBSET,
    TERM_SUPERSET,
    TERM_PART,
    TERM_UNION,
    TERM_INTERSECTION,
    TERM_SUM,
    TERM_PLUS,
    TERM_MINUS,
    TERM_CONS,    /* `left` before the list `right`, which is a CONS or a LAST */
    TERM_CASE,    /* on `left`; `right` is its BRANCHES */
    TERM_BRANCHES /* two LAMBDAs, for inl and inr */
} TermKind;

enum { TERM_KINDS = TERM_BRANCHES + 1 };

typedef struct Term {
    TermKind kind;
    uint32_t variable;
    const struct Term *left;
    union {
        const struct Term *right;
        const Symbol *name; /* of a constant */
    };
} Term;

static inline bool term_has_left(const Term *term) {
    return term->kind >= TERM_LAMBDA;
}

static inline bool term_has_right(const Term *term) {
    return term->kind >= TERM_APPLY;
}

static inline bool term_is_binder(const Term *term) {
    return term->kind >= TERM_LAMBDA && term->kind <= TERM_EXISTS;
}

static inline const Term *term_head(const Term *term) {
    while (term->kind == TERM_APPLY)
        term = term->left;
    return term;
}

static inline const Term *term_copy_node(Arena *arena, Term node) {
    Term *const term = RAW_ARRAY(arena, Term, 1);
    *term = node;
    return term;
}

/* Operands that the kind lacks are NULL. */
static inline const Term *term_make(Arena *arena, TermKind kind, const Term *left,
                                    const Term *right) {
    return term_copy_node(arena, (Term){.kind = kind, .left = left, .right = right});
}

static inline const Term *term_variable(Arena *arena, uint32_t variable) {
    return term_copy_node(arena, (Term){.kind = TERM_VARIABLE, .variable = variable});
}

static inline const Term *term_constant(Arena *arena, const Symbol *name) {
    return term_copy_node(arena, (Term){.kind = TERM_CONSTANT, .name = name});
}

static inline const Term *term_bind(Arena *arena, TermKind kind, uint32_t variable,
                                    const Term *body) {
    return term_copy_node(arena, (Term){.kind = kind, .variable = variable, .left = body});
}

static inline const Term *term_apply(Arena *arena, const Term *function, const Term *argument) {
    return term_make(arena, TERM_APPLY, function, argument);
}

static inline const Term *term_case(Arena *arena, const Term *subject, const Term *inl_lambda,
                                    const Term *inr_lambda) {
    return term_make(arena, TERM_CASE, subject,
                     term_make(arena, TERM_BRANCHES, inl_lambda, inr_lambda));
}

#endif
