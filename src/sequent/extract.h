/* The Curry-Howard term of a proof. */
#ifndef SEQUENT_EXTRACT_H
#define SEQUENT_EXTRACT_H

#include "sequent/forest.h"

/* With the words' meanings in it. The n-th hypothesis of the proof's sequent is the variable n. */
const Term *proof_term(const Forest *forest, Arena *arena, const Proof *proof);
/* With a variable for each entry as well, and the given ones for the hypotheses. */
const Term *proof_structure(const Forest *forest, Arena *arena, const Proof *proof,
                            const uint16_t *variables);
/* Like its structure, but with () for every unit, and both branches of each ⊓R and ⊔L in a pair. */
const Term *proof_branches(const Forest *forest, Arena *arena, const Proof *proof);

/* Sets choices[w] to the Assignment of each word that the proof chooses one for. */
void proof_choices(const Forest *forest, const Proof *proof, uint32_t *choices);

#endif
