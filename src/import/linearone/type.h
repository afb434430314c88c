/* LinearOne's formulas, in the notation of a .lex file. */
#ifndef IMPORT_LINEARONE_TYPE_H
#define IMPORT_LINEARONE_TYPE_H

#include "import/grammar/translation.h"
#include "import/linearone/formula.h"

/* An atom's spelling and sort depend on all its uses, so every formula is noted before any is
 * written. In an entry of lex/5, positions are explicit and every atom has sort 0. */
void linearone_note_atoms(LinearOne *grammar, const LinearFormula *formula, bool has_positions);
/* The directives that the noted formulas need. */
void linearone_declare_atoms(LinearOne *grammar, Translation *translation);
/* Leaves the clause out unless the formula has sort 0. */
void linearone_put_type(Text *out, LinearOne *grammar, const LinearFormula *formula, bool is_goal);

#endif
