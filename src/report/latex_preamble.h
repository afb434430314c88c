/* What LaTeX must be told before it can set our results. */
#ifndef REPORT_LATEX_PREAMBLE_H
#define REPORT_LATEX_PREAMBLE_H

#include "print/style.h"

/* A document's serves every engine and script, since a batch's words are not yet known. A fragment
 * has a comment, and gets the rest as it needs it. `title` may be NULL. */
void print_latex_preamble(Text *text, const Style *style, const char *title);

/* Something that a piece of the results relies on. */
typedef struct {
    const char *preface; /* whole lines to go before the piece, or "" */
    const char *note;    /* a line for the user, or "" */
} LatexNeed;

/* Zeroed for each input, so that its part of a fragment can be used alone. */
typedef struct {
    unsigned met;
} LatexNeeds;

/* The next need of the piece that has not been met, if there is one. It then counts as met. */
bool next_latex_need(LatexNeeds *needs, const Style *style, const Text *piece, LatexNeed *need);

#endif
