/* The formulas of Moot's TLGbank, in Grail's notation, as types of the displacement calculus. See
 * docs/tagged.md. */
#ifndef IMPORT_GRAIL_FORMULA_H
#define IMPORT_GRAIL_FORMULA_H

#include "read/reader.h"

/* The type of a word with this formula. It has sort 0. Errors unwind through the reader. */
const Type *take_grail_formula(Reader *reader, const Source *formula);

#endif
