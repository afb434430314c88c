#include "verify/labelled.h"

#include "verify/equal.h"
#include "verify/instance.h"

#define FUNCTION_KINDS (SLASHES | KIND(TYPE_UNDIRECTED))

static bool instantiates(const Walk *walk, const Type *pattern, const Type *type) {
    return type_matches(
        walk->arena->budget, pattern, type,
        walk->shared ? walk->shared : NEW_ARRAY(walk->arena, const Feature *, pattern->free_limit));
}

const char *entry_type_fault(const Walk *walk, const LabelledStep *step) {
    if (step->number >= walk->problem->assignment_count)
        return "there is no such entry";
    return instantiates(walk, walk->problem->assignments[step->number].type, step->type)
               ? NULL
               : "a type is not an instance of its entry";
}

Assumption *assumption_from(const Walk *walk, size_t first, uint32_t number) {
    for (size_t i = first; i < walk->assumptions.count; i++)
        if (walk->assumptions.items[i].step->number == number)
            return &walk->assumptions.items[i];
    return NULL;
}

const char *assumption_fault(Walk *walk, const LabelledStep *step) {
    if (step->number == 0 || assumption_from(walk, 0, step->number))
        return "a hypothesis has no number of its own";
    PUSH(walk->arena, walk->assumptions, (Assumption){step, false});
    return NULL;
}

static const char *deduction_fault(Walk *walk, const LabelledStep *step) {
    budget_enter(walk->arena->budget);
    const uint32_t number = walk->culprit = ++walk->steps_entered;
    const size_t first = walk->assumptions.count;
    if (!step || !step->type || step->premise_count > COUNT_OF(step->premises) ||
        !walk->is_well_formed(walk, step))
        return "it is malformed";
    for (uint32_t i = 0; i < step->premise_count; i++) {
        const char *const fault = deduction_fault(walk, step->premises[i]);
        if (fault)
            return fault;
    }
    walk->culprit = number;
    return walk->step_fault(walk, step, first);
}

static const Term *with_value(Arena *arena, uint32_t variable, const Term *value,
                              const Term *body) {
    return term_apply(arena, term_bind(arena, TERM_LAMBDA, variable, body), value);
}

/* Of a deduction that has no fault. ◇ and □ leave no trace in it. */
static const Term *term_of(const Walk *walk, const LabelledStep *step) {
    Arena *const arena = walk->arena;
    budget_enter(arena->budget);
    if (step->premise_count == 0)
        return step->kind == STEP_ENTRY ? walk->problem->assignments[step->number].meaning
                                        : term_variable(arena, step->number);
    const Term *const first = term_of(walk, step->premises[0]);
    if (step->premise_count == 1)
        return step->kind == STEP_INTRODUCTION && type_is(step->type, FUNCTION_KINDS)
                   ? term_bind(arena, TERM_LAMBDA, step->discharged[0], first)
                   : first;
    const Term *const second = term_of(walk, step->premises[1]);
    if (step->kind == STEP_INTRODUCTION)
        return term_make(arena, TERM_PAIR, first, second);
    if (type_is(step->premises[0]->type, FUNCTION_KINDS))
        return term_apply(arena, first, second);
    if (step->premises[0]->type->kind == TYPE_BRACKET)
        return with_value(arena, step->discharged[0], first, second);
    return with_value(
        arena, step->discharged[0], term_make(arena, TERM_FIRST, first, NULL),
        with_value(arena, step->discharged[1], term_make(arena, TERM_SECOND, first, NULL), second));
}

static const char *conclusion_fault(Walk *walk, const LabelledStep *root, const Term *reading) {
    if (!instantiates(walk, walk->problem->goal, root->type))
        return "the goal is not an instance of the one that was asked for";
    const char *const fault = walk->root_fault(walk, root);
    if (fault)
        return fault;
    const Equality equality = terms_equality(walk->arena, reading, term_of(walk, root));
    if (equality == TERMS_UNKNOWN && !walk->unchecked)
        walk->unchecked = "that the derivation's term is the reading";
    return equality == TERMS_DIFFER ? "its term is not the reading" : NULL;
}

Verdict verify_labelled(Walk *walk, const LabelledStep *root, const Term *reading) {
    if (walk->problem->is_bare_sequent)
        walk->shared =
            NEW_ARRAY(walk->arena, const Feature *, problem_shared_variables(walk->problem) + 1);
    const char *fault = deduction_fault(walk, root);
    if (!fault)
        fault = conclusion_fault(walk, root, reading);
    if (!fault)
        return (Verdict){NULL, walk->unchecked};
    Text text = {.arena = walk->arena};
    text_format(&text, "step %u from the root: %s", walk->culprit, fault);
    return (Verdict){text_string(&text), NULL};
}
