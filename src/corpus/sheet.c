#include "corpus/sheet.h"

#include "corpus/example.h"
#include "text/header.h"

/* The sentences are in the first of the first three that a header has. */
typedef enum {
    ROLE_SENTENCE,
    ROLE_TEXT,
    ROLE_EXAMPLE,
    ROLE_JUDGEMENT,
    ROLE_RATING,
    ROLE_NUMBER,
    ROLE_LABEL,
    ROLE_GOAL,
    ROLE_READINGS,
    ROLES
} CorpusRole;

#define JUDGEMENT_NAMES                                                                            \
    "judgement|judgment|judgements|judgments|grammaticality|grammatical|acceptability|acceptable"

static const char judgement_headings[] =
    JUDGEMENT_NAMES "|grammatical?|acceptable?|expected|mark|marks|diacritic|ok|ok?";

static const char *const headings[] = {
    [ROLE_SENTENCE] = "sentence|sentences|example sentence|test sentence",
    [ROLE_TEXT] = "text|string|utterance|stimulus|input|phrase|expression",
    [ROLE_EXAMPLE] = "example|examples|item",
    [ROLE_JUDGEMENT] = judgement_headings,
    [ROLE_RATING] = "rating",
    [ROLE_NUMBER] = "id|no|no.|nr|nr.|number|num|#|ex|ex.|index|idx",
    [ROLE_LABEL] = "label",
    [ROLE_GOAL] = "goal",
    [ROLE_READINGS] = "readings|number of readings",
    [ROLES] = NULL};
_Static_assert((int)ROLES <= (int)MOST_ROLES, "a Header must hold the roles");

static const char *const loose_headings[] = {
    [ROLE_SENTENCE] = "",     [ROLE_TEXT] = "sentence|sentences|text|utterance|stimulus",
    [ROLE_EXAMPLE] = "",      [ROLE_JUDGEMENT] = JUDGEMENT_NAMES,
    [ROLE_RATING] = "rating", [ROLE_NUMBER] = "id|no|nr|number",
    [ROLE_LABEL] = NULL};

static const char notes_headings[] =
    "note|notes|comment|comments|remark|remarks|source|reference|gloss|translation|language|"
    "description|phenomenon|construction|context";

static Header header_of(const char *start, const char *end, char delimiter) {
    Header header = read_header(cells_of(start, end, delimiter), headings);
    add_loose_names(&header, loose_headings);
    return header;
}

static CorpusRole role_of_sentences(const Header *header) {
    CorpusRole role = ROLE_SENTENCE;
    while (role < ROLE_EXAMPLE && header->columns[role] == NO_COLUMN)
        role++;
    return role;
}

/* As in the example "John read the text<tab>ok". */
static bool may_judge_sentence(const Header *header, CorpusRole role) {
    const Cell *const cell = &header->cells[role];
    return header->is_loose[role_of_sentences(header)] && !header->is_loose[role] &&
           whole_judgement(cell->start, cell->end).kind != UNJUDGED;
}

/* A comma with a space after it may as well be that of a sentence. */
static HeaderKind kind_of_header(const Vocabulary *words, const Header *header, bool is_spaced) {
    size_t names = 0, unknown = 0;
    for (CorpusRole role = 0; role < ROLES; role++) {
        const Cell *const cell = &header->cells[role];
        const bool is_name =
            header->columns[role] != NO_COLUMN && !may_judge_sentence(header, role);
        names += is_name;
        unknown += is_name && !is_word(words, cell->start, cell->end);
    }
    const CorpusRole sentences = role_of_sentences(header);
    if (header->columns[sentences] == NO_COLUMN || unknown == 0)
        return NO_HEADER;
    if (header->is_loose[sentences])
        return names == 1 || is_spaced ? NO_HEADER : HEADER_OF_SHEET;
    if (header->width == 1 && !header->cells[sentences].is_quoted)
        return HEADER_OF_ONE;
    return names == 1 && is_spaced ? NO_HEADER : HEADER_OF_SHEET;
}

