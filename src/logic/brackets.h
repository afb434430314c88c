/* A problem without its bracketed domains, and with those that a proof gives it. */
#ifndef LOGIC_BRACKETS_H
#define LOGIC_BRACKETS_H

#include "logic/problem.h"

/* Those with a mode do not count: they make no domains that anyone would type. */
bool has_bracket_modalities(const Problem *problem);
/* Without the bracket modalities of these kinds. */
const Type *type_without_brackets(Store *store, const Type *type, KindSet kinds);
void problem_erase_typed_brackets(Store *store, Problem *problem);
/* Takes the brackets out of the items, and the bracket modalities out of every type. */
void problem_erase_brackets(Store *store, Problem *problem);

/* The words, with the brackets that the root of a derivation has: [every man] walks. */
void put_bracketed_words(Text *text, const Problem *problem, const Sequent *root);

#endif
