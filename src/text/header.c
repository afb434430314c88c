#include "text/header.h"

#include "text/glyph.h"

#include <strings.h>

enum { LONGEST_LOOSE_NAME = 48 };

bool is_one_of(const char *start, const char *end, const char *names) {
    const size_t length = (size_t)(end - start);
    if (length == 0 || memchr(start, '|', length))
        return false;
    const int first = *start >= 'A' && *start <= 'Z' ? *start | 0x20 : *start;
    for (const char *name = names; first && (name = strchr(name, first)); name++)
        if ((name == names || name[-1] == '|') && strnlen(name, length) == length &&
            strncasecmp(start, name, length) == 0 && (name[length] == '|' || !name[length]))
            return true;
    return false;
}

Header read_header(CellCursor row, const char *const *roles) {
    Header header = {.row = row};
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

bool has_role(const Header *header, size_t column) {
    for (size_t role = 0; role < MOST_ROLES; role++)
        if (header->columns[role] == column)
            return true;
    return false;
}

static bool may_be_in_name(char byte) {
    return is_ascii_name_byte(byte) || (unsigned char)byte >= 0x80 || strchr(" -.?", byte);
}

/* Before any remark in parentheses. It is empty if the cell is no name, or may say the opposite. */
static Cell last_word(Cell name) {
    const Cell none = {name.start, name.start, .is_quoted = name.is_quoted};
    Cell word = none;
    for (const char *at = name.start; at < name.end;) {
        if (at > name.start && at[-1] == ' ' && (*at == '(' || *at == '['))
            break;
        if (!may_be_in_name(*at))
            return none;
        if (!is_ascii_letter(*at++))
            continue;
        if (is_one_of(word.start, word.end, "not|non|bad|ungrammatical|unacceptable|starred"))
            return none;
        for (word.start = at - 1; at < name.end && is_ascii_letter(*at);)
            at++;
        word.end = at;
    }
    return word;
}

void add_loose_names(Header *header, const char *const *roles) {
    CellCursor row = header->row;
    size_t column = 0;
    for (Cell cell; next_cell(&row, &cell); column++) {
        if (has_role(header, column) || cell.end - cell.start > LONGEST_LOOSE_NAME)
            continue;
        const Cell word = last_word(cell);
        for (size_t role = 0; roles[role] && !has_role(header, column); role++) {
            if (header->columns[role] == NO_COLUMN &&
                is_one_of(word.start, word.end, roles[role])) {
                header->columns[role] = column;
                header->cells[role] = word;
                header->is_loose[role] = true;
            }
        }
    }
}

/* R's write.table puts spaces between quoted cells. */
const char *header_delimiters(const char *start, const char *end) {
    return start < end && *start == '"' && end[-1] == '"' ? "\t;,| " : "\t;,|";
}

char declared_delimiter(const char *start, const char *end) {
    const char *const mark = past_glyphs(start + (start < end && *start == '"'), end, "sep=");
    if (!mark || mark == end || !strchr("\t;,|~^!@$ ", *mark))
        return '\0';
    for (const char *at = mark; at < end; at++)
        if (!is_space(*at) && *at != *mark && *at != '"')
            return '\0';
    return *mark;
}
