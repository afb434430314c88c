/* How the operators of terms are written. Those that term/normal.h has no law for are inert. */
#ifndef TERM_OPERATOR_H
#define TERM_OPERATOR_H

#include "logic/spelling.h"
#include "term/term.h"

/* From the loosest to the tightest. */
typedef enum {
    LEVEL_BINDER,
    LEVEL_IFF,
    LEVEL_IMPLIES,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_RELATION,
    LEVEL_SUM,
    LEVEL_PREFIX,
    LEVEL_ATOM
} Level;

typedef struct {
    Spelling spelling;
    Level level;
    bool takes_formulas;
} TermOperator;

extern const TermOperator term_operators[TERM_KINDS];

static inline bool term_kind_is_infix(TermKind kind) {
    return term_operators[kind].level > LEVEL_BINDER && term_operators[kind].level < LEVEL_PREFIX;
}

#endif
