/* A lexicon saved from a spreadsheet, as TSV or CSV. */
#include "read/loader.h"

#include <strings.h>

enum { LINES_SAMPLED = 20, ROWS_BEFORE_HEADER = 10 };

typedef enum { COLUMN_FORM, COLUMN_TYPE, COLUMN_TERM, COLUMN_ROLES } Role;

typedef struct {
    Loader *loader;
    Source rest;
    char delimiter;
    size_t columns[COLUMN_ROLES], width;
    Source row;
    VECTOR(Source) cells; /* of the row, without empty ones at its end */
} Sheet;

/* Past the closing quote of a quoted cell, or NULL if this is not one. */
static const char *past_quoted_cell(const char *at, const char *end, char delimiter) {
    if (at == end || *at != '"')
        return NULL;
    while ((at = memchr(at + 1, '"', (size_t)(end - at - 1)))) {
        if (++at < end && *at == '"')
            continue;
        const char *next = at;
        while (next < end && *next == ' ')
            next++;
        return next == end || *next == delimiter || *next == '\n' ? at : NULL;
    }
    return NULL;
}

/* A colon outside quotes, or else the first tab, semicolon or comma, or else 0. */
static char delimiter_of_line(const char *at, const char *end) {
    char delimiter = 0;
    for (bool is_quoted = false; at < end && (is_quoted || *at != '#'); at++) {
        is_quoted ^= *at == '"';
        if (!is_quoted && *at == ':')
            return ':';
        if (!is_quoted && !delimiter && (*at == '\t' || *at == ';' || *at == ','))
            delimiter = *at;
    }
    return delimiter;
}

