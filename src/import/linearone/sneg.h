/* In a hybrid entry, LinearOne's atom sneg stands for functions from strings to strings. Our atoms
 * are strings, so it becomes sneg_whole↾sneg_gap. Nothing else has those atoms, so each gap is used
 * just where the two snegs meet, and the proofs are the same. */
#ifndef IMPORT_LINEARONE_SNEG_H
#define IMPORT_LINEARONE_SNEG_H

#include "import/linearone/formula.h"

const LinearFormula *linearone_without_sneg(LinearOne *grammar, const LinearFormula *formula);
/* For a formula that the above gave: writes a function that has its meaning ignore the gaps, or
 * nothing if there are none. */
void linearone_put_sneg_adapter(Text *out, LinearOne *grammar, const LinearFormula *formula);

#endif
