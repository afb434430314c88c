#include "figure/trace/clauses.h"

#include "print/program.h"

typedef struct {
    Trace *trace;
    Execution *execution;
    ClausePrinter printer;
    const char *const *words;
} Writer;

enum { STEP, AGENDA, RULE, UNIFIER, RESULT };

static void write_name(const Writer *self, Text *cell, const DatabaseClause *clause) {
    if (!clause->resource)
        text_format(cell, "h%u", clause->hypothesis);
    else if (clause->instance->clause->head.is_fact)
        text_put(cell, "fact");
    else
        print_resource_name(cell, clause->resource, self->words);
}

static bool add_clause(Writer *self, const DatabaseClause *clause) {
    enum { NAME, CLAUSE, ADDED, USED };
    static Headings headings = {"database", "clause", "added", "used"};
    TraceRow row = trace_row(self->printer.arena);
    write_name(self, &row.cells[NAME], clause);
    print_clause(&self->printer, &row.cells[CLAUSE], clause->instance);
    if (clause->added > 0)
        text_format(&row.cells[ADDED], "%zu", clause->added);
    text_format(&row.cells[USED], "%zu", clause->used);
    return trace_add_row(self->trace, headings, &row);
}

/* A row that waits for the end of the proof, which gives the value of its first goal. */
typedef struct {
    TraceRow row;
    size_t first_goal_length;
} Draft;

static Draft take_step(Writer *self, size_t index) {
    const ExecutionStep *const step = &self->execution->steps.items[index];
    Draft draft = {.row = trace_row(self->printer.arena)};
    Text *const cells = draft.row.cells;
    text_format(&cells[STEP], "%zu", index + 1);
    print_goal(&self->printer, &cells[AGENDA], step->agenda.owner, step->agenda.goal);
    draft.first_goal_length = cells[AGENDA].length;
    for (const Agenda *rest = step->agenda.rest; rest; rest = rest->rest) {
        print_tensor_sign(&cells[AGENDA], self->trace->notation);
        print_goal(&self->printer, &cells[AGENDA], rest->owner, rest->goal);
    }
    text_put(&cells[RULE], step->agenda.goal->kind == GOAL_ATOM ? "RES " : "DT ");
    write_name(self, &cells[RULE], step->clause);
    const Bindings bindings = execution_unify(self->execution, step);
    for (size_t i = 0; i < bindings.count; i++) {
        put_between(&cells[UNIFIER], ", ");
        print_binding(&self->printer, &cells[UNIFIER], bindings.variables[i]);
    }
    return draft;
}

/* Only where the agenda does not show it already. */
static void write_proved_atom(Writer *self, Draft *draft, const Agenda *agenda) {
    Text *const cell = &draft->row.cells[RESULT];
    if (agenda->goal->kind != GOAL_ATOM)
        return;
    print_goal(&self->printer, cell, agenda->owner, agenda->goal);
    if (cell->length == draft->first_goal_length &&
        memcmp(cell->bytes, draft->row.cells[AGENDA].bytes, cell->length) == 0)
        cell->length = 0;
}

void trace_execution(Trace *trace, Arena *scratch, Execution *execution, const char *const *words,
                     bool has_structure) {
    static Headings with_atoms = {"step", "agenda", "rule", "unifier", "proves"},
                    with_structures = {"step", "agenda", "rule", "unifier", "structure"};
    Writer self = {trace, execution, clause_printer(scratch, execution->program, trace->notation),
                   words};
    for (size_t i = 0; i < execution->database.count; i++)
        if (!add_clause(&self, execution->database.items[i]))
            return;
    Draft *const drafts = RAW_ARRAY(scratch, Draft, execution->steps.count);
    for (size_t i = 0; i < execution->steps.count; i++)
        drafts[i] = take_step(&self, i);
    for (size_t i = 0; i < execution->steps.count; i++) {
        const ExecutionStep *const step = &execution->steps.items[i];
        if (has_structure)
            put_structure(&drafts[i].row.cells[RESULT], step->yield.structure, words,
                          step->yield.hypotheses);
        else
            write_proved_atom(&self, &drafts[i], &step->agenda);
        if (!trace_add_row(trace, has_structure ? with_structures : with_atoms, &drafts[i].row))
            return;
    }
}
