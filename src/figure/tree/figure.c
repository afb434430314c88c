#include "figure/tree/figure.h"

Pen figure_pen(const Pen *pen) {
    Text *const text = NEW(pen->scratch, Text);
    text->arena = pen->scratch;
    return (Pen){text, pen->style, pen->scratch};
}

void figure_add_line(Figure *figure, const Pen *line) {
    PUSH(line->scratch, figure->lines, text_string(line->text));
}
