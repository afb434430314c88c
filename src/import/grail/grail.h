/* The grammars of Richard Moot's Grail 0, 2 and 3. */
#ifndef IMPORT_GRAIL_GRAIL_H
#define IMPORT_GRAIL_GRAIL_H

#include "import/grammar/translation.h"

extern const GrammarFormat grail_format;

#endif
