/* NLTK takes the meaning of a var as it stands, so its author writes out the arguments of one
 * category: \P Q x.(P(x) & Q(x)). We lift a meaning to each category, and need \P Q.(P & Q). */
#ifndef IMPORT_NLTK_POINTWISE_H
#define IMPORT_NLTK_POINTWISE_H

#include "import/nltk/category.h"
#include "import/nltk/expression.h"

/* How many more variables the meaning begins by binding than there are arguments. */
uint32_t ccg_surplus_binders(const Expression *meaning, uint32_t arguments);
/* Drops them, for a category that ends in var. False, with nothing changed, unless they are only
 * ever handed on, all and in order, to the arguments that end in var. */
bool ccg_unlift(Arena *arena, const CcgCategory *category, Expression *meaning);

#endif
