/* Axiom links as pictures: over the types as they are written under VIEW_LINKS, and else over the
 * literals of the reading's net. */
#ifndef FIGURE_NET_DRAW_H
#define FIGURE_NET_DRAW_H

#include "engine/reading.h"
#include "print/markup.h"

void draw_text_links(const Pen *pen, const Reading *reading);
/* As SVG, in an element of the class "figure". */
void draw_html_links(const Pen *pen, const Reading *reading);
/* As a picture that needs no package, in one \cpfigure for each page that it takes. */
void draw_latex_links(const Pen *pen, const Reading *reading);

#endif
