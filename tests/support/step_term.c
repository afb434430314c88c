#include "support/step_term.h"

#include "term/normal.h"
#include "verify/configuration.h"
#include "verify/extract.h"

typedef struct {
    Arena *arena;
    Sequent conclusion;
    const Inference *inference;
    const Term *const *premise_terms;
    const Term *bound; /* a variable that is no label */
} Step;

/* Given the terms of the types that the rule brings in, from the left. */
static const Term *premise_with(const Step *step, uint32_t index, const Term *const *brought_in) {
    const Sequent premise = step->inference->premises[index];
    const Term *term = step->premise_terms[index];
    for (uint32_t i = 0; i < premise.length; i++) {
        const Item item = premise.items[i];
        if (is_hypothesis(item))
            term = term_apply(step->arena, term,
                              item.label == UNLABELLED ? *brought_in++
                                                       : term_variable(step->arena, item.label));
    }
    return term;
}

static const Term *premise(const Step *step, uint32_t index) {
    return premise_with(step, index, &step->bound);
}

static const Term *abstracted(const Step *step, const Term *body) {
    return term_bind(step->arena, TERM_LAMBDA, step->bound->variable, body);
}

static const Term *principal_term(const Step *step) {
    return term_variable(step->arena, step->inference->principal);
}

static const Term *left_term(const Step *step) {
    Arena *const arena = step->arena;
    const Rule rule = step->inference->rule;
    const Term *const principal = principal_term(step);
    const Term *terms[2] = {principal, principal};
    switch (connectives[rule.connective].meaning) {
    case MEANING_FUNCTION:
        terms[0] = premise(step, 0);
        terms[1] = term_apply(arena, principal, terms[0]);
        return premise_with(step, 1, terms + (rule.connective != TYPE_ANAPHOR));
    case MEANING_PAIR:
        terms[0] = term_make(arena, TERM_FIRST, principal, NULL);
        terms[1] = term_make(arena, TERM_SECOND, principal, NULL);
        return premise_with(step, 0, terms + (rule.connective == TYPE_WITH && rule.variant == 2));
    case MEANING_INJECTION:
        return term_case(arena, principal, abstracted(step, premise(step, 0)),
                         abstracted(step, premise(step, 1)));
    case MEANING_INTENSION:
        terms[0] = term_make(arena, TERM_EXTENSION, principal, NULL);
        return premise_with(step, 0, terms);
    default:
        return premise_with(step, 0, terms);
    }
}

static const Term *anaphor_right_term(const Step *step) {
    Arena *const arena = step->arena;
    const Places anaphors = places_of_own_labels(arena, antecedent_of(step->conclusion),
                                                 antecedent_of(step->inference->premises[0]));
    const Term **const terms = RAW_ARRAY(arena, const Term *, anaphors.count);
    for (size_t i = 0; i < anaphors.count; i++)
        terms[i] = term_apply(arena, term_variable(arena, anaphors.items[i]), step->bound);
    return abstracted(step, premise_with(step, 0, terms));
}

static const Term *right_term(const Step *step) {
    Arena *const arena = step->arena;
    const Rule rule = step->inference->rule;
    switch (connectives[rule.connective].meaning) {
    case MEANING_FUNCTION:
        return rule.connective == TYPE_ANAPHOR ? anaphor_right_term(step)
                                               : abstracted(step, premise(step, 0));
    case MEANING_PAIR:
        return term_make(arena, TERM_PAIR, premise(step, 0), premise(step, 1));
    case MEANING_UNIT:
        return term_make(arena, TERM_UNIT, NULL, NULL);
    case MEANING_INJECTION:
        return term_make(arena, rule.variant == 1 ? TERM_INL : TERM_INR, premise(step, 0), NULL);
    case MEANING_INTENSION:
        return term_make(arena, TERM_INTENSION, premise(step, 0), NULL);
    case MEANING_LIST:
        return rule.variant == 1 ? term_make(arena, TERM_LAST, premise(step, 0), NULL)
                                 : term_make(arena, TERM_CONS, premise(step, 0), premise(step, 1));
    default:
        return premise(step, 0);
    }
}

static const Term *closed_and_normal(const Step *step, const Term *term) {
    for (uint32_t i = step->conclusion.length; i-- > 0;)
        if (is_hypothesis(step->conclusion.items[i]))
            term = term_bind(step->arena, TERM_LAMBDA, i, term);
    return term_normalise(step->arena, term);
}

static const Term *shared_term(const Step *step) {
    const Term *const principal = principal_term(step);
    const Term *const first = closed_and_normal(step, premise_with(step, 0, &principal));
    const Term *const second = closed_and_normal(step, premise_with(step, 1, &principal));
    return term_compare(step->arena->budget, first, second) == 0 ? first : NULL;
}

const Term *step_term(Arena *arena, Sequent conclusion, const Inference *inference,
                      const Term *const premise_terms[2]) {
    const Step step = {arena, conclusion, inference, premise_terms,
                       term_variable(arena, conclusion.length)};
    if (needs_shared_term(inference->rule))
        return shared_term(&step);
    if (inference->rule.kind == RULE_IDENTITY)
        return closed_and_normal(&step, principal_term(&step));
    return closed_and_normal(&step, inference->rule.kind == RULE_LEFT ? left_term(&step)
                                                                      : right_term(&step));
}
