/* The entries and directives of a lexicon, as its file sets them apart. */
#ifndef LEXICON_STATEMENT_H
#define LEXICON_STATEMENT_H

#include "base/diagnostic.h"
#include "read/token.h"

/* In a spreadsheet the parts of an entry come apart. */
typedef struct {
    Source whole;
    bool is_row;
    Source form, type, term;
    double weight; /* of a row; 0 if it gives none */
} Statement;

/* Takes a line, with those that are indented under it, off the front of the text; or a template,
 * up to its %end. False if there is none. */
bool next_statement(Source *rest, Statement *statement);

/* That of a template or a parameter. It is empty if none begins here. */
Name template_name_at(const char *at, const char *end);
/* The same after a %. */
Name directive_name(const char *at, const char *end);

#endif
