/* The interpreter's table, for its own files.
 *
 * A call is an atom with the hypotheses that it may use. Its answers say which of them were used,
 * and the caller offers the rest to its next goal: no context is ever split by guessing. A clause
 * that waits for the answers of a call is a state. States and answers are the nodes of a packed
 * forest, which has cycles if there are infinitely many proofs. */
#ifndef CLAUSES_SOLVER_H
#define CLAUSES_SOLVER_H

#include "clauses/groupoid.h"
#include "clauses/solve.h"

typedef struct {
    const Clause *clause;
    Side side; /* of the words; later hypotheses stand further out */
    bool is_unanchored;
} Hypothesis;

typedef struct Call {
    TableLink link;
    const Literal *atom; /* for its predicate and arity */
    Span window;         /* the words that it may use, in an ordered program */
    uint32_t hypothesis_count;
    const Hypothesis *hypotheses;
    Frozen terms; /* the shared variables, the arguments, and each hypothesis's parameters */
    uint32_t eigenvariable_limit;
    struct Node *answers, *waiting;
} Call;

/* The clause that a call was resolved with: a resource, or else one of the call's hypotheses. */
typedef struct {
    const Resource *resource;
    uint32_t hypothesis;
} Choice;

/* One way to a node: from a state by an answer to its call, or else straight from a choice. */
typedef struct Edge {
    struct Edge *next;
    struct Node *state;
    union {
        struct Node *answer;
        const Choice *choice;
    };
} Edge;

/* A node with no callee is an answer. */
typedef struct Node {
    TableLink link;
    Call *call;
    const Choice *choice; /* of a state */
    uint32_t counter;     /* the instruction at which a state waits */
    uint32_t visit;       /* for proofs.c */
    uint64_t used;
    const Structure *stack;
    Frozen bindings; /* of the call's variables, then of a state's slots that are still needed */
    Edge *edges;
    struct Node *next; /* among the answers of a call, or the states that wait for it */

    Call *callee;
    const uint32_t *links; /* for each variable of the callee, its number in the bindings */
    /* For each hypothesis of the callee, its place here: the call's come first, then those of the
     * enclosing implications, from the outermost. */
    const uint8_t *offered;
} Node;

/* A clause while it runs. */
typedef struct {
    Call *call;
    const Choice *choice;
    const Clause *clause;
    uint32_t counter;
    uint64_t used;
    const Structure *stack;
    Cell **variables, **slots;
} Frame;

typedef struct {
    SolverObserver *observer; /* or NULL */
    VECTOR(const Call *) calls;
    VECTOR(const Node *) nodes; /* that each step came to, or NULL */
} Log;

typedef struct {
    Store *store;
    Arena *arena, *scratch;
    const Program *program;
    Unifier unifier;
    Freezer freezer;
    Groupoid groupoid;
    Table index, calls, nodes;
    VECTOR(Call *) new_calls;
    VECTOR(Node *) new_nodes;
    VECTOR(Glyph) eigenvariables;
    Call *query;
    uint32_t most_unanchored;
    Bounds met;
    uint64_t *steps;
    Log log;
} Solver;

static inline const Clause *chosen_clause(const Call *call, const Choice *choice) {
    return choice->resource ? choice->resource->clause
                            : call->hypotheses[choice->hypothesis].clause;
}

static inline bool same_predicate(const Literal *a, const Literal *b) {
    return a->predicate == b->predicate && a->arity == b->arity && a->is_fact == b->is_fact;
}

/* The terms of a call, given the values of its variables. */
typedef struct {
    Cell **shared, **arguments;
    Cell **parameters[MOST_HYPOTHESES];
} CallTerms;

void call_thaw(Solver *solver, const Call *call, Cell **variables, CallTerms *terms);
/* NULL if it is beyond a bound. */
Call *call_of_query(Solver *solver);
/* Finds or makes the call for the atom at which a frame has stopped, and fills in what a state
 * knows of it. The freezer holds the state's bindings. */
Setback call_from(Solver *solver, const Frame *frame, Node *state);

/* For when there is an observer. The step has either a setback or a node. */
void log_step(Solver *solver, const Call *call, Edge edge, Setback setback, const Node *node);

typedef VECTOR(Choice) Choices;

/* The resources whose heads may match an atom, by whether they fix the position that it knows. */
typedef struct {
    Choices fixed, open;
} Matches;

void index_add(Table *index, Arena *arena, const Resource *resource);
Matches index_find(const Table *index, const Literal *atom, Cell *const *arguments);

Proofs *proofs_of(Arena *arena, Node *root, Bounds met);

#endif
