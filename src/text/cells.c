#include "text/cells.h"

#include "text/glyph.h"

enum { LINES_SAMPLED = 20, CELLS_PLACED = 16 };

/* The first quote after the one at `open` that is not doubled, or NULL. */
static const char *find_closing_quote(const char *open, const char *end) {
    for (const char *at = open; (at = memchr(at + 1, '"', (size_t)(end - at - 1))); at++)
        if (at + 1 == end || at[1] != '"')
            return at;
    return NULL;
}

static const char *skip_padding(const CellCursor *row, const char *at) {
    while (at < row->end && *at == ' ' && row->delimiter != ' ')
        at++;
    return at;
}

static bool ends_cell(const CellCursor *row, const char *at) {
    return at == row->end || *at == row->delimiter || *at == '\n';
}

bool next_cell(CellCursor *row, Cell *cell) {
    if (row->has_ended)
        return false;
    const char *const start = skip_padding(row, row->at);
    const bool has_quote = start < row->end && *start == '"';
    const char *const closing = has_quote ? find_closing_quote(start, row->end) : NULL;
    cell->is_open = has_quote && !closing;
    cell->is_quoted = closing && ends_cell(row, skip_padding(row, closing + 1));
    const char *at = closing && cell->is_quoted ? closing : start;
    while (!ends_cell(row, at))
        at++;
    const char *const end = cell->is_quoted ? closing : at;
    cell->start = skip_spaces(start + cell->is_quoted, end);
    cell->end = trim_spaces(cell->start, end);
    row->has_ended = at == row->end || *at == '\n';
    row->at = at + !row->has_ended;
    return true;
}

/* It may also be a word of a spreadsheet, or the end of one. */
static bool is_parting_colon(const char *start, const char *at, const char *end) {
    const char *const past = past_wide_colon(at, end);
    return past && at > start && past < end && !strchr(";,", *past) &&
           (*past != '\t' || is_space(at[-1]));
}

/* Past a quotation of a .lex file, in which a backslash hides a quote; NULL if it stays open. */
static const char *past_quotation(const char *at, const char *end) {
    for (at++; at < end; at += *at == '\\' && at + 1 < end ? 2 : 1)
        if (*at == '"')
            return at + 1;
    return NULL;
}

/* The colon after a form of a .lex file that has no `delimiter` outside its quotes; or NULL. */
static const char *end_of_form(const char *at, const char *end, char delimiter) {
    while (at && at < end && *at != ':') {
        if (*at == '"') {
            at = past_quotation(at, end);
            at = at && at < end && strchr(" \t+:", *at) ? at : NULL;
        } else {
            at = *at == delimiter ? NULL : at + 1;
        }
    }
    return at && at < end ? at : NULL;
}

static size_t count_of(char byte, const char *at, const char *end) {
    size_t count = 0;
    for (; at < end; at++)
        count += *at == byte;
    return count;
}

/* Not if the colon would be in the cell of its type. */
static bool may_be_row(const char *start, const char *colon, const char *end, char delimiter) {
    CellCursor row = cells_of(start, end, delimiter);
    Cell first;
    return count_of(delimiter, start, colon) >= 2 ||
           (next_cell(&row, &first) && first.is_quoted && first.end > colon);
}

/* Whether the line is an entry such as `"\"," : N`, and no row such as `"\",N,f ":"`, which as an
 * entry would have a quote in its type, or one that stays open. A comment may have any quotes. */
static bool is_entry_with_escapes(const char *start, const char *end, char delimiter) {
    const char *const colon = end_of_form(start, end, delimiter);
    if (!colon)
        return false;
    const char *at = colon + 1;
    for (bool is_type = true; at && at < end && *at != '#';) {
        is_type &= *at != ':';
        at = *at != '"' ? at + 1 : is_type ? NULL : past_quotation(at, end);
    }
    return at && (count_of('"', at, end) == 0 || !may_be_row(start, colon, end, delimiter));
}

/* A colon outside quotes, or else the first tab, semicolon or comma, or else 0. */
static char delimiter_of_line(const char *start, const char *end) {
    const char *at = start;
    char delimiter = 0;
    for (bool is_quoted = false; at < end && (is_quoted || *at != '#'); at++) {
        is_quoted ^= *at == '"';
        if (!is_quoted &&
            (*at == ':' || (is_parting_colon(start, at, end) && (!delimiter || at[-1] == '\t'))))
            return ':';
        if (!is_quoted && !delimiter && (*at == '\t' || *at == ';' || *at == ','))
            delimiter = *at;
    }
    if (delimiter && is_entry_with_escapes(start, end, delimiter))
        return ':';
    return delimiter;
}

