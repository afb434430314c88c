/* The Lambek, displacement and hybrid grammars of Richard Moot's LinearOne. */
#ifndef IMPORT_LINEARONE_LINEARONE_H
#define IMPORT_LINEARONE_LINEARONE_H

#include "import/grammar/translation.h"

extern const GrammarFormat linearone_format;

#endif
