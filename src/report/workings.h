/* What an engine shows of its work, as lines that wait for their place in a report. */
#ifndef REPORT_WORKINGS_H
#define REPORT_WORKINGS_H

#include "engine/engine.h"
#include "figure/trace/clauses.h"
#include "figure/trace/modal.h"
#include "figure/trace/nets.h"
#include "print/style.h"

typedef struct {
    Watcher watcher;
    bool shows_program, has_structure;
    Text program;
    Trace trace;
    ChartTracer chart;
    SolverTracer solver;
    ModalTracer modal;
} Workings;

/* It allocates nothing, and must not be moved afterwards. */
void workings_init(Workings *workings, Arena *arena, const Style *style, bool shows_program,
                   bool shows_trace);

#endif
