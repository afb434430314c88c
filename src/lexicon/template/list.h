/* The parameters of a template or the arguments of a use: (a, N(sg, m), "b, c", d = e). */
#ifndef LEXICON_TEMPLATE_LIST_H
#define LEXICON_TEMPLATE_LIST_H

#include "read/scanner.h"

/* A place in the scanner's source. */
typedef struct {
    const char *open; /* the parenthesis, or NULL once the list has ended */
    const char *at;
} ListCursor;

/* A list that is left out is empty. */
ListCursor open_list(const Scanner *scanner, const char *at);
/* False after the last. An item has no blanks at its ends, and may be empty. */
bool next_item(Scanner *scanner, ListCursor *list, Name *item);
/* An item, or the end of one, without its comments and line ends. */
Name on_one_line(Arena *arena, Name item);
/* Where the text after an = begins, if one comes next; or NULL. */
const char *past_equals(const char *at, const char *end);

typedef struct {
    const char *end; /* past its closing mark, or else at the end of the line */
    bool is_closed;
} Quotation;

Quotation past_quotation(const char *open, const char *end);

#endif
