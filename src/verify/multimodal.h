/* Verifies a natural deduction whose steps are labelled with trees. */
#ifndef VERIFY_MULTIMODAL_H
#define VERIFY_MULTIMODAL_H

#include "logic/labelled.h"
#include "verify/verify.h"

/* Whether it proves an instance of the problem, and has the reading as its term. */
Verdict verify_multimodal(Arena *arena, const Problem *problem, bool non_associative,
                          const LabelledStep *deduction, const struct Term *reading);

#endif
