#include "report/comparison_table.h"

#include "print/escape.h"
#include "print/name.h"
#include "report/format.h"

typedef enum {
    COLUMN_NAME,
    COLUMN_PROOFS,
    COLUMN_READINGS,
    COLUMN_SPURIOUS,
    COLUMN_STEPS,
    COLUMN_STEPS_RATIO,
    COLUMN_TIME,
    COLUMN_TIME_RATIO,
    COLUMN_LIMITS, /* only where there were any */
    COLUMNS
} Column;

enum { ROWS = COMPARED_DISCIPLINES + 1, BAR_LENGTH = 120, MOST_DIGITS = 30 };

/* The first row holds the titles. */
typedef struct {
    const char *cells[ROWS][COLUMNS];
    size_t columns;
    const ComparisonRow *rows;
} Grid;

const char *limit_name(StopReason reason) {
    static const char *const names[] = {
        [STOP_NONE] = "none",           [STOP_TIME] = "time",
        [STOP_MEMORY] = "memory",       [STOP_OUT_OF_MEMORY] = "memory",
        [STOP_STACK] = "depth",         [STOP_FUEL] = "reduction",
        [STOP_INTERRUPT] = "interrupt", [STOP_STEPS] = "steps"};
    return names[reason];
}

static void put_ratio(Text *cell, double ratio, const char *unit) {
    if (ratio < 0) {
        text_put_char(cell, '-');
        return;
    }
    print_decimal(cell, ratio, ratio < 100 ? 2 : 1);
    text_put(cell, unit);
}

static void put_limit(Text *cell, StopReason reason) {
    text_put(cell, limit_name(reason));
    text_put(cell, " limit");
}

static void put_proofs(Text *cell, const char *digits) {
    const size_t length = strlen(digits);
    if (length <= MOST_DIGITS)
        text_put(cell, digits);
    else
        text_format(cell, "%c.%.3se%zu", digits[0], digits + 1, length - 1);
}

static void put_cell(Text *cell, const ComparisonRow *row, Column column, bool ascii) {
    const bool is_unknown = column == COLUMN_READINGS || (column == COLUMN_PROOFS && !row->proofs);
    if (row->stopped && is_unknown) {
        put_limit(cell, row->stopped);
        return;
    }
    if (row->stopped && (column == COLUMN_STEPS || column == COLUMN_TIME))
        text_put(cell, "> ");
    switch (column) {
    case COLUMN_PROOFS:
        put_proofs(cell, row->proofs ? row->proofs : "-");
        break;
    case COLUMN_READINGS:
        print_number(cell, row->readings);
        break;
    case COLUMN_SPURIOUS:
        put_ratio(cell, row->proofs_per_reading, "");
        break;
    case COLUMN_STEPS:
        print_number(cell, row->steps);
        break;
    case COLUMN_TIME:
        print_duration(cell, row->seconds, ascii);
        break;
    case COLUMN_STEPS_RATIO:
    case COLUMN_TIME_RATIO:
        put_ratio(cell, column == COLUMN_STEPS_RATIO ? row->steps_ratio : row->seconds_ratio,
                  ascii ? "x" : "×");
        break;
    case COLUMN_LIMITS:
        print_number(cell, row->limits);
        break;
    default:
        text_put(cell, row->name);
    }
}

static Grid fill_grid(const Pen *pen, const ComparisonRow *rows) {
    Grid grid = {.cells = {{"search", "proofs", "readings", "proofs/reading", "steps", "ratio",
                            "time", "ratio", "at a limit"}},
                 .columns = COLUMN_LIMITS,
                 .rows = rows};
    for (size_t row = 1; row < ROWS; row++) {
        if (rows[row - 1].limits > 0)
            grid.columns = COLUMNS;
        for (Column column = 0; column < COLUMNS; column++) {
            Text cell = {.arena = pen->scratch};
            put_cell(&cell, &rows[row - 1], column, pen->style->ascii);
            grid.cells[row][column] = text_string(&cell);
        }
    }
    return grid;
}

static size_t cell_width(const char *cell) {
    return display_width(cell, strlen(cell));
}

