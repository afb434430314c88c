/* The chart of multimodal logic at work, a step a row. */
#ifndef FIGURE_TRACE_MODAL_H
#define FIGURE_TRACE_MODAL_H

#include "clauses/modal/observer.h"
#include "figure/trace/table.h"

typedef struct {
    ModalObserver observer;
    Trace *trace;
} ModalTracer;

ModalTracer modal_tracer(Trace *trace);

#endif
