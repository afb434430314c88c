/* An exception pairs some values with a pattern that they must not come to match. That is how −R
 * speaks of features that are not yet known. There are endless constants, so a variable that is
 * never settled can avoid every pattern. */
#ifndef SEQUENT_EXCEPTION_H
#define SEQUENT_EXCEPTION_H

#include "sequent/slots.h"

Cell *exception_make(Unifier *unifier, Cells values, Cells pattern);

/* Makes the values match the pattern, if they can. */
bool exception_enforce(Unifier *unifier, const Cell *exception);

typedef enum { EXCEPTION_APPLIES, EXCEPTION_MAY_APPLY, EXCEPTION_CANNOT_APPLY } Outlook;

/* Only the variables in `slots` may still be settled. */
Outlook exception_outlook(Unifier *unifier, const Cell *exception, Cells slots);

/* Whether it is still a variable, and none of the slots holds it. */
bool is_private_variable(Unifier *unifier, Cell *variable, Cells slots);

#endif
