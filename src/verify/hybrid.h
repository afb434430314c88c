/* Verifies a natural deduction whose steps are labelled with λ-terms over strings. */
#ifndef VERIFY_HYBRID_H
#define VERIFY_HYBRID_H

#include "logic/labelled.h"
#include "verify/verify.h"

/* Whether it proves an instance of the goal with the sentence as its form, and has the reading as
 * its term. */
Verdict verify_hybrid(Store *store, const Problem *problem, const LabelledStep *deduction,
                      const struct Term *reading);

#endif
