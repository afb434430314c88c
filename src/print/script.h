/* Which fonts LaTeX needs for a character. */
#ifndef PRINT_SCRIPT_H
#define PRINT_SCRIPT_H

#include <stdbool.h>
#include <stdint.h>

/* The font encoding in which pdflatex has it: "T1", "LGR" or "T2A", or "" if any will do. NULL if
 * pdflatex cannot set it. */
const char *latex_encoding(uint32_t code);
/* The name that fontspec has for its script, if that needs fonts or shaping of its own; or NULL. */
const char *fontspec_script(uint32_t code);

#endif
