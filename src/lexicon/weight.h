/* Where a lexicon gives an entry its weight: after an @, or in a column. */
#ifndef LEXICON_WEIGHT_H
#define LEXICON_WEIGHT_H

#include "read/scanner.h"

/* Takes the weight off the end of an entry's term, or of its type if the term is empty. 0 if there
 * is none. An @ in a comment, a quotation or a text of LaTeX marks no weight. */
double cut_weight(Scanner *scanner, const Source *statement, Source *type, Source *term);

/* 0 if the cell gives none. A column of that name may hold something else, and so a cell that is no
 * weight is only warned of. `warnings` counts these for the sheet. */
double weight_of_cell(const Source *cell, char delimiter, Diagnostics *diagnostics,
                      unsigned *warnings);

#endif
