/* The forms of hybrid logic, as a lexicon has them: `λp.(p(John) + left)`. */
#ifndef PRINT_FORM_H
#define PRINT_FORM_H

#include "print/markup.h"

/* The form is normal, and its free variable n is called `names[n]`. Bound ones are p, q, r, p1, ...
 * In JSON every word is in quotes; elsewhere, only one that might be taken for something else. */
void markup_form(const Pen *pen, const Term *form, const Symbol *const *names);

#endif
