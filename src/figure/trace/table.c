#include "figure/trace/table.h"

#include "print/escape.h"

enum { GAP = 2, HANG = 1 };

/* The notes of a cut state these. */
enum { MOST_ROWS = 500, MOST_BYTES = 200000, MOST_BYTES_KEPT = 2000000 };

Trace trace_new(Arena *arena, Notation notation, uint32_t width) {
    return (Trace){
        .notation = notation, .width = width, .lines = {.arena = arena}, .cells = {.arena = arena}};
}

TraceRow trace_row(Arena *scratch) {
    TraceRow row;
    for (int i = 0; i < MOST_TRACE_COLUMNS; i++)
        row.cells[i] = (Text){.arena = scratch};
    return row;
}

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

/* The length of the words that fit the room, and at least of the first. */
static size_t fitting_length(const char *string, size_t room) {
    size_t length = strcspn(string, " "), width = display_width(string, length);
    while (string[length]) {
        const size_t next = 1 + strcspn(string + length + 1, " ");
        width += display_width(string + length, next);
        if (width > room)
            break;
        length += next;
    }
    return length;
}

/* Writes a line's worth of the string, and moves past it. Returns its width. */
static size_t write_fitting(Text *lines, const char **string, size_t room) {
    const size_t length = fitting_length(*string, room), width = display_width(*string, length);
    budget_tick(lines->arena->budget);
    text_append(lines, *string, length);
    *string += length + strspn(*string + length, " ");
    return width;
}

/* The width of its widest cell, and the least that lets each word of it fit. An empty column has
 * neither, and is left out. */
typedef struct {
    size_t full, least;
} Column;

static void measure_cell(Column *column, const char *cell) {
    column->full = larger(column->full, display_width(cell, strlen(cell)));
    for (size_t hang = 0; *cell; hang = HANG) {
        const size_t length = strcspn(cell, " ");
        column->least = larger(column->least, hang + display_width(cell, length));
        cell += length + strspn(cell + length, " ");
    }
}

static void measure_columns(const Trace *trace, Column *columns) {
    const char *cell = trace->cells.bytes;
    for (size_t i = 0; cell < trace->cells.bytes + trace->cells_length; i++) {
        measure_cell(&columns[i % MOST_TRACE_COLUMNS], cell);
        cell += strlen(cell) + 1;
    }
    for (int i = 0; i < MOST_TRACE_COLUMNS; i++)
        if (columns[i].full > 0)
            measure_cell(&columns[i], trace->headings[i]);
}

/* The widest columns give way first. One huge word does not widen all the other rows. */
static void choose_widths(const Trace *trace, size_t *widths) {
    Column columns[MOST_TRACE_COLUMNS] = {0};
    measure_columns(trace, columns);
    size_t most = 0, total;
    for (int i = 0; i < MOST_TRACE_COLUMNS; i++)
        most = larger(most, smaller(columns[i].full, trace->width));
    do {
        total = 0;
        for (int i = 0; i < MOST_TRACE_COLUMNS; i++) {
            const size_t least = smaller(columns[i].least, trace->width);
            widths[i] = smaller(columns[i].full, larger(least, most));
            total += widths[i] > 0 ? widths[i] + GAP : 0;
        }
    } while (total > (size_t)trace->width + GAP && most-- > 1);
}

/* Returns whether any cell has more for another line. */
static bool write_line(Text *lines, const char **cells, const size_t *widths, size_t hang) {
    bool has_more = false;
    size_t start = 0, written = 0;
    for (int i = 0; i < MOST_TRACE_COLUMNS; i++) {
        if (widths[i] == 0)
            continue;
        if (*cells[i]) {
            const size_t first = larger(start + hang, written > 0 ? written + GAP : 0);
            for (; written < first; written++)
                text_put_char(lines, ' ');
            written += write_fitting(lines, &cells[i], widths[i] - hang);
            has_more |= *cells[i] != '\0';
        }
        start += widths[i] + GAP;
    }
    text_put_char(lines, '\n');
    return has_more;
}

static void write_row(Text *lines, const char **cells, const size_t *widths) {
    for (size_t hang = 0; write_line(lines, cells, widths, hang);)
        hang = HANG;
}

static void begin_paragraph(Trace *trace) {
    trace->is_used = true;
    trace->lines.length = trace->finished;
    put_between(&trace->lines, "\n");
}

static void end_table(Trace *trace) {
    if (trace->cells_length == 0)
        return;
    size_t widths[MOST_TRACE_COLUMNS];
    choose_widths(trace, widths);
    begin_paragraph(trace);
    const char *cells[MOST_TRACE_COLUMNS];
    memcpy(cells, trace->headings, sizeof cells);
    write_row(&trace->lines, cells, widths);
    for (const char *cell = trace->cells.bytes; cell < trace->cells.bytes + trace->cells_length;) {
        for (int i = 0; i < MOST_TRACE_COLUMNS; i++, cell += strlen(cell) + 1)
            cells[i] = cell;
        write_row(&trace->lines, cells, widths);
    }
    trace->finished = trace->lines.length;
    trace->cells_length = 0;
}

void trace_note(Trace *trace, const char *note) {
    if (trace->is_cut)
        return;
    end_table(trace);
    begin_paragraph(trace);
    while (*note) {
        write_fitting(&trace->lines, &note, trace->width);
        text_put_char(&trace->lines, '\n');
    }
    trace->finished = trace->lines.length;
}

static void cut(Trace *trace, const char *bound) {
    Text note = {.arena = trace->lines.arena};
    text_format(&note, "The trace is cut here: it shows at most %s. The results are not affected.",
                bound);
    trace_note(trace, text_string(&note));
    trace->is_cut = true;
}

/* Only JSON keeps the lines of one part while the next is made. */
void trace_begin_part(Trace *trace) {
    end_table(trace);
    trace->part_rows = trace->part_bytes = 0;
    trace->is_cut = trace->is_full;
    if (!trace->is_full && trace->finished > MOST_BYTES_KEPT) {
        cut(trace, "2 MB for one input");
        trace->is_full = true;
    }
}

bool trace_add_row(Trace *trace, Headings headings, TraceRow *row) {
    for (int i = 0; i < MOST_TRACE_COLUMNS; i++)
        trace->part_bytes += row->cells[i].length;
    if (++trace->part_rows > MOST_ROWS || trace->part_bytes > MOST_BYTES)
        cut(trace, "500 rows and 200 kB of a search, and of each proof");
    if (trace->is_cut)
        return false;
    if (headings != trace->headings)
        end_table(trace);
    trace->headings = headings;
    trace->cells.length = trace->cells_length;
    for (int i = 0; i < MOST_TRACE_COLUMNS; i++) {
        print_plain(&trace->cells, text_string(&row->cells[i]));
        text_put_char(&trace->cells, '\0');
    }
    trace->cells_length = trace->cells.length;
    return true;
}

const char *trace_lines(Trace *trace) {
    end_table(trace);
    trace->lines.length = trace->finished;
    return text_string(&trace->lines);
}

void trace_forget_lines(Trace *trace) {
    trace->finished = 0;
}
