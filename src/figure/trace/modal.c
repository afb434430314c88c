#include "figure/trace/modal.h"

#include "print/tree.h"
#include "print/type.h"

typedef struct {
    TreeWriter writer;
    const Problem *problem;
} LeafWriter;

static void write_leaf(const TreeWriter *writer, const Tree *leaf) {
    const Problem *const problem = ((const LeafWriter *)writer)->problem;
    if (leaf->kind == TREE_ENTRY)
        put_words_with(writer->pen.text, problem->words,
                       problem->assignments[leaf->number].spans[0], "+");
    else
        text_format(writer->pen.text, "h%u", leaf->number);
}

static void write_rule(Text *cell, const ModalStep *step, Notation notation) {
    if (step->premises[0] == 0) {
        text_put(cell, step->kind == STEP_ENTRY ? "lex" : "hyp");
        return;
    }
    print_connective(cell, step->main, notation);
    text_put_char(cell, step->kind == STEP_INTRODUCTION ? 'I' : 'E');
    for (int i = 0; i < 2 && step->premises[i] > 0; i++)
        text_format(cell, " #%u", step->premises[i]);
}

static bool see_step(ModalObserver *observer, Arena *scratch, const Problem *problem,
                     const ModalStep *step) {
    enum { RULE, RESULT, TYPE, TREES };
    static Headings headings = {"rule", "result", "type", "trees"};
    Trace *const trace = ((ModalTracer *)observer)->trace;
    TraceRow row = trace_row(scratch);
    write_rule(&row.cells[RULE], step, trace->notation);
    if (step->result == 0)
        text_put(&row.cells[RESULT], "none");
    else
        text_format(&row.cells[RESULT], "#%u%s", step->result, step->is_new ? "" : " again");
    print_type(&row.cells[TYPE], step->type, trace->notation);
    const Style style = {.ascii = trace->notation == NOTATION_ASCII};
    const LeafWriter leaves = {{{&row.cells[TREES], &style, scratch}, write_leaf}, problem};
    for (size_t i = 0; i < step->trees.count; i++) {
        put_between(&row.cells[TREES], "; ");
        markup_tree(&leaves.writer, step->trees.items[i]);
    }
    if (step->result == 0)
        text_put(&row.cells[TREES], step->premises[1] > 0 ? "(it can be no part of the input)"
                                                          : "(none fits the rule)");
    return trace_add_row(trace, headings, &row);
}

static void see_restart(ModalObserver *observer, Arena *scratch, uint32_t nodes_for_leaf) {
    Text note = {.arena = scratch};
    text_format(&note, "The chart is begun again, and lets a tree grow to %u nodes for each leaf.",
                nodes_for_leaf);
    trace_note(((ModalTracer *)observer)->trace, text_string(&note));
}

static void see_end(ModalObserver *observer, Arena *scratch, const uint32_t *roots, size_t count) {
    enum { MOST_NAMED = 20 };
    Trace *const trace = ((ModalTracer *)observer)->trace;
    Text note = {.arena = scratch};
    text_put(&note, "Results for the goal that have a tree which can become the input:");
    for (size_t i = 0; i < count && i < MOST_NAMED; i++)
        text_format(&note, "%s #%u", i > 0 ? "," : "", roots[i]);
    if (count > MOST_NAMED)
        text_format(&note, " and %zu more", count - MOST_NAMED);
    text_put(&note, count == 0 ? " none." : ".");
    trace_note(trace, text_string(&note));
}

ModalTracer modal_tracer(Trace *trace) {
    return (ModalTracer){{see_step, see_end, see_restart}, trace};
}
