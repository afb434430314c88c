/* The states of the shift-reduce parser, after Figure 10 of Carpenter and Morrill (2005). Here the
 * global stack has its top at the right, next to the top of the lexical stack. */
#include "figure/net/draw.h"
#include "figure/net/label.h"
#include "print/escape.h"
#include "print/name.h"

enum { COLUMN_WORD, COLUMN_MOVE, COLUMN_STACK, COLUMN_LEXICAL, COLUMN_GRAPH, COLUMNS, GAP = 2 };

typedef struct {
    Text cells[COLUMNS];
} Row;

static void write_move(Text *text, const Net *net, const NetMove *move) {
    static const char *const names[] = {[MOVE_START] = "start",
                                        [MOVE_LEX] = "lex",
                                        [MOVE_SHIFT] = "shift",
                                        [MOVE_REDUCE] = "reduce"};
    static const char *const obstacles[] = {[OBSTACLE_CYCLE] = "cycle",
                                            [OBSTACLE_FEATURES] = "features",
                                            [OBSTACLE_EMPTY_ANTECEDENT] = "empty antecedent"};
    const uint32_t literal = move->next - 1;
    text_put(text, names[move->kind]);
    if (move->kind == MOVE_REDUCE)
        text_format(text, " %u=%u", net->literals.items[literal].partner, literal);
    else if (move->obstacle != OBSTACLE_NONE)
        text_format(text, " (not %u=%u: %s)", move->stack[move->stack_count - 2], literal,
                    obstacles[move->obstacle]);
}

static void write_literal(Text *text, const Net *net, uint32_t literal, Notation notation) {
    text_put(text, text->length > 0 ? " " : "");
    print_literal(text, net, literal, notation);
    print_subscript(text, literal, notation);
}

static void write_edge(Text *text, const NetEdge *edge) {
    text_format(text, "%s%u-%u", text->length > 0 ? " " : "", edge->from, edge->to);
    for (uint32_t i = 0; i < edge->switch_count; i++)
        text_format(text, "%c%c%u", i == 0 ? '{' : ',', "LR"[edge->switches[i] % 2],
                    edge -> switches[i] / 2 + 1);
    text_put(text, edge->switch_count > 0 ? "}" : "");
}

static void write_state(Row *row, const Net *net, const NetMove *move, Notation notation) {
    Text *const cells = row->cells;
    if (move->kind == MOVE_LEX)
        print_plain(&cells[COLUMN_WORD], tree_words(cells->arena, net, move->tree, notation));
    write_move(&cells[COLUMN_MOVE], net, move);
    for (uint32_t i = 0; i < move->stack_count; i++)
        write_literal(&cells[COLUMN_STACK], net, move->stack[i], notation);
    for (uint32_t literal = move->next; literal <= net_root(net, move->tree)->last; literal++)
        write_literal(&cells[COLUMN_LEXICAL], net, literal, notation);
    for (uint32_t i = 0; i < move->edge_count; i++) {
        budget_tick(cells->arena->budget);
        write_edge(&cells[COLUMN_GRAPH], &move->edges[i]);
    }
}

static void write_row(Text *text, Row *row, const size_t *widths) {
    size_t spaces = 0;
    for (int column = 0; column < COLUMNS; column++) {
        Text *const cell = &row->cells[column];
        for (; cell->length > 0 && spaces > 0; spaces--)
            text_put_char(text, ' ');
        text_put(text, text_string(cell));
        spaces += widths[column] + GAP - display_width(text_string(cell), cell->length);
    }
    text_put_char(text, '\n');
}

void print_net_trace(Text *text, Arena *scratch, const Net *net, Notation notation) {
    static const char *const headings[COLUMNS] = {"word", "move", "stack", "lexical",
                                                  "switch graph"};
    Row *const rows = RAW_ARRAY(scratch, Row, net->trace.count + 1);
    size_t widths[COLUMNS] = {0};
    for (size_t i = 0; i <= net->trace.count; i++) {
        for (int column = 0; column < COLUMNS; column++) {
            rows[i].cells[column] = (Text){.arena = scratch};
            if (i == 0)
                text_put(&rows[i].cells[column], headings[column]);
        }
        if (i > 0)
            write_state(&rows[i], net, &net->trace.items[i - 1], notation);
        for (int column = 0; column < COLUMNS; column++) {
            Text *const cell = &rows[i].cells[column];
            const size_t width = display_width(text_string(cell), cell->length);
            widths[column] = width > widths[column] ? width : widths[column];
        }
    }
    for (size_t i = 0; i <= net->trace.count; i++)
        write_row(text, &rows[i], widths);
}
