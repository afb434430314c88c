#include "figure/trace/clauses.h"

#include "print/program.h"

static const char *const setbacks[] = {
    [SETBACK_NO_CLAUSE] = "no clause fits",
    [SETBACK_HEAD] = "the head does not unify",
    [SETBACK_UNUSED] = "the hypothesis is not used",
    [SETBACK_ESCAPE] = "the new position leaves its scope",
    [SETBACK_EMPTY] = "the antecedent is empty",
    [SETBACK_WITHDRAW] = "the hypothesis is not at the edge of the structure",
    [SETBACK_STRUCTURE] = "the structure buries a hypothesis",
    [SETBACK_NO_WORDS] = "no words are left for the next goal",
    [SETBACK_BOUND] = "the next goal has more hypotheses than the search allows"};

static void write_hypotheses(ClausePrinter *printer, Text *cell, const Question *question,
                             const char *introduction) {
    for (uint32_t i = 0; i < question->hypothesis_count; i++) {
        text_put(cell, i == 0 ? introduction : ", ");
        print_clause(printer, cell, question->hypotheses[i]);
    }
}

static void write_call(ClausePrinter *printer, Text *cell, const Question *call) {
    if (call->number == 0) {
        text_put(cell, "?-");
        return;
    }
    text_format(cell, "#%u ", call->number);
    print_atom(printer, cell, call->atom, call->arguments);
}

/* Where an end is open, the words that a call may use tell it from others. */
static void write_window(const ClausePrinter *printer, Text *cell, const Question *call) {
    if (!printer->has_ends || call->atom->is_fact ||
        (!call->arguments[0]->is_variable && !call->arguments[1]->is_variable))
        return;
    if (call->window.from < call->window.to)
        text_format(cell, " within %u..%u", call->window.from, call->window.to);
    else
        text_put(cell, " without words");
}

static void write_way(ClausePrinter *printer, Text *cell, const SolverStep *step,
                      const char *const *words) {
    if (step->resumed > 0) {
        text_format(cell, "%u with %u", step->resumed, step->answered);
    } else if (step->call.number == 0) {
        text_put(cell, "start");
    } else if (step->call.atom->is_fact && step->setback != SETBACK_NO_CLAUSE) {
        text_put(cell, "RES fact");
    } else if (step->resource) {
        text_put(cell, "RES ");
        print_resource_name(cell, step->resource, words);
    } else if (step->hypothesis) {
        text_put(cell, "RES ");
        print_clause(printer, cell, step->hypothesis);
    }
}

static void write_result(ClausePrinter *printer, Text *cell, const Program *program,
                         const SolverStep *step) {
    const Question *const result = &step->result;
    if (step->setback != SETBACK_NONE) {
        text_format(cell, "fails: %s", setbacks[step->setback]);
        if (step->setback == SETBACK_STRUCTURE && program->brackets.count > 0)
            text_put(cell, ", or crosses a bracket of the input");
    } else if (step->is_answer && result->number == 0) {
        text_put(cell, "proved");
    } else if (step->is_answer) {
        text_put(cell, "answer ");
        print_atom(printer, cell, result->atom, result->arguments);
        write_hypotheses(printer, cell, result, " using ");
    } else {
        for (uint32_t i = 0; i < step->assumed; i++)
            text_put(cell, "DT, ");
        text_put(cell, step->is_new_call ? "calls " : "shares ");
        write_call(printer, cell, result);
        if (step->is_new_call) {
            write_window(printer, cell, result);
            write_hypotheses(printer, cell, result, " given ");
        }
    }
    if (step->repeated > 0)
        text_format(cell, ", as in %u", step->repeated);
}

static bool see_step(SolverObserver *observer, Arena *scratch, const Program *program,
                     const SolverStep *step) {
    enum { STEP, CALL, WAY, RESULT };
    static Headings headings = {"step", "call", "by", "outcome"};
    const SolverTracer *const self = (SolverTracer *)observer;
    TraceRow row = trace_row(scratch);
    ClausePrinter before = clause_printer(scratch, program, self->trace->notation), after = before;
    text_format(&row.cells[STEP], "%u", step->number);
    write_call(&before, &row.cells[CALL], &step->call);
    write_way(&before, &row.cells[WAY], step, self->words);
    write_result(&after, &row.cells[RESULT], program, step);
    return trace_add_row(self->trace, headings, &row);
}

static void see_restart(SolverObserver *observer, Arena *scratch, uint32_t most_unanchored) {
    Text note = {.arena = scratch};
    text_format(
        &note, "The search begins again, and allows %u open hypotheses from entries without words.",
        most_unanchored);
    trace_note(((SolverTracer *)observer)->trace, text_string(&note));
}

SolverTracer solver_tracer(Trace *trace) {
    return (SolverTracer){.observer = {see_step, see_restart}, .trace = trace};
}
