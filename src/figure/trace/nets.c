#include "figure/trace/nets.h"

#include "figure/net/label.h"
#include "print/name.h"

static const char *const obstacles[] = {[OBSTACLE_CYCLE] = "cycle",
                                        [OBSTACLE_FEATURES] = "features",
                                        [OBSTACLE_EMPTY_ANTECEDENT] = "empty antecedent"};

static void write_literal(Text *cell, const Net *net, uint32_t literal, const Type *atom,
                          Notation notation) {
    put_between(cell, " ");
    print_literal(cell, atom, net_leaf(net, literal)->is_output, notation, ALL_FEATURES);
    print_subscript(cell, literal, notation);
}

static void write_graph(Text *cell, const NetEdge *edges, size_t count) {
    for (const NetEdge *edge = edges; count-- > 0; edge++) {
        budget_tick(cell->arena->budget);
        put_between(cell, " ");
        text_format(cell, "%u-%u", edge->from, edge->to);
        for (uint32_t i = 0; i < edge->switch_count; i++)
            text_format(cell, "%c%c%u", i == 0 ? '{' : ',', edge->switches[i] % 2 ? 'R' : 'L',
                        edge->switches[i] / 2 + 1);
        text_put(cell, edge->switch_count > 0 ? "}" : "");
    }
}

/* Shift-reduce, after Figure 10. Here the global stack has its top at the right, next to the top
 * of the lexical stack. */

static void write_move(Text *cell, const Net *net, const NetMove *move) {
    static const char *const names[] = {[MOVE_START] = "start",
                                        [MOVE_LEX] = "lex",
                                        [MOVE_SHIFT] = "shift",
                                        [MOVE_REDUCE] = "reduce"};
    const uint32_t literal = move->next - 1;
    text_put(cell, names[move->kind]);
    if (move->kind == MOVE_REDUCE)
        text_format(cell, " %u=%u", net->literals.items[literal].partner, literal);
    else if (move->obstacle != OBSTACLE_NONE)
        text_format(cell, " (not %u=%u: %s)", move->stack[move->stack_count - 2], literal,
                    obstacles[move->obstacle]);
}

static bool add_move(Trace *trace, Arena *scratch, const Net *net, const NetMove *move) {
    enum { WORD, MOVE, STACK, LEXICAL, GRAPH };
    static Headings headings = {"word", "move", "stack", "lexical", "switch graph"};
    const Notation notation = trace->notation;
    TraceRow row = trace_row(scratch);
    if (move->kind == MOVE_LEX)
        text_put(&row.cells[WORD], tree_words(scratch, net, move->tree, notation));
    write_move(&row.cells[MOVE], net, move);
    for (const uint32_t *at = move->stack; at < move->stack + move->stack_count; at++)
        write_literal(&row.cells[STACK], net, *at, net_leaf(net, *at)->type, notation);
    for (uint32_t literal = move->next; literal <= net_root(net, move->tree)->last; literal++)
        write_literal(&row.cells[LEXICAL], net, literal, net_leaf(net, literal)->type, notation);
    write_graph(&row.cells[GRAPH], move->edges, move->edge_count);
    return trace_add_row(trace, headings, &row);
}

void trace_moves(Trace *trace, Arena *scratch, const Net *net) {
    for (size_t i = 0; i < net->trace.count; i++)
        if (!add_move(trace, scratch, net, &net->trace.items[i]))
            return;
}

/* The chart, whose edges are shown as the phrases of Figures 12 to 14 are. */

static void write_fringe(Text *literals, Text *graph, const Net *frame, const Fringe *fringe,
                         Notation notation) {
    for (uint32_t i = 0; i < fringe->count; i++)
        write_literal(literals, frame, fringe->literals[i], fringe->atoms[i], notation);
    if (fringe->is_cyclic)
        text_put(graph, "(a cycle, once the word is whole)");
    write_graph(graph, fringe->edges.items, fringe->edges.count);
}

