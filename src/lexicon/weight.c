#include "lexicon/weight.h"

#include "read/weight.h"
#include "text/cells.h"

enum { LONGEST_CELL = 64, MOST_WARNINGS_OF_SHEET = 5, DIGITS_IN_GROUP = 3 };

static bool has_at_sign(const char *start, const char *end) {
    return memchr(start, '@', (size_t)(end - start)) != NULL;
}

/* Only the scanner knows where quotations and comments are. */
static const char *find_mark(Scanner *scanner, const Source *part, Dialect dialect) {
    if (!has_at_sign(part->start, part->end))
        return NULL;
    const ArenaMark mark = arena_mark(scanner->arena);
    const Token *const token = &scanner->token;
    scanner_start(scanner, part, dialect);
    while (token->kind != TOKEN_END && *token->start != '@')
        scanner_advance(scanner);
    arena_release(scanner->arena, mark);
    return token->kind == TOKEN_END ? NULL : token->start;
}

static const char *advice_on(const char *start, const char *end) {
    double weight;
    if (memchr(start, ',', (size_t)(end - start)))
        return "; write a decimal point, not a comma";
    if (*start == '-' && read_weight(start + 1, end, &weight))
        return "; give a probability itself, not its logarithm";
    return "";
}

static double take_weight(Scanner *scanner, const Source *statement, const char *mark) {
    const char *const start = skip_blanks(mark + 1, statement->end);
    const char *end = start;
    while (end < statement->end && !is_space(*end) && *end != '#' && *end != ':')
        end++;
    scanner->source = *statement;
    if (start == end)
        scanner_fail(scanner, mark, "expected a weight after '@', such as 0.25");
    double weight;
    if (!read_weight(start, end, &weight))
        scanner_fail(scanner, start,
                     "a weight is a positive number, such as 0.25 or 1e-5, and not '%s'%s",
                     quotation(scanner->arena, start, end), advice_on(start, end));
    const char *const rest = skip_blanks(end, statement->end);
    if (rest < statement->end)
        scanner_fail(scanner, rest,
                     "expected the end of the entry; its weight comes last, as in "
                     "'form : type : term @ 0.25'");
    return weight;
}

double cut_weight(Scanner *scanner, const Source *statement, Source *type, Source *term) {
    if (!has_at_sign(type->start, term->end))
        return 0;
    const char *const in_type = find_mark(scanner, type, DIALECT_TYPES);
    const char *const mark = in_type ? in_type : find_mark(scanner, term, DIALECT_TERMS);
    if (!mark)
        return 0;
    (in_type ? type : term)->end = mark;
    return take_weight(scanner, statement, mark);
}

/* A spreadsheet saves a number as it shows it, which may be as 0,25 or 25%. */
static bool read_shown_number(const Source *cell, double *weight) {
    static const char hundredths[] = "e-2";
    const bool is_percentage = cell->end[-1] == '%';
    size_t length = (size_t)(trim_spaces(cell->start, cell->end - is_percentage) - cell->start);
    if (length > LONGEST_CELL)
        return read_weight(cell->start, cell->end, weight);
    char text[LONGEST_CELL + sizeof hundredths];
    for (size_t i = 0; i < length; i++)
        text[i] = (char)(cell->start[i] == ',' ? '.' : cell->start[i]);
    memcpy(text + length, hundredths, sizeof hundredths);
    length += is_percentage ? strlen(hundredths) : 0;
    return read_weight(text, text + length, weight);
}

/* As 1,250 may. Semicolons part the cells where the comma is decimal. */
static bool may_group_thousands(const Source *cell, char delimiter) {
    const char *const comma = past_digits(cell->start, cell->end);
    return delimiter != ';' && *cell->start != '0' && comma > cell->start &&
           comma - cell->start <= DIGITS_IN_GROUP && cell->end - comma == 1 + DIGITS_IN_GROUP &&
           *comma == ',' && past_digits(comma + 1, cell->end) == cell->end;
}

double weight_of_cell(const Source *cell, char delimiter, Diagnostics *diagnostics,
                      unsigned *warnings) {
    if (cell_is_empty(cell) || is_missing_value(cell))
        return 0;
    double weight = 0;
    const char *const doubt = !read_shown_number(cell, &weight)
                                  ? "is not a positive number, so the entry weighs 1"
                              : may_group_thousands(cell, delimiter)
                                  ? "is read with a decimal comma; write thousands without one"
                                  : NULL;
    if (doubt && *warnings < MOST_WARNINGS_OF_SHEET) {
        const bool is_last = ++*warnings == MOST_WARNINGS_OF_SHEET;
        diagnose(diagnostics, SEVERITY_WARNING, cell, cell->start, "the weight '%s' %s%s",
                 quotation(diagnostics->arena, cell->start, cell->end), doubt,
                 is_last ? " (no more is said of this column)" : "");
    }
    return weight;
}
