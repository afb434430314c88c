#include "term/cases.h"

/* The binders passed on the way down from the root of a walk. */
typedef struct Passed {
    const struct Passed *outer;
    uint32_t variable;
} Passed;

/* An answer to the test of a subject: the branch taken, and the variable for its contents. */
typedef struct {
    const Term *subject;
    TermKind side;
    const Term *contents;
} Decision;

static bool same(const Normaliser *normaliser, const Term *a, const Term *b) {
    return term_compare(normaliser->arena->budget, a, b) == 0;
}

static const Term *new_variable(Normaliser *normaliser) {
    return term_variable(normaliser->arena, normaliser->next_variable++);
}

static const Term *substitute(Normaliser *normaliser, const Term *term, uint32_t variable,
                              const Term *value) {
    if (!term_has_left(term))
        return term->kind == TERM_VARIABLE && term->variable == variable ? value : term;
    spend(normaliser, 1);
    const Term *const left = substitute(normaliser, term->left, variable, value);
    return term_rebuild(normaliser->arena, term, left,
                        term_has_right(term) ? substitute(normaliser, term->right, variable, value)
                                             : NULL);
}

/* The subject of a case that can move to the root, in its own normal form; else NULL. */
static const Term *movable_subject(Normaliser *normaliser, const Term *term, const Passed *passed) {
    if (term->kind != TERM_CASE)
        return NULL;
    for (; passed; passed = passed->outer)
        if (term_mentions(normaliser, term->left, passed->variable))
            return NULL;
    const Term *const subject = hoist_cases(normaliser, term->left);
    return subject->kind == TERM_CASE ? NULL : subject;
}

static const Term *least_subject(Normaliser *normaliser, const Term *term, const Passed *passed,
                                 const Term *least) {
    if (!term_has_left(term))
        return least;
    spend(normaliser, 1);
    const Term *const subject = movable_subject(normaliser, term, passed);
    if (subject && (!least || term_compare(normaliser->arena->budget, subject, least) < 0))
        least = subject;
    const Passed inner = {passed, term->variable};
    least = least_subject(normaliser, term->left, term_is_binder(term) ? &inner : passed, least);
    return term_has_right(term) ? least_subject(normaliser, term->right, passed, least) : least;
}

static const Term *decide(Normaliser *normaliser, const Term *term, const Passed *passed,
                          const Decision *decision) {
    if (!term_has_left(term))
        return term;
    spend(normaliser, 1);
    const Term *const subject = movable_subject(normaliser, term, passed);
    if (subject && same(normaliser, subject, decision->subject)) {
        const Term *const branch =
            decision->side == TERM_INL ? term->right->left : term->right->right;
        return decide(normaliser,
                      substitute(normaliser, branch->left, branch->variable, decision->contents),
                      passed, decision);
    }
    const Passed inner = {passed, term->variable};
    const Term *const left =
        decide(normaliser, term->left, term_is_binder(term) ? &inner : passed, decision);
    return term_rebuild(normaliser->arena, term, left,
                        term_has_right(term) ? decide(normaliser, term->right, passed, decision)
                                             : NULL);
}

static const Term *branch_on(Normaliser *normaliser, const Term *term, const Term *subject,
                             TermKind side) {
    const Decision decision = {subject, side, new_variable(normaliser)};
    const Term *const body = hoist_cases(normaliser, decide(normaliser, term, NULL, &decision));
    return term_bind(normaliser->arena, TERM_LAMBDA, decision.contents->variable, body);
}

/* Binders are renumbered from the outside in, so that the order of subjects does not depend on how
 * the term was reached. */
static const Term *hoist_in_operands(Normaliser *normaliser, const Term *term) {
    if (!term_has_left(term))
        return term;
    spend(normaliser, 1);
    if (term_is_binder(term)) {
        const Term *const variable = new_variable(normaliser);
        const Term *const body = substitute(normaliser, term->left, term->variable, variable);
        return term_bind(normaliser->arena, term->kind, variable->variable,
                         hoist_cases(normaliser, body));
    }
    const Term *const left = hoist_in_operands(normaliser, term->left);
    return term_rebuild(normaliser->arena, term, left,
                        term_has_right(term) ? hoist_in_operands(normaliser, term->right) : NULL);
}

const Term *hoist_cases(Normaliser *normaliser, const Term *term) {
    const Term *const subject = least_subject(normaliser, term, NULL, NULL);
    if (!subject)
        return hoist_in_operands(normaliser, term);
    const Term *const inl = branch_on(normaliser, term, subject, TERM_INL);
    const Term *const inr = branch_on(normaliser, term, subject, TERM_INR);
    if (same(normaliser, inl->left, inr->left))
        return inl->left;
    return term_case(normaliser->arena, subject, inl, inr);
}

/* Puts the subject wherever a branch rebuilds it from its contents. */
static const Term *restore(Normaliser *normaliser, const Term *term, uint32_t contents,
                           TermKind side, const Term *subject) {
    if (!term_has_left(term))
        return term;
    spend(normaliser, 1);
    if (term->kind == side && term->left->kind == TERM_VARIABLE && term->left->variable == contents)
        return subject;
    const Term *const left = restore(normaliser, term->left, contents, side, subject);
    return term_rebuild(
        normaliser->arena, term, left,
        term_has_right(term) ? restore(normaliser, term->right, contents, side, subject) : NULL);
}

const Term *contract_cases(Normaliser *normaliser, const Term *term) {
    if (!term_has_left(term))
        return term;
    spend(normaliser, 1);
    const Term *const left = contract_cases(normaliser, term->left);
    if (!term_has_right(term))
        return term_rebuild(normaliser->arena, term, left, NULL);
    const Term *const right = contract_cases(normaliser, term->right);
    if (term->kind == TERM_CASE) {
        const Term *const inl = right->left, *const inr = right->right;
        const Term *const first = restore(normaliser, inl->left, inl->variable, TERM_INL, left);
        if (same(normaliser, first, restore(normaliser, inr->left, inr->variable, TERM_INR, left)))
            return first;
    }
    return term_rebuild(normaliser->arena, term, left, right);
}
