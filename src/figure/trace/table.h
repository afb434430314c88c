/* A trace under construction: tables and notes, as plain lines within a width. A limit may unwind
 * any of these calls, and all that was added before it is kept. */
#ifndef FIGURE_TRACE_TABLE_H
#define FIGURE_TRACE_TABLE_H

#include "print/notation.h"

enum { MOST_TRACE_COLUMNS = 6 };

/* Ends with NULL unless it is full. */
typedef const char *const Headings[MOST_TRACE_COLUMNS];

typedef struct {
    Text cells[MOST_TRACE_COLUMNS];
} TraceRow;

typedef struct {
    Notation notation;
    uint32_t width;
    Text lines;
    size_t finished; /* the length of the lines that are whole */
    bool is_used;

    const char *const *headings; /* of the table that is open, or NULL */
    Text cells;                  /* its rows, with a NUL after each cell */
    size_t cells_length;

    size_t part_rows, part_bytes;
    bool is_cut, is_full; /* the part takes no more; nor does any later one */
} Trace;

Trace trace_new(Arena *arena, Notation notation, uint32_t width);
/* A part, which is a search or one proof, has a bound on its size. Past that, a note says so, and
 * nothing more is taken until the next part. */
void trace_begin_part(Trace *trace);
TraceRow trace_row(Arena *scratch);
/* Begins a table unless the last row had the same headings. False once the part has been cut. */
bool trace_add_row(Trace *trace, Headings headings, TraceRow *row);
void trace_note(Trace *trace, const char *note);
/* Ends the table that is open. The lines last until more is added. */
const char *trace_lines(Trace *trace);
void trace_forget_lines(Trace *trace);

/* For a list within a cell. */
static inline void put_between(Text *cell, const char *separator) {
    text_put(cell, cell->length > 0 ? separator : "");
}

#endif
