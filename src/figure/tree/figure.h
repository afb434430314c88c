/* A proof tree ready to be drawn: a view makes it, in the markup of the format, and a format lays
 * it out. */
#ifndef FIGURE_TREE_FIGURE_H
#define FIGURE_TREE_FIGURE_H

#include "print/markup.h"
#include "print/wrap.h"

enum { MOST_FIGURE_PREMISES = 3 };

typedef struct Figure {
    const char *rule; /* NULL where there is no bar */
    MarkupLines lines;
    bool ends_in_meaning; /* a line that is not repeated where the step is cited by name */
    const struct Figure *premises[MOST_FIGURE_PREMISES];
    uint32_t premise_count;
} Figure;

/* The formats. */
void draw_text_figure(const Pen *pen, const Figure *figure);
void draw_latex_figure(const Pen *pen, const Figure *figure);
void draw_html_figure(const Pen *pen, const Figure *figure);

/* A pen like the given one, for a line of a figure. */
Pen figure_pen(const Pen *pen);
void figure_add_line(Figure *figure, const Pen *line);

#endif
