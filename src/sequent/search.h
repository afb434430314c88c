/* What the parts of the search share. search.c tables sequents, discipline.c says which rule may
 * come next, and the rules propose premises. */
#ifndef SEQUENT_SEARCH_H
#define SEQUENT_SEARCH_H

#include "sequent/memo.h"
#include "sequent/order/order.h"
#include "sequent/order/prices.h"
#include "sequent/outline/outline.h"
#include "sequent/rank/regret.h"

#define ANY_COST (INFINITE_COST - 1)

/* What is asked of the sequent being expanded, and what has been found. The costs are regrets. */
typedef struct {
    Cost allowance;         /* no dearer proof is sought */
    Cost floor;             /* no proof is cheaper */
    Cost cheapest, missing; /* as in a Node */
    Cost in_hand; /* as the first, but of the proofs that features are not known to defeat */
    const Node *node;
    uint32_t first_infix;
    bool is_content; /* it has a proof at its floor, which will do in a hurry */
} Quest;

typedef struct {
    Node *node;   /* NULL if there is no proof within the allowance */
    Cost missing; /* as in a Node */
} Solution;

/* No proof is cheaper. */
static inline Cost floor_of_solution(Solution solution) {
    return solution.node ? solution.node->cheapest : solution.missing;
}

typedef struct Search {
    Forest *forest;
    const Problem *problem;
    SearchOptions options;
    Arena *arena, *scratch, *term_scratch;
    uint64_t *steps;
    uint64_t hurry_at;   /* from this step on, one cheapest proof of a sequent is enough */
    uint64_t give_up_at; /* from this one, a search that only hopes for a proof does no more */
    uint64_t lenient_at; /* from this one, an empty argument costs nothing */
    uint64_t bounds_met; /* it rises during any search that may have missed a proof */
    uint8_t round;       /* from 1; one more after each pause */

    Words words;
    const Cost *regrets;          /* for each Assignment; NULL unless it ranks */
    const Favourites *favourites; /* or NULL */
    struct Search *lowered;       /* a search that bounds this one, or NULL */
    struct Lowering *lowering;    /* NULL unless this is a lowered search */
    bool keeps_costs_only;
    bool is_greedy; /* a sequent is content with any proof */
    Quest quest;
    Outline *outline;      /* or NULL */
    const Order *order;    /* or NULL */
    const Prices *prices;  /* or NULL */
    uint64_t prices_at;    /* the step at which to prepare them */
    uint64_t *head_atoms;  /* for each Assignment, the goal atoms under which it may be a head */
    uint64_t *infix_atoms; /* the same, for those that infix or wrap; NULL if none does */
    ProblemKinds kinds;
    uint64_t positive_atoms;   /* at least their atom_bits */
    bool has_partial_nodes;    /* if not, the table can answer without a look at the node */
    bool tests_features_early; /* on each edge as it is found, and not only on the whole forest */
    bool has_reviewed_features;
    bool variables_are_idle; /* none occurs twice, so to match is to unify */
    bool has_stoups, infers_brackets;
    uint32_t most_domains;      /* that !C can have inferred in a sequent with a proof, */
    bool copies_use_up_domains; /* unless this holds */
    bool prunes_by_counts;
    bool
        last_balances; /* the counts are exact, so a last premise is admissible if the others are */
    bool differences_are_fragile; /* a left rule may turn a provable Γ ⇒ B into an unprovable one */

    Memo memo;
    Natural *tally;        /* if proofs are counted and no edges kept: of the node being expanded */
    struct Solver *solver; /* for constraints.c */
    Table unpacked;        /* for same_term.c */
    VECTOR(Edge) edges;    /* of the nodes being expanded */
    const Wiring **last_wirings; /* by assignment, and one more for the rest */
    VECTOR(const Type *) eigen_atoms;
} Search;

/* setup.c. The search comes with an empty forest, and lives in the store's arena. It has no order
 * and no lowered search yet. */
Search *search_new(Store *store, const Problem *problem, const Cost *regrets,
                   const SearchOptions *options, uint64_t *steps);

/* Gives it the outline test or the order test, or if it has weights, a time for its prices. */
void search_by_order(Search *search);

/* A rule about to be applied to a sequent. */
typedef struct {
    Search *search;
    const State *state;
    uint32_t at; /* the principal token of a left rule */
    Inference inference;
    Discipline discipline;
    const bool *may_head; /* for each Assignment, by the outline; or NULL */
    bool is_directed;     /* the focus cannot be interrupted, so where it must end is known */
} Step;