/* Past the indented lines on which a directive, such as the use of a template, closes a list. */
static const char *end_of_directive(const char *at, const char *end) {
    bool is_quoted = false;
    for (ptrdiff_t depth = 0; at < end; at++) {
        if (*at == '\n' && (depth <= 0 || at + 1 == end || !(is_space(at[1]) || at[1] == '#')))
            break;
        is_quoted = *at != '\n' && is_quoted != (*at == '"');
        if (!is_quoted && *at == '#' && !is_ascii_name_byte(at[-1]))
            at = end_of_line(at, end) - 1;
        else if (!is_quoted)
            depth += (*at == '(') - (*at == ')');
    }
    return at;
}

char choose_delimiter(const Source *source) {
    static const char candidates[] = ":\t;,";
    unsigned votes[sizeof candidates] = {0}, best = 0;
    const char *at = source->start;
    for (unsigned lines = 0; lines < LINES_SAMPLED && 2 * votes[0] < LINES_SAMPLED;) {
        at = skip_blanks(at, source->end);
        if (at == source->end)
            break;
        const char *const end =
            *at == '%' ? end_of_directive(at, source->end) : end_of_line(at, source->end);
        const bool is_continuation = at > source->start && at[-1] == ' ' && votes[0] > 0;
        if (*at != '%' && !is_continuation) {
            votes[strchr(candidates, delimiter_of_line(at, end)) - candidates]++;
            lines++;
        }
        at = end;
    }
    for (unsigned i = 1; candidates[i]; i++)
        best = votes[i] > votes[best] ? i : best;
    return candidates[best];
}

/* A cell with doubled quotes is read from a copy, in which they are single. The row so far is
 * copied too, for the column of an error. */
static Source source_of_cell(Rows *rows, const Cell *cell) {
    const char *const start = cell->start, *const end = cell->end;
    if (!cell->is_quoted || !memchr(start, '"', (size_t)(end - start)))
        return source_between(&rows->rest, start, end);
    Text copy = {.arena = rows->arena};
    const size_t column = (size_t)(start - rows->rest.origin);
    const size_t before = rows->cells.count < CELLS_PLACED ? column : 0;
    text_append(&copy, start - before, before);
    for (const char *at = start; at < end; at += *at == '"' ? 2 : 1)
        text_put_char(&copy, *at);
    const char *const text = text_string(&copy);
    return (Source){rows->rest.file, rows->rest.line, text, text + before, text + copy.length};
}

static void drop_empty_end(Rows *rows) {
    while (rows->cells.count > 0 && cell_is_empty(&rows->cells.items[rows->cells.count - 1]))
        rows->cells.count--;
}

/* R's write.table numbers the rows, and gives that column no cell in the header. */
static void drop_row_name(Rows *rows, const Cell *first, const Cell *last) {
    if (rows->quoted_header == 0 || rows->cells.count != rows->quoted_header + 1 ||
        !first->is_quoted || (!last->is_quoted && last->start == last->end) ||
        first->start + strspn(first->start, "0123456789") != first->end)
        return;
    rows->cells.count--;
    memmove(rows->cells.items, rows->cells.items + 1, rows->cells.count * sizeof(Source));
}

bool next_row(Rows *rows) {
    Source *const rest = &rows->rest;
    if (rest->start == rest->end)
        return false;
    rows->cells.count = 0;
    CellCursor row = cells_of(rest->start, rest->end, rows->delimiter);
    Cell first = {0}, cell = {0};
    while (next_cell(&row, &cell)) {
        first = rows->cells.count == 0 ? cell : first;
        PUSH(rows->arena, rows->cells, source_of_cell(rows, &cell));
    }
    const char *const at = row.at;
    drop_row_name(rows, &first, &cell);
    drop_empty_end(rows);
    rows->row = source_between(rest, rest->start, at);
    for (; rest->start < at; rest->start++)
        rest->line += *rest->start == '\n';
    rest->line++;
    rest->origin = rest->start = at + (at < rest->end);
    return true;
}

bool is_missing_value(const Source *cell) {
    static const char *const values[] = {"NA", "N/A", "n/a", "NaN", "<NA>"};
    const size_t length = (size_t)(cell->end - cell->start);
    for (size_t i = 0; i < COUNT_OF(values); i++)
        if (length == strlen(values[i]) && memcmp(cell->start, values[i], length) == 0)
            return cell->start == cell->origin || cell->start[-1] != '"';
    return false;
}

void empty_missing_values(Rows *rows) {
    for (size_t i = 0; i < rows->cells.count; i++)
        if (is_missing_value(&rows->cells.items[i]))
            rows->cells.items[i].end = rows->cells.items[i].start;
    drop_empty_end(rows);
}
