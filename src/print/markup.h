/* Pieces of a line in text, LaTeX or HTML, so that a view is written once for all three. In LaTeX
 * they are for math mode. */
#ifndef PRINT_MARKUP_H
#define PRINT_MARKUP_H

#include "print/style.h"

typedef struct {
    Text *text;
    const Style *style;
    Arena *scratch;
} Pen;

typedef enum {
    ROLE_PLAIN,
    ROLE_WORD,
    ROLE_VARIABLE,
    ROLE_HYPOTHESIS, /* among words, from which plain text has no font to set it off */
    ROLE_TERM,
    ROLE_RULE,
    ROLE_FOCUS,
    ROLE_GOOD,
    ROLE_BAD,
    ROLE_FAINT
} Role;

static inline Role hypothesis_role(const Style *style, bool is_among_words) {
    return is_among_words && style->format != FORMAT_JSON ? ROLE_HYPOTHESIS : ROLE_VARIABLE;
}

/* Of a name in a formula. */
static inline const char *latex_font(Role role) {
    return role == ROLE_WORD ? "\\textsf" : "\\textit";
}

void markup_open(const Pen *pen, Role role);
void markup_close(const Pen *pen, Role role);
/* A user's text, as a name within a formula or as prose, which in LaTeX is for text mode. */
void markup_name(const Pen *pen, Role role, const char *string);
void markup_prose(const Pen *pen, Role role, const char *string);
/* Makes what was written since `start`, in the style's notation, fit for the format. */
void markup_notation(const Pen *pen, size_t start);
void markup_type(const Pen *pen, const Type *type);
void markup_term(const Pen *pen, const Term *term);

#endif
