#include "text/header.h"

#include "text/glyph.h"

#include <strings.h>

bool is_one_of(const char *start, const char *end, const char *names) {
    const size_t length = (size_t)(end - start);
    while (*names) {
        const size_t name_length = strcspn(names, "|");
        if (name_length == length && strncasecmp(start, names, length) == 0)
            return true;
        names += name_length + (names[name_length] == '|');
    }
    return false;
}

Header read_header(CellCursor row, const char *const *roles) {
    Header header = {.delimiter = row.delimiter};
    for (size_t role = 0; role < MOST_ROLES; role++)
        header.columns[role] = NO_COLUMN;
    for (Cell cell; next_cell(&row, &cell); header.width++) {
        if (cell.start < cell.end)
            header.named_width = header.width + 1;
        for (size_t role = 0; roles[role]; role++) {
            if (header.columns[role] == NO_COLUMN && is_one_of(cell.start, cell.end, roles[role])) {
                header.columns[role] = header.width;
                header.cells[role] = cell;
            }
        }
    }
    return header;
}

char declared_delimiter(const char *start, const char *end) {
    const char *const mark = past_glyphs(start + (start < end && *start == '"'), end, "sep=");
    if (!mark || mark == end || !strchr(HEADER_DELIMITERS "~^!@$ ", *mark))
        return '\0';
    for (const char *at = mark; at < end; at++)
        if (!is_space(*at) && *at != *mark && *at != '"')
            return '\0';
    return *mark;
}
