/* An abstract categorial grammar, ready to parse with. */
#ifndef ENGINE_ACG_H
#define ENGINE_ACG_H

#include "acg/abstract_term.h"
#include "clauses/abstract.h"

/* An ACG file with the clauses of each of its lexicons. It is only read. */
typedef struct Acg {
    const AcgFile *file;
    VECTOR(const AbstractGrammar *) grammars;
} Acg;

/* NULL after errors. */
const Acg *acg_load(Store *store, const Source *sources, size_t count, Diagnostics *diagnostics);
const AbstractGrammar *acg_grammar_of(const Acg *acg, const AcgLexicon *lexicon);

/* What stands for a Problem under an ACG file. */
typedef struct AcgProblem {
    const Acg *acg;
    AcgInput input;
    const AcgRealization *realization; /* in place of the input, or NULL */
} AcgProblem;

#endif
