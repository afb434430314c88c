#include "lexicon/spreadsheet.h"

#include "lexicon/weight.h"
#include "text/glyph.h"

static const char *const headings[] = {
    [COLUMN_FORM] = "form|forms|word|words|expression|entry|lexeme|phrase",
    [COLUMN_TYPE] = "type|types|category|categories|cat|formula|syntax",
    [COLUMN_TERM] = "term|terms|meaning|meanings|semantics|sem|denotation|lambda term",
    [COLUMN_ROLES] = NULL};

static const char *const loose_headings[] = {
    [COLUMN_FORM] = "form|forms|word|words|entry|item|lemma|token|morpheme",
    [COLUMN_TYPE] = "type|types|category|categories|cat|supertag",
    [COLUMN_TERM] = "term|terms|meaning|semantics|denotation|representation|expression|form|lf",
    [COLUMN_ROLES] = NULL};

static const char *const weight_headings[] = {"weight|weights|probability|probabilities", NULL};

/* A title may look like a header with loose names, so those are tried last. */
typedef enum { EXACT_NAMES, LOOSE_NAMES } Naming;

/* An entry such as "item,CN,cat" has three cells, and no name of a column in the second. */
static Header header_of(CellCursor row, Naming naming) {
    const Header exact = read_header(row, headings);
    Header loose = exact;
    if (naming == LOOSE_NAMES)
        add_loose_names(&loose, loose_headings);
    return loose.named_width > COLUMN_ROLES || has_role(&loose, COLUMN_TYPE) ? loose : exact;
}

static bool names_form_and_type(const Header *header) {
    return header->columns[COLUMN_FORM] != NO_COLUMN && header->columns[COLUMN_TYPE] != NO_COLUMN;
}

/* Before any comment; or `start` if the line is rather an entry, whose colon or delimiter comes
 * first. */
static const char *end_of_names(const char *start, const char *end, char delimiter) {
    bool is_quoted = false, is_first = true;
    for (const char *at = start; at < end; at++) {
        is_quoted ^= *at == '"';
        if (is_quoted)
            continue;
        is_first &= *at != delimiter;
        if (is_first ? *at == ':' || *at == '\t' || *at == ';' : *at == ':' && is_space(at[-1]))
            return start;
        if (*at == '#' && at + 1 < end && at[1] != delimiter)
            return at;
    }
    return end;
}

static char delimiter_of_header(const char *start, const char *end, Naming naming) {
    if (naming == LOOSE_NAMES && memchr(start, ':', (size_t)(end - start)))
        return '\0';
    for (const char *delimiter = header_delimiters(start, end); *delimiter; delimiter++) {
        if (!memchr(start, *delimiter, (size_t)(end - start)))
            continue;
        const Header header =
            header_of(cells_of(start, end_of_names(start, end, *delimiter), *delimiter), naming);
        if (names_form_and_type(&header))
            return *delimiter;
    }
    return '\0';
}

/* A lone # may name the column of numbers. */
static const char *skip_comments(const char *at, const char *end) {
    while ((at = skip_spaces(at, end)) < end && *at == '#' &&
           (at + 1 == end || (at[1] != ',' && at[1] != ';')))
        at = end_of_line(at, end);
    return at;
}

/* That which a `sep=` line or a header settles, or 0. An indented line may continue an entry. */
static char stated_delimiter(const Source *source, Naming naming) {
    const char *const first = skip_comments(source->start, source->end);
    char delimiter = declared_delimiter(first, end_of_line(first, source->end));
    const char *at = first;
    for (unsigned rows = 0; !delimiter && rows < ROWS_BEFORE_HEADER && at < source->end;) {
        const char *const end = end_of_line(at, source->end);
        if (*at != '%' && (at == first || at[-1] == '\n'))
            delimiter = delimiter_of_header(at, end, naming);
        rows += *at != '%';
        at = skip_comments(end, source->end);
    }
    return delimiter;
}

/* Beside exact names, a column such as "Meaning (English)" may well hold something else. */
static void doubt_ignored_column(const Sheet *sheet, Header header) {
    add_loose_names(&header, loose_headings);
    if (header.is_loose[COLUMN_TERM])
        diagnose(sheet->diagnostics, SEVERITY_WARNING, &sheet->rows.row,
                 header.cells[COLUMN_TERM].start,
                 "this column is ignored; if it holds the terms, name it just 'term'");
}

