/* The atoms of Grail's formulas: np, s_inf, or with features, as in np(nom,_,3-s). */
#ifndef IMPORT_TAGGED_GRAIL_ATOM_H
#define IMPORT_TAGGED_GRAIL_ATOM_H

#include "import/prolog/reader.h"
#include "read/reader.h"

#define GRAIL_ADVICE "a formula is written as in dr(0,dl(0,np,s),np)"

/* A type of sort 0, which is no atom if the name is an abbreviation. */
const Type *translate_grail_atom(Reader *reader, const PrologTerm *atom);
_Noreturn void refuse_grail_term(Reader *reader, const PrologTerm *term, const char *why);

#endif