/* The one that most of the first entries have. */
static char choose_delimiter(const Source *source) {
    static const char candidates[] = ":\t;,";
    unsigned votes[sizeof candidates] = {0}, best = 0;
    const char *at = source->start;
    for (unsigned lines = 0; lines < LINES_SAMPLED && 2 * votes[0] < LINES_SAMPLED;) {
        at = skip_blanks(at, source->end);
        if (at == source->end)
            break;
        const char *const end = end_of_line(at, source->end);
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

/* A cell with doubled quotes is read from a copy, in which they are single. */
static Source unquoted_cell(Sheet *sheet, const char *start, const char *end) {
    if (!memchr(start, '"', (size_t)(end - start)))
        return source_between(&sheet->rest, start, end);
    Text copy = {.arena = sheet->loader->parser.scanner.arena};
    const size_t column = (size_t)(start - sheet->rest.origin);
    const size_t before = sheet->cells.count < sheet->width ? column : 0;
    text_append(&copy, start - before, before);
    for (const char *at = start; at < end; at += *at == '"' ? 2 : 1)
        text_put_char(&copy, *at);
    const char *const text = text_string(&copy);
    return (Source){sheet->rest.file, sheet->rest.line, text, text + before, text + copy.length};
}

/* Returns where the cell ends. */
static const char *read_cell(Sheet *sheet, const char *at) {
    const char *const end = sheet->rest.end;
    while (at < end && *at == ' ')
        at++;
    const char *const start = at, *const past = past_quoted_cell(at, end, sheet->delimiter);
    for (at = past ? past : at; at < end && *at != sheet->delimiter && *at != '\n';)
        at++;
    Source cell =
        past ? unquoted_cell(sheet, start + 1, past - 1) : source_between(&sheet->rest, start, at);
    cell.start = skip_spaces(cell.start, cell.end);
    cell.end = trim_spaces(cell.start, cell.end);
    PUSH(sheet->loader->parser.scanner.arena, sheet->cells, cell);
    return at;
}

static bool is_empty(const Source *cell) {
    return cell->start == cell->end;
}

static bool next_row(Sheet *sheet) {
    Source *const rest = &sheet->rest;
    if (rest->start == rest->end)
        return false;
    sheet->cells.count = 0;
    const char *at = read_cell(sheet, rest->start);
    while (at < rest->end && *at == sheet->delimiter)
        at = read_cell(sheet, at + 1);
    while (sheet->cells.count > 0 && is_empty(&sheet->cells.items[sheet->cells.count - 1]))
        sheet->cells.count--;
    sheet->row = source_between(rest, rest->start, at);
    for (; rest->start < at; rest->start++)
        rest->line += *rest->start == '\n';
    rest->line++;
    rest->origin = rest->start = at + (at < rest->end);
    return true;
}

static bool is_heading(const Source *cell, Role role) {
    static const char *const headings[COLUMN_ROLES][6] = {
        {"form", "word", "expression", "entry", "lexeme", "phrase"},
        {"type", "category", "cat", "formula", "syntax"},
        {"term", "meaning", "semantics", "sem", "denotation", "lambda term"}};
    const size_t length = (size_t)(cell->end - cell->start);
    for (size_t i = 0; i < COUNT_OF(headings[role]) && headings[role][i]; i++)
        if (length == strlen(headings[role][i]) &&
            strncasecmp(cell->start, headings[role][i], length) == 0)
            return true;
    return false;
}

static bool take_header(Sheet *sheet) {
    const size_t count = sheet->cells.count;
    size_t columns[COLUMN_ROLES];
    for (Role role = COLUMN_FORM; role < COLUMN_ROLES; role++)
        for (columns[role] = 0; columns[role] < count; columns[role]++)
            if (is_heading(&sheet->cells.items[columns[role]], role))
                break;
    if (columns[COLUMN_FORM] == count || columns[COLUMN_TYPE] == count)
        return false;
    memcpy(sheet->columns, columns, sizeof columns);
    if (columns[COLUMN_TERM] == count)
        sheet->columns[COLUMN_TERM] = SIZE_MAX;
    sheet->width = count;
    return true;
}

/* The line after the header, or the first line if there is none. */
static uint32_t find_header(Sheet *sheet) {
    const Source whole = sheet->rest;
    bool found = false;
    for (unsigned rows = 0; !found && rows < ROWS_BEFORE_HEADER && next_row(sheet);) {
        found = take_header(sheet);
        rows += sheet->cells.count > 0 && !strchr("#%", *sheet->cells.items[0].start);
    }
    const uint32_t line = found ? sheet->rest.line : whole.line;
    sheet->rest = whole;
    return line;
}

/* Its words may be spread over several cells. */
static Source directive_of_row(const Sheet *sheet) {
    if (sheet->cells.count == 1)
        return sheet->cells.items[0];
    Text text = {.arena = sheet->loader->parser.scanner.arena};
    for (size_t i = 0; i < sheet->cells.count; i++) {
        const Source *const cell = &sheet->cells.items[i];
        const bool is_cut = i > 0 && sheet->delimiter == ',' && strchr(text_string(&text), '(');
        text_put(&text, i == 0 ? "" : is_cut ? "," : " ");
        text_append(&text, cell->start, (size_t)(cell->end - cell->start));
    }
    const char *const start = text_string(&text);
    return (Source){sheet->row.file, sheet->row.line, start, start, start + text.length};
}

static Source cell_for(const Sheet *sheet, Role role) {
    const size_t column = sheet->columns[role];
    return column < sheet->cells.count
               ? sheet->cells.items[column]
               : source_between(&sheet->row, sheet->row.end, sheet->row.end);
}

static void load_row(const Sheet *sheet) {
    if (sheet->cells.count <= sheet->width) {
        load_statement(sheet->loader,
                       &(Statement){sheet->row, true, cell_for(sheet, COLUMN_FORM),
                                    cell_for(sheet, COLUMN_TYPE), cell_for(sheet, COLUMN_TERM)});
        return;
    }
    const Source *const extra = &sheet->cells.items[sheet->width];
    diagnose(sheet->loader->parser.scanner.diagnostics, SEVERITY_ERROR, extra, extra->start,
             "this row has %zu cells, not %zu; quote a cell that holds the delimiter, or name "
             "further columns in a header such as 'form, type, term, notes'",
             sheet->cells.count, sheet->width);
}

bool load_spreadsheet(Loader *loader, const Source *source) {
    Sheet sheet = {.loader = loader,
                   .rest = *source,
                   .delimiter = choose_delimiter(source),
                   .columns = {0, 1, 2},
                   .width = COLUMN_ROLES};
    if (sheet.delimiter == ':')
        return false;
    const uint32_t first_line = find_header(&sheet);
    while (!loader_has_given_up(loader) && next_row(&sheet)) {
        if (sheet.cells.count == 0)
            continue;
        const char mark = *sheet.cells.items[0].start;
        if (mark == '%')
            load_statement(loader, &(Statement){.whole = directive_of_row(&sheet)});
        else if (mark != '#' && sheet.row.line >= first_line &&
                 !past_glyphs(sheet.row.start, sheet.row.end, "sep="))
            load_row(&sheet);
    }
    return true;
}