static bool take_header(Sheet *sheet, Naming naming) {
    const Source *const row = &sheet->rows.row;
    const Header header = header_of(cells_of(row->start, row->end, sheet->rows.delimiter), naming);
    if (!names_form_and_type(&header))
        return false;
    if (naming == EXACT_NAMES)
        doubt_ignored_column(sheet, header);
    memcpy(sheet->columns, header.columns, sizeof sheet->columns);
    sheet->weight_column = read_header(header.row, weight_headings).columns[0];
    sheet->width = header.named_width;
    sheet->header_line = row->line;
    sheet->rows.quoted_header = header.cells[COLUMN_FORM].is_quoted ? header.width : 0;
    return true;
}

static bool begins_with(const Source *cell, char mark) {
    return !cell_is_empty(cell) && *cell->start == mark;
}

static bool find_header(Sheet *sheet, Naming naming) {
    Rows *const rows = &sheet->rows;
    const Source whole = rows->rest;
    for (unsigned seen = 0;
         seen < ROWS_BEFORE_HEADER && next_row(rows) && !take_header(sheet, naming);)
        seen += rows->cells.count > 0 && !begins_with(rows->cells.items, '#') &&
                !begins_with(rows->cells.items, '%');
    rows->rest = whole;
    return sheet->header_line > 0;
}

/* Its words may be spread over several cells, and a comma among features may have cut one. */
static Source directive_of_row(const Rows *rows) {
    if (rows->cells.count == 1)
        return rows->cells.items[0];
    Text text = {.arena = rows->arena};
    bool is_cut = false;
    for (size_t i = 0; i < rows->cells.count; i++) {
        const Source *const cell = &rows->cells.items[i];
        const size_t length = (size_t)(cell->end - cell->start);
        text_put(&text, i == 0 ? "" : is_cut ? "," : " ");
        text_append(&text, cell->start, length);
        is_cut |= rows->delimiter == ',' && memchr(cell->start, '(', length);
    }
    const char *const start = text_string(&text);
    return (Source){rows->row.file, rows->row.line, start, start, start + text.length};
}

static Source cell_for(const Sheet *sheet, ColumnRole role) {
    const Rows *const rows = &sheet->rows;
    const size_t column = sheet->columns[role];
    return column < rows->cells.count ? rows->cells.items[column]
                                      : source_between(&rows->row, rows->row.end, rows->row.end);
}

/* What a spreadsheet saves for a cell such as -ed, which it took for a formula. */
static bool is_failed_formula(const Source *cell) {
    return begins_with(cell, '#') &&
           is_one_of(cell->start, cell->end, "#NAME?|#REF!|#VALUE!|#N/A|#ERROR!");
}

static bool is_comment(const Source *cell) {
    return begins_with(cell, '#') && !is_failed_formula(cell);
}

/* NULL, or why a cell cannot serve in its role. */
static const char *fault_of_cell(const Sheet *sheet, const Source *cell, ColumnRole role) {
    if (is_failed_formula(cell))
        return "the spreadsheet took this cell for a formula; format it as text, and type it again";
    if (role == COLUMN_TERM || !cell_is_empty(cell))
        return NULL;
    if (role == COLUMN_FORM)
        return "this row has no form; a word is repeated in each of its rows";
    return sheet->header_line > 0 ? "this row has no type"
                                  : "this row has no type; a title needs a '#' before it, or a "
                                    "header such as 'form, type, term' below it";
}

/* Where a sheet does not quote all its text, the cell might also have meant a constant. */
static void empty_missing_term(Sheet *sheet, Source *term) {
    if (!is_missing_value(term))
        return;
    if (!sheet->has_had_missing_term)
        diagnose(sheet->diagnostics, SEVERITY_WARNING, term, term->start,
                 "'%.*s' is taken for an empty cell, here and below; a constant of that name needs "
                 "double quotes",
                 (int)(term->end - term->start), term->start);
    sheet->has_had_missing_term = true;
    term->end = term->start;
}

