/* LaTeX formulas in running text, which TeX itself breaks into lines. */
#ifndef PRINT_LATEX_FORMULA_H
#define PRINT_LATEX_FORMULA_H

#include "base/text.h"

/* Past the command or the one byte at `at`, which is before `end`. */
const char *past_latex_token(const char *at, const char *end);
/* With places where it may be broken across lines. */
void write_breakable_formula(Text *text, const char *formula);

#endif
