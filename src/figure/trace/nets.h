/* The two parsers of Carpenter and Morrill (2005) at work. */
#ifndef FIGURE_TRACE_NETS_H
#define FIGURE_TRACE_NETS_H

#include "figure/trace/table.h"
#include "nets/observer.h"

/* The shift-reduce parse that a net has with it, a move a row. */
void trace_moves(Trace *trace, Arena *scratch, const Net *net);

typedef struct {
    ChartObserver observer;
    Trace *trace;
} ChartTracer;

ChartTracer chart_tracer(Trace *trace);

#endif
