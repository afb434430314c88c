/* What the parts of the search share. search.c tables sequents, discipline.c says which rule may
 * come next, and the rules propose premises. */
#ifndef SEQUENT_SEARCH_H
#define SEQUENT_SEARCH_H

#include "sequent/memo.h"
#include "sequent/order.h"

typedef struct Search {
    Forest *forest;
    const Problem *problem;
    SearchOptions options;
    Arena *arena, *scratch, *term_scratch;
    uint64_t *steps;
    uint64_t hurry_at;   /* from this step on, one proof of a sequent is enough */
    uint64_t bounds_met; /* it rises during any search that may have missed a proof */
    uint8_t round;       /* from 1; one more after each pause */

    Words words;
    const Order *order;    /* or NULL */
    uint64_t *head_atoms;  /* for each Assignment, the goal atoms under which it may be a head */
    uint64_t *infix_atoms; /* the same, for those that infix or wrap; NULL if none does */
    ProblemKinds kinds;
    uint64_t positive_atoms; /* at least their atom_bits */
    bool has_hurried;
    bool prunes_by_counts;
    bool differences_are_fragile; /* a left rule may turn a provable Γ ⇒ B into an unprovable one */

    Memo memo;
    Natural *tally;     /* if proofs are counted and no edges kept: of the node being expanded */
    Table unpacked;     /* for same_term.c */
    VECTOR(Edge) edges; /* of the nodes being expanded */
    const Wiring **last_wirings; /* by assignment, and one more for the rest */
    VECTOR(const Type *) eigen_atoms;
} Search;

/* A rule about to be applied to a sequent. */
typedef struct {
    Search *search;
    const State *state;
    uint32_t at; /* the principal token of a left rule */
    Inference inference;
    Discipline discipline;
    bool is_directed; /* the focus cannot be interrupted, so where it must end is known */
} Step;

static inline bool is_hurried(const Search *search) {
    return *search->steps >= search->hurry_at;
}

/* Whether a sequent under way has a proof that will do, so that all above it is given up. */
static inline bool is_cut_short(const Search *search) {
    return is_hurried(search) && search->edges.count > 0;
}

/* The node of a sequent, or NULL if it has no proof or the search is cut short. */
Node *solve(Search *search, const State *state);
/* With all its proofs, even in a hurry. */
Node *solve_fully(Search *search, const State *state);
/* Counts a step, prunes, lets the discipline place the focus, and concludes. May change the
 * premises. */
void attempt(const Step *step, State *premises, uint32_t count);
/* The same for the two premises of an additive. */
void attempt_branches(const Step *step, State premises[2]);
/* Adds an edge to the node being expanded if the premises have proofs. */
void conclude(const Step *step, const State *premises, uint32_t count);
void add_edge(const Step *step, const State *premises, Node *const *nodes, uint32_t count);
/* False if the counts or Lambek's restriction rule the sequent out. */
bool is_admissible(const Search *search, const State *state);

/* For a node made outside solve: prepare it for its rules, then give it the edges from `first` on.
 */
void number_hypotheses(Search *search, Node *node);
void take_edges(Search *search, Node *node, size_t first);

/* early.c: as solve, under each choice of early entries from the Assignment `next` on. */
Node *choose_early_entries(Search *search, const State *state, uint32_t next);

/* count.c: adds the product of the premises' counts to a sum. */
void add_proofs(Arena *arena, Natural *sum, Node *const *premises, uint32_t count);

/* discipline.c */
void index_heads(Search *search);
void expand(Search *search, const State *state);
void place_focus(const Step *step, State *premises, uint32_t count);
/* The Spine steps that can follow once a focus has reached this type; all of them if it may end
 * open. */
unsigned spine_from(const Step *step, const Type *type);

/* The rules, one for the goal and one for the token at step->at. */
void apply_right_rule(Step *step);
void apply_left_rule(Step *step);
void anaphor_right(Step *step);
void anaphor_left(Step *step);
void category_quantifier_rule(Step *step);
/* Premises that differ from the conclusion in one type. */
State replace_principal(const Step *step, const Type *type);
State same_antecedent(const Step *step, const Type *goal);

#endif
