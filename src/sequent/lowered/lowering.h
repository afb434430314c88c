/* A ⇒ (B↑A)↓B is a theorem. So by cut, a sequent that has a proof still has one with A in place of
 * such an infix, and with the same entries. That lowered sequent is the same whichever infixes have
 * taken scope, so it has no 2ⁿ subsets of them to search. Each step here can only let more pass. */
#ifndef SEQUENT_LOWERED_LOWERING_H
#define SEQUENT_LOWERED_LOWERING_H

#include "logic/problem.h"
#include "sequent/lowered/blur.h"
#include "sequent/state.h"

/* What a lowered entry is. Its host is the atom that its B ends in, if that has one of these bits.
 */
enum {
    MOST_HOSTS = 4,
    ROLE_HOSTS = (1 << MOST_HOSTS) - 1,
    ROLE_INFIX = 1 << MOST_HOSTS,
    ROLE_VANISHES = ROLE_INFIX << 1,      /* its A is I, so its phrase may be skipped */
    ROLE_REFEATURES = ROLE_VANISHES << 1, /* its two Bs may differ in features */
    ROLE_FOLLOWS = ROLE_REFEATURES << 1,  /* it vanishes, and need not be first in its phrase */
    ROLE_BITS = MOST_HOSTS + 4,           /* those that roles_in reports */
    ROLE_IS_ATOMIC = 1 << ROLE_BITS /* so is its A, and its phrase is then the whole sequent */
};

typedef enum {
    LOWER_FOR_BOUNDS, /* all feature variables become one, so that more sequents are shared */
    LOWER_FOR_FOREST  /* they stay, for constraints.c */
} Purpose;

typedef struct Lowering {
    Store *store;
    Purpose purpose;
    bool
        spells_out; /* defined connectives, so that their gaps may float and their phrases vanish */
    /* B|A is lowered to B, which by cut is sound unless a rule looks at the antecedent. */
    bool frees_pronouns;
    Blur blur;
    Problem problem;     /* its Assignments stand for those of the original, one by one */
    const Type *nothing; /* the atom that I is lowered to, or NULL if it cannot be */
    uint16_t *roles;     /* for each Assignment */
    unsigned all_roles;
    uint32_t host_count;
    const Atom *hosts[MOST_HOSTS];
    const Type *refeatured[MOST_HOSTS]; /* a host with any features, or NULL */
    uint32_t *next_with[ROLE_BITS];     /* for each word, the first from it on with that role */
    Table types;
} Lowering;

/* How many words have an entry that could make the search exponential, and that is lowered. */
uint32_t words_to_lower(const Problem *problem);
/* NULL if lowering is not sound for this problem. */
Lowering *lowering_new(Store *store, const Problem *problem, ProblemKinds kinds, Purpose purpose);
/* A sequent of the original problem, with no focus. */
State lower_state(Lowering *lowering, Arena *arena, const State *state);

/* Those of the entries that begin among a sequent's words, and of its types. */
unsigned roles_in(const Lowering *lowering, const State *state);
/* The bit of the host that a goal is, or 0. */
unsigned host_bit(const Lowering *lowering, const Type *goal);

#endif
