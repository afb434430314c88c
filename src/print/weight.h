/* Weights and their logarithms, written with a point whatever the locale. */
#ifndef PRINT_WEIGHT_H
#define PRINT_WEIGHT_H

#include "base/text.h"
#include "logic/problem.h"

/* As 0.25 or 1e-7, with the digits that it takes to read back as the same number. */
void print_weight(Text *text, double weight);
/* The product of the weights of a proof's entries, to six digits. No double need hold it. */
void print_total_weight(Text *text, const Problem *problem, const Weighing *weighing);
/* To at most nine places. */
void print_score(Text *text, double score);

#endif
