/* What a search of a lowered problem has beyond the usual rules, and what it is asked. */
#ifndef SEQUENT_LOWERED_SEARCH_H
#define SEQUENT_LOWERED_SEARCH_H

#include "sequent/lowered/lowering.h"
#include "sequent/search.h"

/* For a sequent of the original problem: the least regret of a lowered proof, or a bound above the
 * allowance. */
Cost lowered_floor(Search *lowered, const State *state, Cost allowance);
/* The Assignment that must take scope first if that proof is to be had, or NO_INDEX. */
uint32_t lowered_first_infix(Search *lowered, const State *state, Cost allowance);
/* A lowered sequent at the root of a proof. */
State with_own_host(const Lowering *lowering, State state);

/* An infix needs a sequent below it to take scope over. */
static inline bool is_hosted(const Lowering *lowering, const State *state, uint32_t assignment) {
    return !(lowering->roles[assignment] & ROLE_HOSTS & ~state->hosts);
}

/* The same, and its phrase must have no hypothesis that is bound above that sequent. */
bool may_take_scope(const Lowering *lowering, const State *state, uint32_t assignment);

/* A bound from a sequent that is no harder, and that more sequents share; or 0. */
Cost floor_of_easier(Search *search, const State *state, Cost allowance);
void expand_lowered(Search *search, const State *state);
void conclude_lowered(const Step *step, const State *premises, uint32_t count);
uint32_t first_infix_of_edge(const Step *step, const State *premises, Node *const *nodes,
                             uint32_t count);

/* floats.c. In place of ⊙R; false if the goal is no medial gap that can float. */
bool float_gap(const Step *step);
/* Attempts a rule with each division of the conclusion's floats among its premises. */
void share_floats(const Step *step, State *premises, uint32_t count);
/* The same sequent with an atom that breaks its words floating; false if it has none. */
bool float_medial_atom(Search *search, const State *state, State *floated);
bool float_is_goal(const Search *search, const State *state);

#endif