static bool entry_of_row(Sheet *sheet, Statement *statement) {
    Diagnostics *const diagnostics = sheet->diagnostics;
    const Rows *const rows = &sheet->rows;
    if (rows->cells.count > sheet->width && !is_comment(&rows->cells.items[sheet->width])) {
        const Source *const extra = &rows->cells.items[sheet->width];
        diagnose(diagnostics, SEVERITY_ERROR, extra, extra->start,
                 "this row has %zu cells, not %zu; quote a cell that holds the delimiter, or name "
                 "further columns in a header such as 'form, type, term, notes'",
                 rows->cells.count, sheet->width);
        return false;
    }
    Source cells[COLUMN_ROLES];
    for (ColumnRole role = COLUMN_FORM; role < COLUMN_ROLES; role++) {
        cells[role] = cell_for(sheet, role);
        const char *const fault = fault_of_cell(sheet, &cells[role], role);
        if (fault) {
            diagnose(diagnostics, SEVERITY_ERROR, &cells[role], cells[role].start, "%s", fault);
            return false;
        }
    }
    empty_missing_term(sheet, &cells[COLUMN_TERM]);
    *statement = (Statement){rows->row, .is_row = true, .form = cells[COLUMN_FORM],
                             .type = cells[COLUMN_TYPE], .term = cells[COLUMN_TERM]};
    if (sheet->weight_column < rows->cells.count)
        statement->weight = weight_of_cell(&rows->cells.items[sheet->weight_column],
                                           rows->delimiter, diagnostics, &sheet->weight_warnings);
    return true;
}

/* Sorting a sheet may move entries above its header. */
static void pass_title(const Sheet *sheet) {
    const Source form = cell_for(sheet, COLUMN_FORM), type = cell_for(sheet, COLUMN_TYPE);
    if (!cell_is_empty(&form) && !cell_is_empty(&type))
        diagnose(sheet->diagnostics, SEVERITY_WARNING, &form, form.start,
                 "this row is left out, as it stands above the header on line %u",
                 sheet->header_line);
}

bool sheet_open(Sheet *sheet, Arena *arena, const Source *source, Diagnostics *diagnostics) {
    const char exact = stated_delimiter(source, EXACT_NAMES);
    const char stated = (char)(exact ? exact : stated_delimiter(source, LOOSE_NAMES));
    *sheet = (Sheet){.diagnostics = diagnostics,
                     .rows = {.arena = arena, .rest = *source, .delimiter = stated},
                     .columns = {0, 1, 2},
                     .width = COLUMN_ROLES,
                     .weight_column = NO_COLUMN};
    if (!stated)
        sheet->rows.delimiter = choose_delimiter(source);
    if (sheet->rows.delimiter == ':')
        return false;
    if (!find_header(sheet, EXACT_NAMES))
        find_header(sheet, LOOSE_NAMES);
    return true;
}

/* Not the word %, nor a note such as "% of speakers". */
static bool is_directive(const Source *cell) {
    return begins_with(cell, '%') && cell->end - cell->start > 1 && !is_space(cell->start[1]);
}

/* Where columns have been added or moved, a directive stays in that of the forms. */
static bool take_directive(const Sheet *sheet, Statement *statement) {
    const Source form = cell_for(sheet, COLUMN_FORM), type = cell_for(sheet, COLUMN_TYPE);
    if (is_directive(sheet->rows.cells.items))
        *statement = (Statement){.whole = directive_of_row(&sheet->rows)};
    else if (is_directive(&form) && cell_is_empty(&type))
        *statement = (Statement){.whole = form};
    else
        return false;
    return true;
}

bool statement_of_row(Sheet *sheet, Statement *statement) {
    Rows *const rows = &sheet->rows;
    if (rows->quoted_header > 0)
        empty_missing_values(rows);
    if (rows->cells.count == 0 || is_comment(rows->cells.items) ||
        past_glyphs(rows->cells.items->start, rows->cells.items->end, "sep="))
        return false;
    if (take_directive(sheet, statement))
        return true;
    if (rows->row.line < sheet->header_line)
        pass_title(sheet);
    return rows->row.line > sheet->header_line && entry_of_row(sheet, statement);
}
