/* The digits of a weight. */
#ifndef READ_WEIGHT_H
#define READ_WEIGHT_H

#include <stdbool.h>

/* True only if the whole text is a decimal number, such as 0.25, .5 or 1e-5, that is positive and
 * finite as a double. The locale plays no part. */
bool read_weight(const char *start, const char *end, double *weight);

#endif
