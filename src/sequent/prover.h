/* The sequent prover, as other layers see it. */
#ifndef SEQUENT_PROVER_H
#define SEQUENT_PROVER_H

#include "base/natural.h"
#include "logic/derivation.h"
#include "logic/problem.h"
#include "term/term.h"

typedef enum {
    DISCIPLINE_FOCUSED, /* strong focalization, with one place and order for independent foci */
    DISCIPLINE_STRONG,
    DISCIPLINE_WEAK,
    DISCIPLINE_UNIFORM,
    DISCIPLINE_PLAIN
} Discipline;

/* Zeroed, these are the defaults. */
typedef struct {
    Discipline discipline;
    bool positive_bias;
    const Symbol *const *bias_exceptions; /* atoms that have the other bias */
    uint32_t bias_exception_count;
    bool no_table, no_prune;
    /* Unless 0, the search pauses at the first proof that it has after so many steps, and goes on
     * when more is asked for. A proof may then be given again. A ranked search pauses, and prepares
     * its dearer bounds, no later than that. */
    uint32_t patience;
    bool ranks;              /* proofs come heaviest first, and may be given again */
    bool expects_only_count; /* proofs can still be listed, but may then cost a second search */
    bool ignore_features;    /* as if every pair of features unified; for explaining a failure */
} SearchOptions;

typedef struct Forest Forest;

/* The forest lives in the store's arena, and refers to the problem and the steps. Each rule
 * application tried adds one to *steps, which is therefore right even after a limit. The problem
 * has no modes, and ? and − only where they have rules. */
Forest *sequent_search(Store *store, const Problem *problem, const SearchOptions *options,
                       uint64_t *steps);

bool forest_has_proof(const Forest *forest);
bool forest_is_paused(const Forest *forest);
/* Finishes the search first. */
Natural forest_count(Forest *forest);
/* NULL if the search was exhaustive. Otherwise a sentence that states the bound within which
 * category variables were instantiated: there may be more proofs, and none found does not mean
 * underivable. */
const char *forest_bound(const Forest *forest);
/* NULL, or why a discipline other than the default was asked for in vain. */
const char *forest_caveat(const Forest *forest);

/* Moves to the next proof and returns its term, not normalised, or NULL after the last. The term is
 * allocated in `scratch`, which the caller may release before the next call. */
const Term *forest_next(Forest *forest, Arena *scratch);
/* Says that the current proof repeated a reading. When many have, the forest starts again and skips
 * proofs that repeat a term in a subproof; every reading still comes. Not for listing all proofs.
 */
void forest_note_repeat(Forest *forest);
/* After a limit: moves to the heaviest proof at hand, and returns its term or NULL. */
const Term *forest_best_so_far(Forest *forest, Arena *scratch);
/* NULL unless the search ranks. */
const Weighing *forest_weighing(const Forest *forest, Arena *scratch);
/* The current proof, in `store`, which may be a scratch store whose parent is the search's. */
const Derivation *forest_derivation(Forest *forest, Store *store);

/* Two atoms that a proof links and whose features do not unify. */
typedef struct {
    const Type *offered, *wanted;
    uint32_t offered_by, wanted_by; /* an Assignment, or NO_INDEX for the goal */
} Clash;

/* For a search that ignored features: the number of links of the current proof that clash, and the
 * first of them. */
uint32_t forest_clashes(Forest *forest, Store *store, Clash *first);

#endif