/* So many steps, or the patience if that is less. */
static inline uint64_t within_patience(const Search *search, uint64_t steps) {
    const uint32_t patience = search->options.patience;
    return patience > 0 && patience < steps ? patience : steps;
}

static inline bool is_lenient(const Search *search) {
    return *search->steps >= search->lenient_at;
}

static inline bool is_hurried(const Search *search) {
    return *search->steps >= search->hurry_at;
}

/* Whether the sequent being expanded needs nothing more. */
static inline bool is_cut_short(const Search *search) {
    return is_hurried(search) && (search->quest.is_content || *search->steps >= search->give_up_at);
}

/* The most that another proof of the sequent being expanded may cost. */
static inline Cost allowance_of(const Search *search) {
    const Quest *const quest = &search->quest;
    return quest->in_hand <= quest->allowance && is_hurried(search) ? quest->in_hand - 1
                                                                    : quest->allowance;
}

/* Proofs may be missing, for the reason given. */
static inline void note_bound(Search *search, const char *bound) {
    search->bounds_met++;
    if (!search->forest->bound)
        search->forest->bound = bound;
}

static inline void note_missing(Search *search, Cost cost) {
    search->quest.missing = cheaper(search->quest.missing, cost);
}

static inline Cost regret_of(const Search *search, uint32_t assignment) {
    return search->regrets && assignment != NO_INDEX ? search->regrets[assignment] : 0;
}

/* A sequent's proofs within an allowance, and maybe more. It has none if the search is cut short.
 */
Solution solve_within(Search *search, const State *state, Cost floor, Cost allowance);
/* For a premise that has all the words of the sequent being expanded. */
Node *solve(Search *search, const State *state);
/* With all its proofs at any cost, even in a hurry. */
Node *solve_fully(Search *search, const State *state);
/* What the table or the order says of a premise without a search. The table remembers that too. */
Cost floor_at_sight(Search *search, const State *state);

/* premises.c. Counts a step, prunes, lets the discipline place the focus, and concludes. May change
 * the premises. */
void attempt(const Step *step, State *premises, uint32_t count);
/* The same for premises that have their share of the conclusion's floats. */
void attempt_as_given(const Step *step, State *premises, uint32_t count);
/* The same for the two premises of an additive. */
void attempt_branches(const Step *step, State premises[2]);
/* Adds an edge to the node being expanded if the premises have proofs. */
void conclude(const Step *step, const State *premises, uint32_t count);
/* The same with no regard to what a lowered search adds. */
void solve_premises(const Step *step, const State *premises, uint32_t count);
void add_edge(const Step *step, const State *premises, Node *const *nodes, uint32_t count);
/* False if the counts or Lambek's restriction rule the sequent out. */
bool is_admissible(const Search *search, const State *state);

/* rank/allowance.c. No proof of a sequent is cheaper. Above the allowance, a rough bound will do.
 */
Cost floor_of(Search *search, const State *state, Cost allowance);
/* As solve_premises, for a search that ranks or has a lowered one. */
void share_allowance(const Step *step, const State *premises, uint32_t count);
Cost cost_of_edge(const Step *step, const State *premises, Node *const *nodes, uint32_t count);

/* For a node made outside solve: prepare it for its rules, which returns the quest that it
 * interrupts, and then give it the edges from `first` on. */
Quest open_node(Search *search, Node *node, Cost floor, Cost allowance);
void close_node(Search *search, Node *node, size_t first, const Quest *outer);

/* early.c: as solve_within, under each choice of early entries from the Assignment `next` on. */
Solution choose_early_entries(Search *search, const State *state, uint32_t next, Cost allowance);

/* count.c: adds the product of the premises' counts to a sum. */
void add_proofs(Arena *arena, Natural *sum, Node *const *premises, uint32_t count);

/* discipline.c */
bool has_reversible_rule(const State *state);
void expand(Search *search, const State *state);
void place_focus(const Step *step, State *premises, uint32_t count);
/* The Spine steps that can follow once a focus has reached this type; all of them if it may end
 * open. */
unsigned spine_from(const Step *step, const Type *type);

/* The rules, one for the goal and one for the token at step->at. */
void apply_right_rule(Step *step);
void apply_left_rule(Step *step);
void structure_left(Step *step);
void bracket_right(Step *step);
void antibracket_left(Step *step);
void antibracket_right(const Step *step);
void anaphor_right(Step *step);
void anaphor_left(Step *step);
void category_quantifier_rule(Step *step);
/* Premises that differ from the conclusion in one type. */
State replace_principal(const Step *step, const Type *type);
State same_antecedent(const Step *step, const Type *goal);

#endif
