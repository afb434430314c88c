/* The clause interpreter at work. */
#ifndef FIGURE_TRACE_CLAUSES_H
#define FIGURE_TRACE_CLAUSES_H

#include "clauses/execution.h"
#include "figure/trace/table.h"

/* calls.c. The search, a step a row. */
typedef struct {
    SolverObserver observer;
    Trace *trace;
    const char *const *words; /* NULL under an abstract categorial grammar */
} SolverTracer;

SolverTracer solver_tracer(Trace *trace);

/* agenda.c. One proof, after Figure 4 of Morrill (1995). It is executed on the way. */
void trace_execution(Trace *trace, Arena *scratch, Execution *execution, const char *const *words,
                     bool has_structure);

#endif
