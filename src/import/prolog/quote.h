/* Prolog's quotations and comments. */
#ifndef IMPORT_PROLOG_QUOTE_H
#define IMPORT_PROLOG_QUOTE_H

#include "base/text.h"
#include "read/token.h"

/* The quote that closes the ' or " at `open`; or NULL. */
const char *prolog_closing_quote(const char *open, const char *end);
/* What the text between two quotes stands for. An escape that gives no visible character stays as
 * it is written. */
Name prolog_unquoted(Arena *arena, const char *start, const char *end);

/* Overwrites the comments of a line with spaces, and returns whether a block comment is open at its
 * end. `is_open` says the same of its start. */
bool prolog_blank_comments(char *at, const char *end, bool is_open);

#endif
