/* The names that a grammar of either kind has. */
#ifndef API_KNOWN_NAMES_H
#define API_KNOWN_NAMES_H

#include "api/grammar.h"

typedef struct {
    Name name;
    bool is_word; /* so its case does not count */
} KnownName;

typedef VECTOR(KnownName) KnownNames;

/* Those of some CatparseNameKinds, in no order and with repetitions. They point into the grammar.
 */
KnownNames known_names(Arena *arena, const CatparseGrammar *grammar, unsigned kinds);

#endif