static bool see_tree(ChartObserver *observer, Arena *scratch, const Net *frame, uint32_t tree,
                     const Fringe *fringe) {
    enum { WORD, TYPE, LITERALS, GRAPH };
    static Headings headings = {"word", "type", "literals", "switch graph"};
    Trace *const trace = ((ChartTracer *)observer)->trace;
    TraceRow row = trace_row(scratch);
    text_put(&row.cells[WORD], tree_words(scratch, frame, tree, trace->notation));
    print_type(&row.cells[TYPE], net_root(frame, tree)->type, trace->notation);
    write_fringe(&row.cells[LITERALS], &row.cells[GRAPH], frame, fringe, trace->notation);
    return trace_add_row(trace, headings, &row);
}

static bool see_combination(ChartObserver *observer, Arena *scratch, const Net *frame,
                            const Combination *made) {
    enum { CELL, PARTS, EDGE, LITERALS, GRAPH };
    static Headings headings = {"cell", "made of", "edge", "unlinked", "switch graph"};
    Trace *const trace = ((ChartTracer *)observer)->trace;
    TraceRow row = trace_row(scratch);
    text_format(&row.cells[CELL], "%u..%u", made->left, made->last);
    text_format(&row.cells[PARTS], "%u=%u", made->left, made->right);
    if (made->inside > 0)
        text_format(&row.cells[PARTS], " over #%u", made->inside);
    if (made->rest > 0)
        text_format(&row.cells[PARTS], ", then #%u", made->rest);
    if (made->obstacle != OBSTACLE_NONE)
        text_format(&row.cells[EDGE], "none: %s", obstacles[made->obstacle]);
    else
        text_format(&row.cells[EDGE], "#%u%s", made->edge, made->is_new ? "" : " again");
    write_fringe(&row.cells[LITERALS], &row.cells[GRAPH], frame, &made->fringe, trace->notation);
    return trace_add_row(trace, headings, &row);
}

static void add_possible_links(Trace *trace, Arena *scratch, const Net *frame,
                               const Outlook *outlook) {
    enum { LITERAL, PARTNERS };
    static Headings headings = {"literal", "may be linked rightwards to"};
    const Notation notation = trace->notation;
    for (uint32_t left = 0; left < frame->literals.count && !trace->is_cut; left++) {
        const Literals *const partners = &outlook->partners[left];
        TraceRow row = trace_row(scratch);
        write_literal(&row.cells[LITERAL], frame, left, net_leaf(frame, left)->type, notation);
        for (size_t i = 0; i < partners->count; i++)
            write_literal(&row.cells[PARTNERS], frame, partners->items[i],
                          net_leaf(frame, partners->items[i])->type, notation);
        if (partners->count > 0)
            trace_add_row(trace, headings, &row);
    }
}

static void see_end(ChartObserver *observer, Arena *scratch, const Net *frame,
                    const ChartSummary *summary) {
    Trace *const trace = ((ChartTracer *)observer)->trace;
    trace_begin_part(trace);
    if (summary->combinations == 0) {
        trace_note(trace, "The chart stays empty: the test that comes before it finds no way to "
                          "link all the literals without crossing.");
        add_possible_links(trace, scratch, frame, summary->outlook);
        return;
    }
    Text note = {.arena = scratch};
    if (summary->whole == 0) {
        text_put(&note, "No edge covers all the literals, so there is no net.");
    } else {
        const char *const nets = natural_decimal(scratch, &summary->nets);
        text_format(&note, "Edge #%u covers all the literals, and holds %s net%s.", summary->whole,
                    nets, strcmp(nets, "1") == 0 ? "" : "s");
    }
    trace_note(trace, text_string(&note));
}

ChartTracer chart_tracer(Trace *trace) {
    return (ChartTracer){{see_tree, see_combination, see_end}, trace};
}
