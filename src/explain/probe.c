/* Searches on the side, within bounds. */
#include "explain/inquiry.h"

/* The bounds count work, not time, so that an input gets the same reasons on every machine. Search
 * is tabled, so a probe's memory grows with its steps. */
enum { STEPS_BEFORE_ANY_PROOF_WILL_DO = 1000 };
enum { MOST_PROBES = 3000, MOST_STEPS = 100000, MOST_PROBE_BYTES = 4 << 20 };

Inquiry inquiry_begin(const Failure *failure, Reasons *reasons) {
    const Engine *const engine = failure->engine;
    const Task *const task = failure->task;
    return (Inquiry){.engine = engine,
                     .task = task,
                     .problem = task->problem,
                     .lexicon = failure->lexicon,
                     .write_type = failure->write_type,
                     .writer_context = failure->writer_context,
                     .writes_all_features = failure->writes_all_features,
                     .reasons = reasons,
                     .store = task->store,
                     .is_associative = !is_clauses_engine(engine) ||
                                       !problem_has_structure(task->problem, task->non_associative),
                     .probe_store.arena = arena_child(task->store->arena)};
}

/* The task's own discipline might be a slow one, and all give the same answer. */
SearchOptions probe_options(ProbeKind kind) {
    return (SearchOptions){.patience = STEPS_BEFORE_ANY_PROOF_WILL_DO,
                           .ignore_features = kind == PROBE_WITHOUT_FEATURES};
}

static bool search(Inquiry *inquiry, const Problem *problem, ProbeKind kind) {
    Store *const store = &inquiry->probe_store;
    const SearchOptions options = probe_options(kind);
    if (kind != PROBE_AS_ASKED || inquiry->is_associative) {
        if (!engine_covers(&sequent_engine, problem_kinds(problem)))
            return false;
        inquiry->forest = sequent_search(store, problem, &options, &inquiry->steps);
        const bool has_proof = forest_has_proof(inquiry->forest);
        inquiry->has_given_up |=
            !has_proof && forest_bound(inquiry->forest) && problem_may_contract(problem);
        return has_proof;
    }
    const Engine *const engine = inquiry->engine;
    const Task task = {.store = store,
                       .problem = problem,
                       .non_associative = inquiry->task->non_associative,
                       .steps = &inquiry->steps};
    if (!engine_covers(engine, problem_kinds(problem)) ||
        (engine->refusal && engine->refusal(&task)))
        return false;
    return engine->start(&task)->has_proof;
}

typedef struct {
    Venture venture;
    Inquiry *inquiry;
    const Problem *problem;
    ProbeKind kind;
    bool has_proof;
} Probe;

static void run_probe(Venture *venture) {
    Probe *const self = (Probe *)venture;
    self->has_proof = search(self->inquiry, self->problem, self->kind);
}

bool inquiry_may_probe(Inquiry *inquiry) {
    const bool may = inquiry->probes < MOST_PROBES && inquiry->steps < MOST_STEPS;
    inquiry->has_given_up |= !may;
    return may;
}

bool probe(Inquiry *inquiry, const Problem *problem, ProbeKind kind) {
    if (!inquiry_may_probe(inquiry))
        return false;
    inquiry->probes++;
    Arena *const arena = inquiry->probe_store.arena;
    arena_reset(arena);
    store_init(&inquiry->probe_store, arena, inquiry->store);
    inquiry->forest = NULL;
    Probe self = {{run_probe, MOST_PROBE_BYTES}, inquiry, problem, kind, false};
    if (!budget_try(arena->budget, &self.venture)) {
        inquiry->has_given_up = true;
        arena_reset(arena);
    }
    return self.has_proof;
}

const Type *proved_goal(Inquiry *inquiry, const Problem *problem) {
    if (!inquiry->forest || problem->goal->free_limit == 0)
        return problem->goal;
    forest_next(inquiry->forest, inquiry->probe_store.arena);
    return forest_derivation(inquiry->forest, &inquiry->probe_store)->sequent.goal;
}
