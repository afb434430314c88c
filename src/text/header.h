/* The row of a spreadsheet that names its columns. Nothing here allocates. */
#ifndef TEXT_HEADER_H
#define TEXT_HEADER_H

#include "text/cells.h"

enum { MOST_ROLES = 9, ROWS_BEFORE_HEADER = 10 };

#define NO_COLUMN SIZE_MAX

typedef struct {
    CellCursor row;
    size_t columns[MOST_ROLES]; /* for each role, the first that has one of its names */
    Cell cells[MOST_ROLES];
    bool is_loose[MOST_ROLES]; /* its cell is then only the last word of a longer name */
    size_t width, named_width; /* with and without the empty cells at its end */
} Header;

/* Whether the text is among names such as "form|word", which begin with no capital. Its case does
 * not count. */
bool is_one_of(const char *start, const char *end, const char *names);
/* `roles` has the names of each role, and then NULL. */
Header read_header(CellCursor row, const char *const *roles);
/* Gives each role that has no column one whose name ends with one of its `roles`, as "Syntactic
 * category" and "sentence_text (raw)" do. */
void add_loose_names(Header *header, const char *const *roles);
bool has_role(const Header *header, size_t column);
/* Those to try if the line is a header, in order. */
const char *header_delimiters(const char *start, const char *end);
/* The delimiter that a line such as `sep=;` declares, or 0. */
char declared_delimiter(const char *start, const char *end);

#endif
