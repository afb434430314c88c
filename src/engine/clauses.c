#include "engine/clauses.h"

#include "clauses/execution.h"
#include "clauses/lambek.h"
#include "logic/brackets.h"

static const char *bound_text(Arena *arena, Bounds met, bool is_hybrid) {
    Text text = {.arena = arena};
    if (met.unanchored)
        text_format(&text,
                    "the grammar is neither lexicalised nor of second order, and the search "
                    "allowed at most %u open hypothes%s from entries without words",
                    (unsigned)met.unanchored, met.unanchored == 1 ? "is" : "es");
    if (met.hypotheses)
        text_format(
            &text, "%sthe clauses engine holds at most %u hypotheses at once, and %s counts as one",
            met.unanchored ? "; " : "", (unsigned)met.hypotheses,
            is_hybrid ? "each higher-order entry with ↾"
                      : "under an abstract categorial grammar each word of a higher-order entry");
    return text.length > 0 ? text_string(&text) : NULL;
}

ClauseSearch *clause_search_start(const Task *task, const Program *program) {
    const Problem *const problem = task->problem;
    if (task->watcher)
        task->watcher->see_program(task->watcher, program, problem ? problem->words : NULL,
                                   problem && !program->is_hybrid &&
                                       problem_has_structure(problem, task->non_associative));
    ClauseSearch *const search = NEW(task->store->arena, ClauseSearch);
    search->task = task;
    search->program = program;
    search->proofs = clauses_solve(task->store, program, task->steps,
                                   task->watcher ? task->watcher->solver : NULL);
    search->search.has_proof = proofs_exist(search->proofs);
    search->search.bound =
        bound_text(task->store->arena, proofs_bounds(search->proofs), program->is_hybrid);
    return search;
}

Natural clause_search_count(Search *search) {
    return proofs_count(((ClauseSearch *)search)->proofs);
}

const Term *clause_search_next(Search *base, Arena *scratch) {
    ClauseSearch *const search = (ClauseSearch *)base;
    search->current = proofs_next(search->proofs, scratch);
    return search->current ? resolution_term(scratch, search->current) : NULL;
}

void clause_search_trace(Search *base, Store *scratch) {
    const ClauseSearch *const search = (ClauseSearch *)base;
    Watcher *const watcher = search->task->watcher;
    watcher->see_execution(watcher, scratch->arena,
                           execution_of(scratch->arena, search->program, search->current));
}

void note_bracketing(Arena *arena, Reading *reading, const char *bracketing) {
    const Note note = {.label = "bracketing", .text = bracketing};
    reading->bracketing = bracketing;
    reading->notes = COPY_ARRAY(arena, Note, &note, 1);
    reading->note_count = 1;
}

static Search *start(const Task *task) {
    const Program *const program =
        lambek_compile(task->store, task->problem, task->non_associative);
    return &clause_search_start(task, program)->search;
}

/* Brackets here only choose among proofs. They are no bracketed domains, and so no rule of the
 * derivation meets them. */
static const Problem *without_brackets(Store *store, const Problem *problem) {
    Problem *const flat = COPY_ARRAY(store->arena, Problem, problem, 1);
    problem_erase_brackets(store, flat);
    return flat;
}

static void describe(Search *base, Store *scratch, bool in_full, Reading *reading) {
    const ClauseSearch *const search = (ClauseSearch *)base;
    const Problem *const problem = search->task->problem;
    if (in_full) {
        reading->problem = without_brackets(scratch, problem);
        reading->derivation = lambek_derivation(scratch, problem, search->program, search->current);
    }
    if (!problem_has_structure(problem, search->task->non_associative))
        return;
    Text text = {.arena = scratch->arena};
    put_bracketing(&text, lambek_structure(scratch->arena, search->program, search->current),
                   problem->words);
    note_bracketing(scratch->arena, reading, text_string(&text));
}

const Engine clauses_engine = {.name = "clauses",
                               .covers = {LAMBEK_LEFT_KINDS, LAMBEK_RIGHT_KINDS},
                               .start = start,
                               .count = clause_search_count,
                               .next = clause_search_next,
                               .describe = describe,
                               .trace = clause_search_trace};
