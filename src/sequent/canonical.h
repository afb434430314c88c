/* One proof for each reading. Strong focalization fixes every choice but one: when to take a left
 * focus that ends by releasing types into the antecedent, as (A•B)/C does. Call that a release, and
 * the types that it leaves a group. Two conditions fix the rest.
 *
 * Place. A release comes as late as it can: no group passes whole into an unfocused premise, since
 * the release could then have been made inside that premise.
 *
 * Order. Releases that follow one another come in layers, as in Foata's normal form or a maximal
 * multifocus: each as early as the groups that it uses allow, and from left to right within a
 * layer.
 *
 * A release with ⊕, ⊔, ∃, ⟨⟩ or a unit in its group does not commute so simply, and is exempt. */
#ifndef SEQUENT_CANONICAL_H
#define SEQUENT_CANONICAL_H

#include "sequent/search.h"

/* Each of these three marks the premise for what follows. False means that the proof has a twin. */
bool admit_release(State *premise, uint32_t at);
bool admit_side_premise(State *premise);
void group_antecedent_and_pronoun(State *premise);

/* Record in the main premise which layers the current focus has drawn on. */
void note_dependencies(const Step *step, State *premises, uint32_t count);
/* The same for a boundary of the result that no consumed type borders on. */
void note_bare_boundary(const State *state, Cut cut, State *main);

void forget_layers(State *state);
void forget_groups(State *state);

#endif
