/* What the parts of the reader of LinearOne's grammars share. */
#ifndef IMPORT_LINEARONE_GRAMMAR_H
#define IMPORT_LINEARONE_GRAMMAR_H

#include "import/prolog/macro.h"

typedef struct {
    Arena *arena;
    PrologProgram *program;
    PrologMacros macros; /* the file's, then LinearOne's own, then the declared atoms */
    Table atoms;
    bool has_levels;     /* one of s2 to s4 occurs */
    bool takes_any_atom; /* for a test that is read without the declarations */
    uint32_t depth;      /* of the walk in progress */
    const char *reason;  /* why the clause in hand is left out; NULL after an error */
} LinearOne;

/* Unwinds through the program's scanner, as an error does. */
_Noreturn static inline void linearone_leave_out(LinearOne *grammar, const char *reason) {
    grammar->reason = reason;
    longjmp(grammar->program->scanner.escape, 1);
}

#endif
