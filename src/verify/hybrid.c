/* It knows nothing of positions. A string is read as the function that puts it before another, so
 * that the laws of + and "" follow from β and η. */
#include "verify/hybrid.h"

#include "verify/equal.h"
#include "verify/instance.h"
#include "verify/labelled.h"

typedef struct {
    Walk walk;
    Store *store;
    bool *is_covered; /* by word */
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
    const Term *string = no_string(self->walk.arena);
    for (uint32_t i = span.to; i-- > span.from;) {
        const Symbol *const word =
            symbol_named(&self->store->symbols, self->walk.problem->words[i]);
        string = joined(self->walk.arena, term_constant(self->walk.arena, word), string);
    }
    return string;
}

/* With `spans`, it is the form of an entry. */
static const Term *encoded(const Checker *self, const Term *form, const Span *spans) {
    budget_enter(self->walk.arena->budget);
    if (form->kind == TERM_CONSTANT && form->name->text[0] == '\0')
        return no_string(self->walk.arena);
    if (form->kind == TERM_CONSTANT && spans)
        return string_of(self, spans[form->variable]);
    Term copy = *form;
    if (term_has_left(form))
        copy.left = encoded(self, form->left, spans);
    if (term_has_right(form))
        copy.right = encoded(self, form->right, spans);
    return form->kind == TERM_PLUS ? joined(self->walk.arena, copy.left, copy.right)
                                   : term_copy_node(self->walk.arena, copy);
}

static const Term *form_of(const Checker *self, const LabelledStep *step) {
    return encoded(self, step->form, NULL);
}

static bool has_form(Checker *self, const LabelledStep *step, const Term *form) {
    const Equality equality = terms_equality(self->walk.arena, form_of(self, step), form);
    if (equality == TERMS_UNKNOWN && !self->walk.unchecked)
        self->walk.unchecked = "that a step has the form that its rule builds";
    return equality != TERMS_DIFFER;
}

static const char *entry_fault(Checker *self, const LabelledStep *step) {
    const char *const fault = entry_type_fault(&self->walk, step);
    if (fault)
        return fault;
    const Assignment *const entry = &self->walk.problem->assignments[step->number];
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

static const char *hypothesis_fault(Checker *self, const LabelledStep *step) {
    const char *const fault = assumption_fault(&self->walk, step);
    if (fault)
        return fault;
    return has_form(self, step, term_variable(self->walk.arena, step->number)) ? NULL : wrong_form;
}

/* An implication, read downwards for its elimination and upwards for its introduction. */
static const char *application_fault(Checker *self, const LabelledStep *functor,
                                     const LabelledStep *argument, const LabelledStep *result) {
    const Type *const type = functor->type;
    const bool is_under = type->kind == TYPE_UNDER;
    if (!type_is(type, SLASHES | KIND(TYPE_UNDIRECTED)) ||
        !types_equal(self->walk.arena->budget, argument->type,
                     is_under ? type->left : type->right) ||
        !types_equal(self->walk.arena->budget, result->type, is_under ? type->right : type->left))
        return wrong_types;
    if (type->kind != TYPE_UNDIRECTED && ((type->same | type->opposite) & KIND(TYPE_UNDIRECTED)))
        return "a slash is applied to what is no string";
    const Term *const f = form_of(self, functor), *const a = form_of(self, argument);
    const Term *const form = type->kind == TYPE_UNDIRECTED ? term_apply(self->walk.arena, f, a)
                             : is_under                    ? joined(self->walk.arena, a, f)
                                                           : joined(self->walk.arena, f, a);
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
    Assumption *const assumed = assumption_from(&self->walk, first, step->discharged[0]);
    if (!assumed || assumed->is_discharged)
        return "it discharges no hypothesis that is open above it";
    assumed->is_discharged = true;
    if (occurs_free(self->walk.arena->budget, assumed->step->number, step->form))
        return "its hypothesis is still in the form";
    return application_fault(self, step, assumed->step, step->premises[0]);
}

static bool is_well_formed(const Walk *walk, const LabelledStep *step) {
    (void)walk;
    return step->form && step->kind <= STEP_INTRODUCTION &&
           step->premise_count ==
               (step->kind == STEP_ELIMINATION ? 2U : step->kind == STEP_INTRODUCTION);
}

static const char *step_fault(Walk *walk, const LabelledStep *step, size_t first) {
    Checker *const self = (Checker *)walk;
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

static const char *root_fault(Walk *walk, const LabelledStep *root) {
    Checker *const self = (Checker *)walk;
    for (size_t i = 0; i < walk->assumptions.count; i++)
        if (!walk->assumptions.items[i].is_discharged)
            return "a hypothesis is never discharged";
    return has_form(self, root, string_of(self, (Span){0, walk->problem->word_count}))
               ? NULL
               : "its form is not the sentence";
}

Verdict verify_hybrid(Store *store, const Problem *problem, const LabelledStep *deduction,
                      const Term *reading) {
    Checker self = {{.arena = store->arena,
                     .problem = problem,
                     .is_well_formed = is_well_formed,
                     .step_fault = step_fault,
                     .root_fault = root_fault},
                    store,
                    NEW_ARRAY(store->arena, bool, problem->word_count)};
    return verify_labelled(&self.walk, deduction, reading);
}
