/* How wide the printers' markup is when it is shown. A terminal's columns are exact. LaTeX is
 * reckoned in Computer Modern, and HTML in the widest of the fonts that browsers fall back on. */
#ifndef PRINT_METRICS_H
#define PRINT_METRICS_H

#include "print/style.h"

/* In a terminal's columns, or else in hundredths of an em. */
typedef int64_t Length;

enum { EM = 100 };

static inline Length column_length(Format format) {
    return format == FORMAT_LATEX || format == FORMAT_HTML ? EM / 2 : 1;
}

static inline Length style_length(const Style *style) {
    return style_columns(style) * column_length(style->format);
}

/* As it is likely to be, in a type or a word. The markup of HTML is given more room than this. */
Length character_width(Format format, uint32_t code);

typedef enum {
    SIGN_INK,
    SIGN_SPACE,
    SIGN_OPERATOR, /* one that LaTeX puts space around */
    SIGN_ATTACHED, /* an accent or a subscript, which stays with what it follows */
    SIGN_BEGIN,    /* of a role, such as the focus; these do not nest within a line */
    SIGN_END
} SignKind;

/* The least that cannot be broken: a character, an entity, a command or a group. */
typedef struct {
    SignKind kind;
    const char *start, *end;
    Length width;
} Sign;

/* The one at `at`, which is before `end`. LaTeX is in math mode. */
Sign sign_at(Format format, const char *at, const char *end);
Length markup_width(Format format, const char *line);

#endif
