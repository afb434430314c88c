#include "term/form.h"

#include "term/normal.h"

const Term *empty_form(Store *store) {
    return term_constant(store->arena, symbol_named(&store->symbols, ""));
}

/* `start` is NULL for nothing. */
static const Term *followed_by(Arena *arena, const Term *start, const Term *last) {
    return start ? term_make(arena, TERM_PLUS, start, last) : last;
}

static const Term *form_of_span(Store *store, const Problem *problem, Span span) {
    const Term *form = NULL;
    for (uint32_t i = span.from; i < span.to; i++) {
        const Symbol *const word = symbol_named(&store->symbols, problem->words[i]);
        form = followed_by(store->arena, form, term_constant(store->arena, word));
    }
    return form;
}

static const Term *with_words(Store *store, const Problem *problem, const Span *spans,
                              const Term *form) {
    budget_enter(store->arena->budget);
    if (form->kind == TERM_CONSTANT && !form_is_empty(form))
        return form_of_span(store, problem, spans[form->variable]);
    Term copy = *form;
    if (term_has_left(form))
        copy.left = with_words(store, problem, spans, form->left);
    if (term_has_right(form))
        copy.right = with_words(store, problem, spans, form->right);
    return term_copy_node(store->arena, copy);
}

const Term *assignment_form(Store *store, const Problem *problem, const Assignment *assignment) {
    return assignment->form ? with_words(store, problem, assignment->spans, assignment->form)
                            : form_of_span(store, problem, assignment->spans[0]);
}

static const Term *flattened(Store *store, const Term *form);

static const Term *append(Store *store, const Term *start, const Term *form) {
    budget_enter(store->arena->budget);
    if (form->kind == TERM_PLUS)
        return append(store, append(store, start, form->left), form->right);
    if (form_is_empty(form))
        return start;
    Term copy = *form;
    if (term_has_left(form))
        copy.left = flattened(store, form->left);
    if (term_has_right(form))
        copy.right = flattened(store, form->right);
    return followed_by(store->arena, start, term_copy_node(store->arena, copy));
}

static const Term *flattened(Store *store, const Term *form) {
    const Term *const flat = append(store, NULL, form);
    return flat ? flat : empty_form(store);
}

/* Dropping an empty string may leave an η-redex, as in λx.p(x + ""). */
const Term *form_normalise(Store *store, const Term *form) {
    return term_normalise(store->arena, flattened(store, term_normalise(store->arena, form)));
}
