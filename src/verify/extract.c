#include "verify/extract.h"

#include "term/lift.h"
#include "verify/configuration.h"
#include "verify/instance.h"

/* The terms of the hypotheses, the latest first. One that is not listed is a free variable. */
typedef struct Binding {
    uint32_t label;
    const Term *term;
    const struct Binding *earlier;
} Binding;

typedef struct {
    Arena *arena;
    uint32_t next_variable;
} Extractor;

static const Term *extract(Extractor *extractor, const Derivation *step, const Binding *bindings);

static const Binding *bind(Arena *arena, uint32_t label, const Term *term, const Binding *earlier) {
    Binding *const binding = NEW(arena, Binding);
    *binding = (Binding){label, term, earlier};
    return binding;
}

static const Term *hypothesis_term(Arena *arena, const Derivation *step, uint32_t place,
                                   const Binding *bindings) {
    const uint32_t label = step->sequent.items[place].label;
    for (; bindings; bindings = bindings->earlier)
        if (bindings->label == label)
            return bindings->term;
    return term_variable(arena, label);
}

static Places own_places(Arena *arena, const Derivation *own, const Derivation *other) {
    return places_of_own_labels(arena, antecedent_of(own->sequent), antecedent_of(other->sequent));
}

/* The term of a premise, given those of the types that the rule brings in, from the left. */
static const Term *extract_with(Extractor *extractor, const Derivation *step, uint32_t index,
                                const Term *const *terms, size_t count, const Binding *bindings) {
    Arena *const arena = extractor->arena;
    const Derivation *const premise = step->premises[index];
    uint32_t *const labels = RAW_ARRAY(arena, uint32_t, count);
    const ArenaMark mark = arena_mark(arena);
    const Places places = own_places(arena, premise, step);
    for (size_t i = 0; i < count; i++)
        labels[i] = premise->sequent.items[places.items[i]].label;
    arena_release(arena, mark);
    for (size_t i = 0; i < count; i++)
        bindings = bind(arena, labels[i], terms[i], bindings);
    return extract(extractor, premise, bindings);
}

static const Term *abstract_premise(Extractor *extractor, const Derivation *step, uint32_t index,
                                    const Binding *bindings) {
    const uint32_t variable = extractor->next_variable++;
    const Term *const hypothesis = term_variable(extractor->arena, variable);
    return term_bind(extractor->arena, TERM_LAMBDA, variable,
                     extract_with(extractor, step, index, &hypothesis, 1, bindings));
}

static const Term *left_term(Extractor *extractor, const Derivation *step,
                             const Binding *bindings) {
    Arena *const arena = extractor->arena;
    const Type *const type = step->sequent.items[step->principal].type;
    const Term *const principal = hypothesis_term(arena, step, step->principal, bindings);
    const Term *terms[2] = {principal, NULL};
    /* The rule decides, since the principal type of !P and !C is not a !A. */
    switch (connectives[step->rule.connective].meaning) {
    case MEANING_FUNCTION:
        terms[0] = extract(extractor, step->premises[0], bindings);
        terms[1] = term_apply(arena, principal, terms[0]);
        return type_is(type, IMPLICATIONS)
                   ? extract_with(extractor, step, 1, terms + 1, 1, bindings)
                   : extract_with(extractor, step, 1, terms, 2, bindings);
    case MEANING_PAIR:
        terms[0] = term_make(arena, TERM_FIRST, principal, NULL);
        terms[1] = term_make(arena, TERM_SECOND, principal, NULL);
        return type_is(type, CONJUNCTIONS)
                   ? extract_with(extractor, step, 0, terms + (step->rule.variant != 1), 1,
                                  bindings)
                   : extract_with(extractor, step, 0, terms, 2, bindings);
    case MEANING_UNIT:
        return extract(extractor, step->premises[0], bindings);
    case MEANING_INJECTION:
        terms[0] = abstract_premise(extractor, step, 0, bindings);
        return term_case(arena, principal, terms[0],
                         abstract_premise(extractor, step, 1, bindings));
    case MEANING_INTENSION:
        terms[0] = term_make(arena, TERM_EXTENSION, principal, NULL);
        break;
    default:
        if (step->rule.connective == TYPE_FORALL_TYPE)
            terms[0] = term_lift(arena, principal, type, step->lifted_arguments);
    }
    return extract_with(extractor, step, 0, terms, 1, bindings);
}

