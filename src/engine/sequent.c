#include "engine/engine.h"
#include "logic/brackets.h"

typedef struct {
    Search search;
    const Problem *problem;
    Forest *forest;
} SequentSearch;

static Forest *forest_of(Search *search) {
    return ((SequentSearch *)search)->forest;
}

static Search *start(const Task *task) {
    SequentSearch *const self = NEW(task->store->arena, SequentSearch);
    self->problem = task->problem;
    self->forest = sequent_search(task->store, task->problem, &task->options, task->steps);
    self->search.has_proof = forest_has_proof(self->forest);
    self->search.bound = forest_bound(self->forest);
    self->search.caveat = forest_caveat(self->forest);
    return &self->search;
}

static Natural count(Search *search) {
    const Natural proofs = forest_count(forest_of(search));
    search->bound = forest_bound(forest_of(search));
    return proofs;
}

static bool is_paused(Search *search) {
    return forest_is_paused(forest_of(search));
}

static const Term *next(Search *search, Arena *scratch) {
    const Term *const term = forest_next(forest_of(search), scratch);
    search->bound = forest_bound(forest_of(search));
    return term;
}

static const Term *best_so_far(Search *search, Arena *scratch) {
    return forest_best_so_far(forest_of(search), scratch);
}

static void note_repeat(Search *search) {
    forest_note_repeat(forest_of(search));
}

static void describe(Search *search, Store *scratch, bool in_full, Reading *reading) {
    reading->weighing = forest_weighing(forest_of(search), scratch->arena);
    if (!in_full)
        return;
    reading->derivation = forest_derivation(forest_of(search), scratch);
    const Problem *const problem = ((SequentSearch *)search)->problem;
    if (!infers_brackets(problem, problem_kinds(problem)))
        return;
    Text text = {.arena = scratch->arena};
    put_bracketed_words(&text, problem, &reading->derivation->sequent);
    const Note note = {.label = "bracketing", .text = text_string(&text)};
    reading->bracketing = note.text;
    reading->notes = COPY_ARRAY(scratch->arena, Note, &note, 1);
    reading->note_count = 1;
}

#define WITHOUT_MODES ((KIND_WITH_MODE - 1) & ~KIND(TYPE_UNDIRECTED))

const Engine sequent_engine = {
    .name = "sequent",
    .covers = {.left = WITHOUT_MODES & ~WITHOUT_LEFT_RULE, .right = WITHOUT_MODES},
    .start = start,
    .count = count,
    .is_paused = is_paused,
    .next = next,
    .best_so_far = best_so_far,
    .note_repeat = note_repeat,
    .describe = describe,
};