/* A lone # may name the column of numbers. */
static bool has_comment(const char *start, const char *end, char delimiter) {
    start = skip_spaces(start, end);
    if (start < end && (*start == '#' || *start == '%'))
        return *start == '%' || start + 1 == end || start[1] != delimiter;
    for (const char *at = start; (at = memchr(at, '#', (size_t)(end - at))); at++)
        if (is_space(at[-1]) && at + 1 < end && at[1] == ' ')
            return true;
    return false;
}

HeaderKind corpus_header_kind(const Vocabulary *words, const char *start, const char *end,
                              Header *found) {
    HeaderKind best = NO_HEADER;
    const char *const delimiters = header_delimiters(start, end);
    bool has_delimiter = false;
    for (const char *tried = delimiters; *tried; tried++)
        has_delimiter |= memchr(start, *tried, (size_t)(end - start)) != NULL;
    for (const char *tried = delimiters; *tried; tried++) {
        const char *const first = memchr(start, *tried, (size_t)(end - start));
        if (!first && (*tried != '\t' || has_delimiter))
            continue;
        const Header header = header_of(start, end, *tried);
        const bool is_spaced =
            *tried == ' ' || (*tried != '\t' && first + 1 < end && first[1] == ' ');
        const HeaderKind kind = kind_of_header(words, &header, is_spaced);
        if (kind > best && !has_comment(start, end, *tried)) {
            best = kind;
            *found = header;
        }
    }
    return best;
}

bool is_comment_row(const char *start, const char *end, char delimiter) {
    if (start == end || (*start != '#' && *start != '%'))
        return false;
    const char *const cell_end = memchr(start, delimiter, (size_t)(end - start));
    return !cell_end || (whole_judgement(start, trim_spaces(start, cell_end)).kind == UNJUDGED &&
                         (start[1] == ' ' || start[1] == *start));
}

typedef struct {
    size_t sentence, judgement, label, goal, readings;
} Columns;

/* In data sets for machine learning, the label beside an id is the judgement. */
static Columns columns_of(const Header *header) {
    const size_t *const at = header->columns;
    const CorpusRole sentences = role_of_sentences(header);
    Columns columns = {at[sentences], at[ROLE_JUDGEMENT], at[ROLE_NUMBER], at[ROLE_GOAL],
                       at[ROLE_READINGS]};
    if (columns.judgement == NO_COLUMN)
        columns.judgement = at[ROLE_RATING];
    if (columns.label == NO_COLUMN)
        columns.label = at[ROLE_LABEL];
    else if (columns.judgement == NO_COLUMN)
        columns.judgement = at[ROLE_LABEL];
    if (columns.label == NO_COLUMN && sentences != ROLE_EXAMPLE)
        columns.label = at[ROLE_EXAMPLE];
    return columns;
}

bool may_hide_judgements(const Header *header) {
    CellCursor row = header->row;
    size_t column = 0, unexplained = 0;
    for (Cell cell; next_cell(&row, &cell); column++)
        unexplained += cell.start < cell.end && !has_role(header, column) &&
                       !is_one_of(cell.start, cell.end, notes_headings);
    return unexplained > 0 && columns_of(header).judgement == NO_COLUMN;
}

typedef struct {
    Example example;
    Rows rows;
    const Header *header;
    Columns columns;
} RowReader;

/* Makes the cell the place of errors. */
static const Source *enter_cell(RowReader *reader, size_t column) {
    const Rows *const rows = &reader->rows;
    Source *const source = &reader->example.scanner.source;
    *source = column < rows->cells.count && !is_missing_value(&rows->cells.items[column])
                  ? rows->cells.items[column]
                  : source_between(&rows->row, rows->row.end, rows->row.end);
    return source;
}

static void take_judgement_cell(RowReader *reader) {
    const Source *const cell = enter_cell(reader, reader->columns.judgement);
    const Judgement judgement = whole_judgement(cell->start, cell->end);
    if (judgement.kind == UNJUDGED && !cell_is_empty(cell))
        scanner_fail(&reader->example.scanner, cell->start,
                     "unknown judgement '%s'; write * or 0 for a bad sentence, ? for a doubtful "
                     "one, and ok, 1 or nothing for a good one",
                     quotation(reader->example.scanner.arena, cell->start, cell->end));
    add_judgement(&reader->example, judgement);
}

