/* Moving through the tokens. A syntax error is reported, and unwinds to `escape`. */
#ifndef READ_SCANNER_H
#define READ_SCANNER_H

#include "base/diagnostic.h"
#include "read/latex_token.h"
#include "read/limits.h"
#include "read/script.h"
#include "text/glyph.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Source source;
    Dialect dialect;
    Token token;
    const char *previous_end;
    uint32_t nesting, warning_count;
    LatexUse latex; /* in the source so far */
    bool is_plain;  /* there is no LaTeX, and < and > are brackets */
    jmp_buf escape;
} Scanner;

/* Reads the first token. */
void scanner_start(Scanner *scanner, const Source *source, Dialect dialect);
void scanner_advance(Scanner *scanner);

static inline bool scanner_accept(Scanner *scanner, TokenKind kind) {
    if (scanner->token.kind != kind)
        return false;
    scanner_advance(scanner);
    return true;
}

/* A place to come back to, after looking ahead. */
typedef struct {
    Token token;
    const char *previous_end;
    bool is_latex, has_ties;
} Bookmark;

static inline Bookmark scanner_bookmark(const Scanner *scanner) {
    return (Bookmark){scanner->token, scanner->previous_end, scanner->latex.is_evident,
                      scanner->latex.has_ties};
}

static inline void scanner_return(Scanner *scanner, const Bookmark *bookmark) {
    scanner->token = bookmark->token;
    scanner->previous_end = bookmark->previous_end;
    scanner->latex.is_evident = bookmark->is_latex;
    scanner->latex.has_ties = bookmark->has_ties;
}

/* The token after the current one. */
Token scanner_peek(Scanner *scanner);

/* The first byte of that token, or 0; which is often enough, and quicker to find. */
static inline char scanner_next_byte(const Scanner *scanner) {
    const char *const next = skip_blanks(scanner->token.end, scanner->source.end);
    return (char)(next < scanner->source.end ? *next : 0);
}

/* Shortens the current token, a name, to a beginning of it; unless it is set in a font. */
void scanner_cut(Scanner *scanner, Name beginning);

/* Whether there is no space between the current token and the last. */
static inline bool scanner_touches(const Scanner *scanner) {
    return scanner->token.start == scanner->previous_end;
}

/* A subscript counts: after ↑ it would be read as an index. */
bool begins_with_digit(Name name);

_Noreturn void scanner_fail(Scanner *scanner, const char *at, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* Says nothing if there are no diagnostics, or after MOST_WARNINGS. */
void scanner_warn(Scanner *scanner, const char *at, const char *format, ...) PRINTF_LIKE(3, 4);
/* "expected WHAT, found" the current token. */
_Noreturn void scanner_expected(Scanner *scanner, const char *what);
void scanner_expect(Scanner *scanner, TokenKind kind, const char *what);

/* For each level of nesting. The caller puts `nesting` back afterwards. */
FRAMELESS void scanner_descend(Scanner *scanner) {
    budget_enter(scanner->arena->budget);
    if (++scanner->nesting > MOST_NESTING)
        scanner_fail(scanner, scanner->token.start, DEEP_NESTING_MESSAGE, MOST_NESTING);
}

/* The contents of the quotation that opens at *at, which moves past it. */
Name scan_quotation(Scanner *scanner, const char **at);

#endif
