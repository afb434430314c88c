/* It knows nothing of positions. A string is read as the function that puts it before another, so
 * that the laws of + and "" follow from β and η. */
#include "verify/hybrid.h"

#include "verify/equal.h"
#include "verify/instance.h"

typedef struct {
    const LabelledStep *step;
    bool is_discharged;
} Assumption;

typedef struct {
    Store *store;
    Arena *arena;
    const Problem *problem;
    VECTOR(Assumption) assumptions;
    bool *is_covered; /* by word */
    uint32_t steps_entered, culprit;
    const char *unchecked;
} Checker;

#define SUFFIX_VARIABLE UINT32_MAX

static const char wrong_types[] = "the types do not fit the rule";
static const char wrong_form[] = "the form is not the one that the rule builds";

static const Term *no_string(Arena *arena) {
    return term_bind(arena, TERM_LAMBDA, SUFFIX_VARIABLE, term_variable(arena, SUFFIX_VARIABLE));
}

static const Term *joined(Arena *arena, const Term *left, const Term *right) {
    const Term *const rest = term_apply(arena, right, term_variable(arena, SUFFIX_VARIABLE));
    return term_bind(arena, TERM_LAMBDA, SUFFIX_VARIABLE, term_apply(arena, left, rest));
}

static const Term *string_of(const Checker *self, Span span) {
    const Term *string = no_string(self->arena);
    for (uint32_t i = span.to; i-- > span.from;) {
        const Symbol *const word = symbol_named(&self->store->symbols, self->problem->words[i]);
        string = joined(self->arena, term_constant(self->arena, word), string);
    }
    return string;
}

/* With `spans`, it is the form of an entry. */
static const Term *encoded(const Checker *self, const Term *form, const Span *spans) {
    budget_enter(self->arena->budget);
    if (form->kind == TERM_CONSTANT && form->name->text[0] == '\0')
        return no_string(self->arena);
    if (form->kind == TERM_CONSTANT && spans)
        return string_of(self, spans[form->variable]);
    Term copy = *form;
    if (term_has_left(form))
        copy.left = encoded(self, form->left, spans);
    if (term_has_right(form))
        copy.right = encoded(self, form->right, spans);
    return form->kind == TERM_PLUS ? joined(self->arena, copy.left, copy.right)
                                   : term_copy_node(self->arena, copy);
}

static const Term *form_of(const Checker *self, const LabelledStep *step) {
    return encoded(self, step->form, NULL);
}

static bool has_form(Checker *self, const LabelledStep *step, const Term *form) {
    const Equality equality = terms_equality(self->arena, form_of(self, step), form);
    if (equality == TERMS_UNKNOWN && !self->unchecked)
        self->unchecked = "that a step has the form that its rule builds";
    return equality != TERMS_DIFFER;
}

static bool instantiates(const Checker *self, const Type *pattern, const Type *type) {
    return type_matches(self->arena->budget, pattern, type,
                        NEW_ARRAY(self->arena, const Feature *, pattern->free_limit));
}

static const char *entry_fault(Checker *self, const LabelledStep *step) {
    if (step->number >= self->problem->assignment_count)
        return "there is no such entry";
    const Assignment *const entry = &self->problem->assignments[step->number];
    if (!instantiates(self, entry->type, step->type))
        return "a type is not an instance of its entry";
    for (uint32_t i = 0; i < entry->span_count; i++) {
        for (uint32_t word = entry->spans[i].from; word < entry->spans[i].to; word++) {
            if (self->is_covered[word])
                return "a word is used twice";
            self->is_covered[word] = true;
        }
    }
    const Term *const form =
        entry->form ? encoded(self, entry->form, entry->spans) : string_of(self, entry->spans[0]);
    return has_form(self, step, form) ? NULL : "the form is not that of the entry";
}

static Assumption *assumption_from(const Checker *self, size_t first, uint32_t number) {
    for (size_t i = first; i < self->assumptions.count; i++)
        if (self->assumptions.items[i].step->number == number)
            return &self->assumptions.items[i];
    return NULL;
}

static const char *hypothesis_fault(Checker *self, const LabelledStep *step) {
    if (step->number == 0 || assumption_from(self, 0, step->number))
        return "a hypothesis has no number of its own";
    PUSH(self->arena, self->assumptions, (Assumption){step, false});
    return has_form(self, step, term_variable(self->arena, step->number)) ? NULL : wrong_form;
}

