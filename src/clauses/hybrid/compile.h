/* Hybrid type-logical grammar as linear clauses, after Moot: the positions of an entry are the
 * principal type of its form. */
#ifndef CLAUSES_HYBRID_COMPILE_H
#define CLAUSES_HYBRID_COMPILE_H

#include "clauses/program.h"

#define HYBRID_KINDS (KIND(TYPE_ATOM) | SLASHES | KIND(TYPE_UNDIRECTED))

/* The problem is a sentence with only those kinds, its goal is a string, and each assignment with ↾
 * has a form. Each resource has the number of its assignment. */
const Program *hybrid_compile(Store *store, const Problem *problem);

#endif
