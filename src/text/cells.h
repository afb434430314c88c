/* The rows and cells of TSV and CSV. */
#ifndef TEXT_CELLS_H
#define TEXT_CELLS_H

#include "base/diagnostic.h"

/* Trimmed, and without its quotes. Those within it are still doubled. */
typedef struct {
    const char *start, *end;
    bool is_quoted;
    bool is_open; /* it begins with a quote that more text might close */
} Cell;

typedef struct {
    const char *at, *end;
    char delimiter;
    bool has_ended; /* then `at` is the end of the row */
} CellCursor;

static inline CellCursor cells_of(const char *start, const char *end, char delimiter) {
    return (CellCursor){start, end, delimiter, false};
}

/* False after the last of the row. */
bool next_cell(CellCursor *row, Cell *cell);

typedef struct {
    Arena *arena;
    Source rest;
    char delimiter;
    size_t quoted_header; /* the width of a header in quotes, as R writes it; or 0 */
    Source row;
    VECTOR(Source) cells; /* of the row, trimmed, and without empty ones at its end */
} Rows;

/* The tab, semicolon, comma or else colon that most of a lexicon's first entries have. */
char choose_delimiter(const Source *source);
/* False if there is none. */
bool next_row(Rows *rows);

/* What R and its like write for an empty cell: NA, without quotes. */
bool is_missing_value(const Source *cell);
/* Makes such cells of the row empty. */
void empty_missing_values(Rows *rows);

static inline bool cell_is_empty(const Source *cell) {
    return cell->start == cell->end;
}

#endif
