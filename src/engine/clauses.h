/* What the two adapters of the clause interpreter share. */
#ifndef ENGINE_CLAUSES_H
#define ENGINE_CLAUSES_H

#include "clauses/solve.h"
#include "engine/engine.h"

typedef struct {
    Search search;
    const Task *task;
    const Program *program;
    Proofs *proofs;
    const Resolution *current;
} ClauseSearch;

ClauseSearch *clause_search_start(const Task *task, const Program *program);
Natural clause_search_count(Search *search);
const Term *clause_search_next(Search *search, Arena *scratch);
void clause_search_trace(Search *search, Store *scratch);

void note_bracketing(Arena *arena, Reading *reading, const char *bracketing);

#endif
