/* The λ-terms of Grail and LinearOne, in the notation of a .lex file. */
#ifndef IMPORT_PROLOG_MEANING_H
#define IMPORT_PROLOG_MEANING_H

#include "import/prolog/program.h"

/* Whatever is none of lambda, ^, appl, @, pair, fst, snd, pi1, pi2, quant, bool and not is a
 * constant, applied to its arguments. So is a variable that nothing binds. Errors unwind through
 * the program's scanner. */
void prolog_put_meaning(Text *out, PrologProgram *program, const PrologTerm *meaning);
/* In double quotes, as a word or a constant. */
void prolog_put_quoted(Text *out, Name name);

#endif
