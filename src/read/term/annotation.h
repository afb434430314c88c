/* The types of bound variables. Terms are untyped, so these are passed over. */
#ifndef READ_TERM_ANNOTATION_H
#define READ_TERM_ANNOTATION_H

#include "read/term/state.h"

/* D, De, D_e or Dₑ. */
bool name_is_domain(Name name);

/* Passes what follows the innermost binder's variable, if that is one of :e, ^e, ⟨e,t⟩, ∈ D and
 * : x ∈ D. The variable may be enclosed, as in λ(x:e) and (∀x:e). */
void pass_annotation(TermReader *reader, TermKind binder, bool is_enclosed);

#endif
