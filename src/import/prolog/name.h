/* Prolog's atoms, as names that the reader of types takes. No two atoms get the same. */
#ifndef IMPORT_PROLOG_NAME_H
#define IMPORT_PROLOG_NAME_H

#include "base/text.h"
#include "read/token.h"

void prolog_put_atom_name(Text *out, Name name);
/* Of a constant or a functor. */
void prolog_put_feature_name(Text *out, Name name);

#endif