static void draw_text_grid(const Pen *pen, const Grid *grid) {
    size_t widths[COLUMNS] = {0};
    for (size_t row = 0; row < ROWS; row++)
        for (size_t column = 0; column < COLUMNS; column++)
            if (cell_width(grid->cells[row][column]) > widths[column])
                widths[column] = cell_width(grid->cells[row][column]);
    for (size_t row = 0; row < ROWS; row++) {
        const Role role = row == 0                      ? ROLE_FAINT
                          : grid->rows[row - 1].stopped ? ROLE_BAD
                                                        : ROLE_PLAIN;
        markup_open(pen, role);
        for (size_t column = 0; column < grid->columns; column++) {
            const char *const cell = grid->cells[row][column];
            const int padding = (int)(widths[column] - cell_width(cell));
            if (column == COLUMN_NAME)
                text_format(pen->text, "  %s%*s", cell, padding, "");
            else
                text_format(pen->text, "  %*s%s", padding, "", cell);
        }
        markup_close(pen, role);
        text_put_char(pen->text, '\n');
    }
}

static void draw_latex_grid(const Pen *pen, const Grid *grid) {
    text_format(pen->text, "\\cpfigure{\\begin{tabular}{l*{%zu}{r}}\n", grid->columns - 1);
    for (size_t row = 0; row < ROWS; row++) {
        for (size_t column = 0; column < grid->columns; column++) {
            text_put(pen->text, column == 0 ? "" : " & ");
            print_latex_text(pen->text, grid->cells[row][column]);
        }
        text_put(pen->text, row == 0 ? " \\\\ \\hline\\noalign{\\smallskip}\n" : " \\\\\n");
    }
    text_put(pen->text, "\\end{tabular}}\n");
}

static double charted_value(const ComparisonRow *row, size_t column) {
    return column == COLUMN_PROOFS  ? row->approximate_proofs
           : column == COLUMN_STEPS ? (double)row->steps
                                    : row->seconds;
}

/* To scale within its column, but never too short to be seen. */
static void draw_bar(Text *text, const Grid *grid, const ComparisonRow *row, size_t column) {
    double most = 0;
    for (size_t i = 0; i < COMPARED_DISCIPLINES; i++)
        if (charted_value(&grid->rows[i], column) > most)
            most = charted_value(&grid->rows[i], column);
    const double value = charted_value(row, column);
    const int length =
        value > 0 ? 1 + (int)((BAR_LENGTH - 1) * (value < most ? value / most : 1)) : 0;
    text_format(text,
                "<svg class=\"bar%s\" width=\"%d\" height=\"11\" aria-hidden=\"true\">"
                "<rect width=\"%d\" height=\"11\"/></svg>",
                row->stopped || row->limits ? " cut" : "", BAR_LENGTH, length);
}

static void draw_html_grid(const Pen *pen, const Grid *grid) {
    text_put(pen->text, "<div class=\"figure\"><table>\n<thead>");
    for (size_t row = 0; row < ROWS; row++) {
        text_put(pen->text, "<tr>");
        for (size_t column = 0; column < grid->columns; column++) {
            const bool is_title = row == 0 || column == COLUMN_NAME;
            text_put(pen->text, is_title ? "<th>" : "<td>");
            print_html_text(pen->text, grid->cells[row][column]);
            text_put(pen->text, is_title ? "</th>" : "</td>");
            if (column == COLUMN_PROOFS || column == COLUMN_STEPS || column == COLUMN_TIME) {
                text_put(pen->text, row == 0 ? "<th>" : "<td>");
                if (row > 0)
                    draw_bar(pen->text, grid, &grid->rows[row - 1], column);
                text_put(pen->text, row == 0 ? "</th>" : "</td>");
            }
        }
        text_put(pen->text, row == 0 ? "</tr></thead>\n" : "</tr>\n");
    }
    text_put(pen->text, "</table></div>\n");
}

void draw_comparison(const Pen *pen, const Heading *heading, const ComparisonRow *rows,
                     const Outcome *outcome) {
    const Format format = pen->style->format;
    const FormatWriter *const writer = format_writer(pen->style);
    const bool leaves_messages = format == FORMAT_TEXT && !pen->style->batch;
    if (leaves_messages && outcome->status == STATUS_ERROR)
        return;
    writer->heading(pen, heading);
    if (outcome->status != STATUS_ERROR) {
        const Grid grid = fill_grid(pen, rows);
        (format == FORMAT_TEXT    ? draw_text_grid
         : format == FORMAT_LATEX ? draw_latex_grid
                                  : draw_html_grid)(pen, &grid);
    }
    if (leaves_messages)
        return;
    (outcome->status == STATUS_ERROR ? write_outcome : write_remarks)(writer, pen, heading,
                                                                      outcome);
    text_put(pen->text, writer->section_end);
}
