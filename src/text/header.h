/* The row of a spreadsheet that names its columns. Nothing here allocates. */
#ifndef TEXT_HEADER_H
#define TEXT_HEADER_H

#include "text/cells.h"

enum { MOST_ROLES = 8, ROWS_BEFORE_HEADER = 10 };

#define NO_COLUMN SIZE_MAX
/* Those that are tried for a header, in order. */
#define HEADER_DELIMITERS "\t;,|"

typedef struct {
    char delimiter;
    size_t columns[MOST_ROLES]; /* for each role, the first that has one of its names */
    Cell cells[MOST_ROLES];
    size_t width, named_width; /* with and without the empty cells at its end */
} Header;

/* Whether the text is among names such as "form|word", without regard to case. */
bool is_one_of(const char *start, const char *end, const char *names);
/* `roles` has the names of each role, and then NULL. */
Header read_header(CellCursor row, const char *const *roles);
/* The delimiter that a line such as `sep=;` declares, or 0. */
char declared_delimiter(const char *start, const char *end);

#endif
