/* LaTeX formulas in running text, which TeX itself breaks into lines. */
#ifndef PRINT_LATEX_FORMULA_H
#define PRINT_LATEX_FORMULA_H

#include "base/text.h"

/* With places where it may be broken across lines. */
void write_breakable_formula(Text *text, const char *formula);

#endif
