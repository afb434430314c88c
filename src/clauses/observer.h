/* What the interpreter tells of its search, a step at a time. Calls and steps count from 1. */
#ifndef CLAUSES_OBSERVER_H
#define CLAUSES_OBSERVER_H

#include "clauses/instance.h"

/* Why a step leads nowhere. */
typedef enum {
    SETBACK_NONE,
    SETBACK_NO_CLAUSE,
    SETBACK_HEAD,      /* it does not unify with the call */
    SETBACK_UNUSED,    /* a hypothesis */
    SETBACK_ESCAPE,    /* of the new position of a hypothesis from its scope */
    SETBACK_EMPTY,     /* an antecedent */
    SETBACK_WITHDRAW,  /* the hypothesis is not at the edge of the structure */
    SETBACK_STRUCTURE, /* a join that buries a hypothesis, or crosses brackets */
    SETBACK_NO_WORDS,  /* the next call would end before it begins */
    SETBACK_BOUND      /* on the hypotheses of the next call */
} Setback;

/* A call with the hypotheses that it may use, or an answer with those that it has used. Its cells
 * are its own. */
typedef struct {
    uint32_t number;     /* of the call; 0 for the query */
    const Literal *atom; /* for its predicate, and the names of its variables */
    Cell *const *arguments;
    Span window;
    uint32_t hypothesis_count;
    const Instance *const *hypotheses;
} Question;

typedef struct {
    uint32_t number;
    Question call;

    /* It resolves the call with one of these, or resumes the clause of one step with the answer of
     * another. */
    const Resource *resource;
    const Instance *hypothesis;
    uint32_t resumed, answered;

    /* Unless it fails, it comes to an answer or else to a call. */
    Setback setback;
    bool is_answer, is_new_call;
    Question result;
    uint32_t assumed;  /* the hypotheses that it adds on the way */
    uint32_t repeated; /* an earlier step that came to the same, or 0 */
} SolverStep;

/* The first member of a record of the observer's own. */
typedef struct SolverObserver {
    /* False if it wants no more. */
    bool (*see_step)(struct SolverObserver *observer, Arena *scratch, const Program *program,
                     const SolverStep *step);
    /* Before a new search, with a wider bound on hypotheses. */
    void (*see_restart)(struct SolverObserver *observer, Arena *scratch, uint32_t most_unanchored);
} SolverObserver;

#endif
