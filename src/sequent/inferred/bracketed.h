/* Putting the inferred brackets of a proof into its derivation. */
#ifndef SEQUENT_INFERRED_BRACKETED_H
#define SEQUENT_INFERRED_BRACKETED_H

#include "sequent/instance.h"

/* For a step whose premises have theirs: gives its conclusion its inferred brackets and its stoups,
 * and puts below it the !Cs that are due. */
const Derivation *with_inferred_brackets(Unfolder *unfolder, const Instance *instance,
                                         Derivation *step);
/* A term that spells out the brackets and the copies of a sequent. */
const Term *bracketing_term(Arena *arena, const Copies *copies, const Sequent *row);

#endif