/* The numbers of rows may begin with 0. */
static bool may_number_rows(const RowReader *reader, size_t column) {
    CellCursor names = reader->header->row;
    Cell first;
    return column == reader->header->columns[ROLE_NUMBER] ||
           (column == 0 && next_cell(&names, &first) && first.start == first.end);
}

/* A column whose name does not say so may hold judgements all the same. */
static void take_other_cell(RowReader *reader, size_t column) {
    Example *const example = &reader->example;
    const Source *const cell = enter_cell(reader, column);
    const Judgement found = whole_judgement(cell->start, cell->end);
    const bool has_column = reader->columns.judgement != NO_COLUMN;
    const bool is_answer = found.kind == JUDGED_BY_ANSWER;
    if (is_answer && (has_column || may_number_rows(reader, column)))
        return;
    if (!is_answer && !has_column && example->line->judgement.kind == UNJUDGED)
        add_judgement(example, found);
    else if (found.grade > example->line->judgement.grade)
        scanner_warn(&example->scanner, cell->start,
                     "this looks like a judgement, but is not read as one; that is for the first "
                     "column named 'judgement'");
}

static void take_label_cell(RowReader *reader) {
    CorpusLine *const line = reader->example.line;
    const Source *const cell = enter_cell(reader, reader->columns.label);
    if (cell_is_empty(cell) || cell->start == line->judgement.start)
        return;
    const bool is_enclosed = *cell->start == '(' && cell->end[-1] == ')';
    line->label = text_on_one_line(reader->example.scanner.arena, cell->start + is_enclosed,
                                   cell->end - is_enclosed);
}

static void take_expectation_cells(RowReader *reader) {
    CorpusLine *const line = reader->example.line;
    line->goal = *enter_cell(reader, reader->columns.goal);
    line->has_goal = !cell_is_empty(&line->goal);
    const Source *const number = enter_cell(reader, reader->columns.readings);
    /* A column with gaps is often saved as one of fractions. */
    const bool has_point = number->end - number->start > 2 && memcmp(number->end - 2, ".0", 2) == 0;
    if (!cell_is_empty(number))
        take_readings(&reader->example, number->start, number->end - (has_point ? 2 : 0));
}

static void take_row(RowReader *reader) {
    Example *const example = &reader->example;
    const Columns *const columns = &reader->columns;
    const size_t count = reader->rows.cells.count, width = reader->header->width;
    if (count > width)
        scanner_fail(&example->scanner, enter_cell(reader, width)->start,
                     "this row has %zu cells, not %zu; quote a cell that holds the delimiter",
                     count, width);
    const Source *const cell = enter_cell(reader, columns->sentence);
    take_sentence_text(example, take_front(example, cell->start, cell->end), cell->end);
    take_judgement_cell(reader);
    for (size_t column = 0; column < count; column++)
        if (column != columns->sentence && column != columns->judgement &&
            column != columns->goal && column != columns->readings)
            take_other_cell(reader, column);
    take_label_cell(reader);
    take_expectation_cells(reader);
    example->line->is_blank = cell_is_empty(&example->line->sentence) &&
                              example->line->judgement.kind == UNJUDGED &&
                              !example->line->has_readings;
}

bool read_corpus_row(const Lexicon *lexicon, const ReadContext *context, const Header *header,
                     const Source *source, CorpusLine *line) {
    const char delimiter = header->row.delimiter;
    RowReader reader = {.rows = {.arena = context->store->arena,
                                 .rest = *source,
                                 .delimiter = delimiter,
                                 .row = *source},
                        .header = header,
                        .columns = columns_of(header)};
    reader.rows.quoted_header = *header->row.at == '"' ? header->width : 0;
    next_row(&reader.rows);
    example_init(&reader.example, lexicon, context, source, line);
    if (setjmp(reader.example.scanner.escape))
        return false;
    line->is_blank = is_comment_row(source->start, source->end, delimiter);
    if (!line->is_blank)
        take_row(&reader);
    return true;
}
