/* Parsing as if there were no bracketed domains. */
#ifndef LOGIC_BRACKETS_H
#define LOGIC_BRACKETS_H

#include "logic/problem.h"

bool has_bracket_modalities(const Problem *problem);
/* Without the bracket modalities of these kinds. */
const Type *type_without_brackets(Store *store, const Type *type, KindSet kinds);
void problem_erase_typed_brackets(Store *store, Problem *problem);
/* Takes the brackets out of the items, and the bracket modalities out of every type. */
void problem_erase_brackets(Store *store, Problem *problem);

#endif
