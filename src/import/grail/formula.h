/* Grail's formulas and modes, in the notation of a .lex file. Errors unwind through the program's
 * scanner. */
#ifndef IMPORT_GRAIL_FORMULA_H
#define IMPORT_GRAIL_FORMULA_H

#include "import/prolog/macro.h"

/* dr, dl and p have two operands after their mode; dia, box and zip have one. Else 0. */
uint32_t grail_operand_count(const PrologTerm *term);
/* With every macro written out, and every plain atom within lit( ). */
const PrologTerm *grail_expanded(PrologProgram *program, const PrologMacros *macros,
                                 const PrologTerm *formula);
/* Of an expanded formula. */
void grail_put_type(Text *out, PrologProgram *program, const PrologTerm *formula);
/* Any term as letters, digits and underscores: h(8) is h_8. */
void grail_put_name(Text *out, PrologProgram *program, const PrologTerm *term);
/* The name of the abbreviation for an example's goal that uses a macro with arguments. */
const char *grail_goal_name(PrologProgram *program, const PrologTerm *goal);

#endif
