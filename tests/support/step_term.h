/* The term of one inference, from those of its premises. */
#ifndef TESTS_STEP_TERM_H
#define TESTS_STEP_TERM_H

#include "term/term.h"
#include "verify/inference.h"

/* Each term is closed: a function of the meanings of its sequent's types, from the left. The label
 * of each type of the conclusion is its place. The result is normal, or NULL if the premises of ⊓R
 * or ⊔L differ. */
const Term *step_term(Arena *arena, Sequent conclusion, const Inference *inference,
                      const Term *const premise_terms[2]);

#endif
