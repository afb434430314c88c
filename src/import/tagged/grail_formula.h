/* The formulas of Moot's TLGbank, in Grail's notation, as types of the displacement calculus. See
 * docs/tagged.md. */
#ifndef IMPORT_TAGGED_GRAIL_FORMULA_H
#define IMPORT_TAGGED_GRAIL_FORMULA_H

#include "read/reader.h"

/* Whether a type that might be in our notation is in Grail's: it begins with one of Grail's
 * functors, which is no name of the lexicon. */
bool is_grail_formula(const Reader *reader, const Source *type);
/* The type of a word, on the left, or of a goal. It has sort 0. The reader must have a lexicon, and
 * errors unwind through it. */
const Type *take_grail_formula(Reader *reader, const Source *formula, Side side);

#endif
