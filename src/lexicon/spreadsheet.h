/* A lexicon saved from a spreadsheet, as TSV or CSV. */
#ifndef LEXICON_SPREADSHEET_H
#define LEXICON_SPREADSHEET_H

#include "lexicon/statement.h"
#include "text/header.h"

typedef enum { COLUMN_FORM, COLUMN_TYPE, COLUMN_TERM, COLUMN_ROLES } ColumnRole;

typedef struct {
    Diagnostics *diagnostics;
    Rows rows;
    size_t columns[COLUMN_ROLES], width;
    size_t weight_column; /* or NO_COLUMN; it plays no part in telling a header from an entry */
    unsigned weight_warnings;
    uint32_t header_line; /* or 0 */
    bool has_had_missing_term;
} Sheet;

/* False if the text is not TSV or CSV. */
bool sheet_open(Sheet *sheet, Arena *arena, const Source *source, Diagnostics *diagnostics);
/* What the row that next_row has just read says. False if it says nothing, or after an error. */
bool statement_of_row(Sheet *sheet, Statement *statement);

#endif
