/* From first-order linear logic back to connectives: the inverse of the translation of Moot and
 * Piazza (2001), in which the last two arguments of an atom are string positions. */
#ifndef IMPORT_LINEARONE_POSITIONS_H
#define IMPORT_LINEARONE_POSITIONS_H

#include "import/linearone/formula.h"

/* Of a word between two variables. Knows \, /, • and ˆ(B↑A), and leaves out any other entry. */
const LinearFormula *linearone_without_positions(LinearOne *grammar, const LinearFormula *formula,
                                                 const PrologTerm *from, const PrologTerm *to);

#endif
