/* The forms of hybrid logic: linear λ-terms over strings. TERM_PLUS concatenates, and a constant is
 * a word, or else the empty string if its name is empty. In the form of an entry, a constant is a
 * run of words, and its `variable` is the number of the span that it covers. */
#ifndef TERM_FORM_H
#define TERM_FORM_H

#include "logic/problem.h"
#include "term/term.h"

static inline bool form_is_empty(const Term *form) {
    return form->kind == TERM_CONSTANT && form->name->text[0] == '\0';
}

const Term *empty_form(Store *store);
/* The form of an assignment, with one constant for each word of the sentence that it covers. */
const Term *assignment_form(Store *store, const Problem *problem, const Assignment *assignment);
/* The normal form, in which + associates to the left and has no empty operand. */
const Term *form_normalise(Store *store, const Term *form);

#endif
