/* Measuring and breaking the LaTeX formulas that the printers write. */
#ifndef PRINT_LATEX_FORMULA_H
#define PRINT_LATEX_FORMULA_H

#include "base/text.h"

/* Roughly, in characters: a symbol counts as one. */
size_t latex_width(const char *formula);
/* With places where it may be broken across lines. */
void write_breakable_formula(Text *text, const char *formula);

#endif
