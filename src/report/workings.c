#include "report/workings.h"

#include "print/program.h"

enum { BLOCK_INDENT = 2 };

static void see_program(Watcher *watcher, const Program *program, const char *const *words,
                        bool has_structure) {
    Workings *const workings = (Workings *)watcher;
    workings->solver.words = words;
    workings->has_structure = has_structure;
    if (workings->shows_program)
        print_program(&workings->program, program, words, has_structure, workings->trace.notation);
}

static void see_moves(Watcher *watcher, Arena *scratch, const Net *net, bool has_failed) {
    Trace *const trace = &((Workings *)watcher)->trace;
    trace_begin_part(trace);
    if (!net) {
        trace_note(trace, "There is nothing to parse: no choice of entries covers the words.");
        return;
    }
    if (has_failed)
        trace_note(trace, "There is no net. This attempt takes the first entries, and reduces "
                          "whenever it can.");
    trace_moves(trace, scratch, net);
}

static void see_execution(Watcher *watcher, Arena *scratch, Execution *execution) {
    Workings *const workings = (Workings *)watcher;
    trace_begin_part(&workings->trace);
    trace_execution(&workings->trace, scratch, execution, workings->solver.words,
                    workings->has_structure);
}

/* JSON has a row on each line, however long. */
static uint32_t trace_width(const Style *style) {
    if (style->format == FORMAT_JSON)
        return INT32_MAX;
    const uint32_t columns = style_columns(style);
    return style->format == FORMAT_TEXT && columns > BLOCK_INDENT ? columns - BLOCK_INDENT
                                                                  : columns;
}

void workings_init(Workings *workings, Arena *arena, const Style *style, bool shows_program,
                   bool shows_trace) {
    Trace *const trace = &workings->trace;
    *workings =
        (Workings){.watcher = {.see_program = see_program},
                   .shows_program = shows_program,
                   .program = {.arena = arena},
                   .trace = trace_new(arena, style_plain_notation(style), trace_width(style)),
                   .chart = chart_tracer(trace),
                   .solver = solver_tracer(trace),
                   .modal = modal_tracer(trace)};
    if (shows_trace)
        workings->watcher = (Watcher){see_program,
                                      see_moves,
                                      see_execution,
                                      &workings->chart.observer,
                                      &workings->solver.observer,
                                      &workings->modal.observer};
}
