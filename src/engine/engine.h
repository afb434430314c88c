/* What every engine offers. Each has an adapter in this folder, which defines one Engine. */
#ifndef ENGINE_ENGINE_H
#define ENGINE_ENGINE_H

#include "engine/reading.h"
#include "sequent/prover.h"

struct Program;
struct Net;
struct Execution;

/* Whoever wants to see how an engine works: the first member of a record of their own. All but the
 * first are NULL unless a trace is wanted. They are called within `start` and `trace`. */
typedef struct Watcher {
    /* Before the clauses are run. `words` is NULL under an abstract categorial grammar. */
    void (*see_program)(struct Watcher *watcher, const struct Program *program,
                        const char *const *words, bool has_structure);
    /* A net with the moves that led to it, or else an attempt that failed, which is NULL if no
     * entries cover the words. */
    void (*see_moves)(struct Watcher *watcher, Arena *scratch, const struct Net *net,
                      bool has_failed);
    /* A proof of that program. */
    void (*see_execution)(struct Watcher *watcher, Arena *scratch, struct Execution *execution);
    struct ChartObserver *chart;
    struct SolverObserver *solver;
    struct ModalObserver *modal;
} Watcher;

/* One input, and the settings that bear on its search. It lasts as long as the search. */
typedef struct {
    Store *store;                 /* the input's own; the search lives in its arena */
    const Problem *problem;       /* NULL under an abstract categorial grammar */
    const struct AcgProblem *acg; /* in its place */
    KindSet grammar_kinds;        /* of all the lexicon's entries */
    SearchOptions options;
    bool non_associative; /* the calculus is NL */
    uint32_t stack_bound; /* of the shift-reduce parser; 0 for none */
    Watcher *watcher;     /* or NULL */
    uint64_t *steps;      /* one more for each rule application tried */
} Task;

/* Whether the grouping of the words matters, so that it is shown and brackets constrain it. */
static inline bool problem_has_structure(const Problem *problem, bool non_associative) {
    return non_associative || problem->mode_count > 0 || problem->postulate_count > 0;
}

/* The first member of an adapter's own record, to which the adapter casts it back. */
typedef struct {
    bool has_proof;
    /* NULL if the search is exhaustive, else a sentence that states its bound. `next` may set it.
     */
    const char *bound;
    const char *caveat; /* NULL, or a sentence that says which setting had to give way */
    bool is_endless;    /* there are infinitely many proofs, so `count` is not called */
} Search;

typedef struct {
    const char *name; /* as in --engine */
    /* The kinds that it covers on each side of the arrow. Any other is refused by name, and
     * likewise separators and brackets in the input unless ↑ or ⟨⟩ is covered. */
    ProblemKinds covers;
    /* May be NULL. Any further reason, as a sentence, why it cannot take the task; or NULL. */
    const char *(*refusal)(const Task *task);
    /* Searches until it knows whether there is a proof. */
    Search *(*start)(const Task *task);
    /* Of all proofs. It may be called before, between or after calls of `next`. */
    Natural (*count)(Search *search);
    /* May be NULL. Whether `count` would first have to go on with a long search. */
    bool (*is_paused)(Search *search);
    /* Moves to the next proof, and returns its term, not normalised, or NULL after the last.
     * `scratch` is released before the next call. */
    const Term *(*next)(Search *search, Arena *scratch);
    /* NULL unless the engine can rank: under options.ranks, `next` then gives the heaviest proof
     * first. This is for after a limit has stopped `next`, and does no search. It moves to the
     * heaviest proof that is at hand, which need not be the next in rank and may have been given
     * already, and returns its term as `next` does; or NULL. */
    const Term *(*best_so_far)(Search *search, Arena *scratch);
    /* May be NULL. Says that the current proof repeated a reading. */
    void (*note_repeat)(Search *search);
    /* Adds to a reading, which has its normal term, what the engine knows of the current proof:
     * notes always, and the derivation or net if `in_full`. The parent of `scratch` is the store of
     * the task. */
    void (*describe)(Search *search, Store *scratch, bool in_full, Reading *reading);
    /* May be NULL. Shows the current proof to a watcher who wants a trace. */
    void (*trace)(Search *search, Store *scratch);
} Engine;

extern const Engine sequent_engine, nets_engine, chart_engine, clauses_engine, multimodal_engine,
    hybrid_engine, acg_engine, realization_engine;

/* To users they are one. */
static inline bool is_clauses_engine(const Engine *engine) {
    return engine == &clauses_engine || engine == &multimodal_engine;
}

static inline bool engine_covers(const Engine *engine, ProblemKinds kinds) {
    return !(kinds.left & ~engine->covers.left) && !(kinds.right & ~engine->covers.right);
}

#endif