/* An implication, read downwards for its elimination and upwards for its introduction. */
static const char *application_fault(Checker *self, const LabelledStep *functor,
                                     const LabelledStep *argument, const LabelledStep *result) {
    const Type *const type = functor->type;
    const bool is_under = type->kind == TYPE_UNDER;
    if (!type_is(type, SLASHES | KIND(TYPE_UNDIRECTED)) ||
        !types_equal(self->arena->budget, argument->type, is_under ? type->left : type->right) ||
        !types_equal(self->arena->budget, result->type, is_under ? type->right : type->left))
        return wrong_types;
    if (type->kind != TYPE_UNDIRECTED && ((type->same | type->opposite) & KIND(TYPE_UNDIRECTED)))
        return "a slash is applied to what is no string";
    const Term *const f = form_of(self, functor), *const a = form_of(self, argument);
    const Term *const form = type->kind == TYPE_UNDIRECTED ? term_apply(self->arena, f, a)
                             : is_under                    ? joined(self->arena, a, f)
                                                           : joined(self->arena, f, a);
    return has_form(self, result, form) ? NULL : wrong_form;
}

static bool occurs_free(Budget *budget, uint32_t variable, const Term *term) {
    budget_enter(budget);
    if (term->kind == TERM_VARIABLE || (term_is_binder(term) && term->variable == variable))
        return term->kind == TERM_VARIABLE && term->variable == variable;
    return (term_has_left(term) && occurs_free(budget, variable, term->left)) ||
           (term_has_right(term) && occurs_free(budget, variable, term->right));
}

/* The hypotheses above the step are those from `first` on. */
static const char *introduction_fault(Checker *self, const LabelledStep *step, size_t first) {
    Assumption *const assumed = assumption_from(self, first, step->discharged[0]);
    if (!assumed || assumed->is_discharged)
        return "it discharges no hypothesis that is open above it";
    assumed->is_discharged = true;
    if (occurs_free(self->arena->budget, assumed->step->number, step->form))
        return "its hypothesis is still in the form";
    return application_fault(self, step, assumed->step, step->premises[0]);
}

static bool is_well_formed(const LabelledStep *step) {
    return step && step->type && step->form && step->kind <= STEP_INTRODUCTION &&
           step->premise_count ==
               (step->kind == STEP_ELIMINATION ? 2U : step->kind == STEP_INTRODUCTION);
}

static const char *deduction_fault(Checker *self, const LabelledStep *step) {
    budget_enter(self->arena->budget);
    const uint32_t number = self->culprit = ++self->steps_entered;
    const size_t first = self->assumptions.count;
    if (!is_well_formed(step))
        return "it is malformed";
    for (uint32_t i = 0; i < step->premise_count; i++) {
        const char *const fault = deduction_fault(self, step->premises[i]);
        if (fault)
            return fault;
    }
    self->culprit = number;
    switch (step->kind) {
    case STEP_ENTRY:
        return entry_fault(self, step);
    case STEP_HYPOTHESIS:
        return hypothesis_fault(self, step);
    case STEP_ELIMINATION:
        return application_fault(self, step->premises[0], step->premises[1], step);
    default:
        return introduction_fault(self, step, first);
    }
}

static const Term *term_of(const Checker *self, const LabelledStep *step) {
    budget_enter(self->arena->budget);
    if (step->premise_count == 0)
        return step->kind == STEP_ENTRY ? self->problem->assignments[step->number].meaning
                                        : term_variable(self->arena, step->number);
    const Term *const first = term_of(self, step->premises[0]);
    return step->kind == STEP_INTRODUCTION
               ? term_bind(self->arena, TERM_LAMBDA, step->discharged[0], first)
               : term_apply(self->arena, first, term_of(self, step->premises[1]));
}

static const char *conclusion_fault(Checker *self, const LabelledStep *root, const Term *reading) {
    const Problem *const problem = self->problem;
    if (!instantiates(self, problem->goal, root->type))
        return "the goal is not an instance of the one that was asked for";
    for (size_t i = 0; i < self->assumptions.count; i++)
        if (!self->assumptions.items[i].is_discharged)
            return "a hypothesis is never discharged";
    if (!has_form(self, root, string_of(self, (Span){0, problem->word_count})))
        return "its form is not the sentence";
    const Equality equality = terms_equality(self->arena, reading, term_of(self, root));
    if (equality == TERMS_UNKNOWN && !self->unchecked)
        self->unchecked = "that the derivation's term is the reading";
    return equality == TERMS_DIFFER ? "its term is not the reading" : NULL;
}

Verdict verify_hybrid(Store *store, const Problem *problem, const LabelledStep *deduction,
                      const Term *reading) {
    Checker self = {.store = store,
                    .arena = store->arena,
                    .problem = problem,
                    .is_covered = NEW_ARRAY(store->arena, bool, problem->word_count)};
    const char *fault = deduction_fault(&self, deduction);
    if (!fault)
        fault = conclusion_fault(&self, deduction, reading);
    if (!fault)
        return (Verdict){NULL, self.unchecked};
    Text text = {.arena = store->arena};
    text_format(&text, "step %u from the root: %s", self.culprit, fault);
    return (Verdict){text_string(&text), NULL};
}
