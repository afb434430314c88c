/* A proof by resolution as a natural deduction, with a form at each step. */
#ifndef CLAUSES_HYBRID_DEDUCTION_H
#define CLAUSES_HYBRID_DEDUCTION_H

#include "clauses/solve.h"
#include "logic/labelled.h"

const LabelledStep *hybrid_deduction(Store *store, const Problem *problem, const Resolution *query);

#endif