static const Term *anaphor_right_term(Extractor *extractor, const Derivation *step,
                                      const Binding *bindings) {
    Arena *const arena = extractor->arena;
    const uint32_t variable = extractor->next_variable++;
    const Places anaphors = own_places(arena, step, step->premises[0]);
    const Term **const terms = RAW_ARRAY(arena, const Term *, anaphors.count);
    for (size_t i = 0; i < anaphors.count; i++)
        terms[i] = term_apply(arena, hypothesis_term(arena, step, anaphors.items[i], bindings),
                              term_variable(arena, variable));
    return term_bind(arena, TERM_LAMBDA, variable,
                     extract_with(extractor, step, 0, terms, anaphors.count, bindings));
}

static const Term *right_term(Extractor *extractor, const Derivation *step,
                              const Binding *bindings) {
    Arena *const arena = extractor->arena;
    const Type *const goal = step->sequent.goal;
    const Meaning meaning = connective_of(goal)->meaning;
    if (meaning == MEANING_FUNCTION)
        return type_is(goal, IMPLICATIONS) ? abstract_premise(extractor, step, 0, bindings)
                                           : anaphor_right_term(extractor, step, bindings);
    if (meaning == MEANING_UNIT)
        return term_make(arena, TERM_UNIT, NULL, NULL);
    const Term *const first = extract(extractor, step->premises[0], bindings);
    switch (meaning) {
    case MEANING_PAIR:
        return term_make(arena, TERM_PAIR, first, extract(extractor, step->premises[1], bindings));
    case MEANING_INJECTION:
        return term_make(arena, step->rule.variant == 1 ? TERM_INL : TERM_INR, first, NULL);
    case MEANING_INTENSION:
        return term_make(arena, TERM_INTENSION, first, NULL);
    case MEANING_LIST:
        return step->premise_count == 1
                   ? term_make(arena, TERM_LAST, first, NULL)
                   : term_make(arena, TERM_CONS, first,
                               extract(extractor, step->premises[1], bindings));
    default:
        return first;
    }
}

static const Term *extract(Extractor *extractor, const Derivation *step, const Binding *bindings) {
    budget_enter(extractor->arena->budget);
    switch (step->rule.kind) {
    case RULE_IDENTITY:
        return hypothesis_term(extractor->arena, step, step->principal, bindings);
    case RULE_FOCUS:
        return extract(extractor, step->premises[0], bindings);
    case RULE_LEFT:
        return left_term(extractor, step, bindings);
    default:
        return right_term(extractor, step, bindings);
    }
}

/* Bound variables are numbered above the labels, which may be free variables. */
static Extractor extractor_for(Arena *arena, Sequent sequent) {
    Extractor extractor = {arena, 0};
    for (uint32_t i = 0; i < sequent.length; i++)
        if (is_hypothesis(sequent.items[i]) && sequent.items[i].label >= extractor.next_variable)
            extractor.next_variable = sequent.items[i].label + 1;
    return extractor;
}

const Term *derivation_term(Arena *arena, const Problem *problem, const Derivation *derivation) {
    const Binding *meanings = NULL;
    for (uint32_t i = 0; i < derivation->sequent.length; i++) {
        const Item *const item = &derivation->sequent.items[i];
        if (item->kind == ITEM_TYPE)
            meanings =
                bind(arena, item->label, problem->assignments[item->label].meaning, meanings);
    }
    return extract(&(Extractor){arena, 0}, derivation, meanings);
}

const Term *derivation_open_term(Arena *arena, const Derivation *step) {
    Extractor extractor = extractor_for(arena, step->sequent);
    return extract(&extractor, step, NULL);
}

static const Term *premise_term(Arena *arena, const Derivation *step, uint32_t index) {
    Extractor extractor = extractor_for(arena, step->sequent);
    if (step->rule.kind == RULE_RIGHT)
        return extract(&extractor, step->premises[index], NULL);
    const Term *const principal = hypothesis_term(arena, step, step->principal, NULL);
    return extract_with(&extractor, step, index, &principal, 1, NULL);
}

Equality compare_premise_terms(Arena *arena, const Derivation *step) {
    return terms_equality(arena, premise_term(arena, step, 0), premise_term(arena, step, 1));
}
