/* The best parse of each line of a tagged file, by catparse and by GrailLight, in processor time.
 */
#ifndef BENCH_TAGGED_BATCH_H
#define BENCH_TAGGED_BATCH_H

#include "bench/section.h"

typedef struct {
    bool finished;
    /* A line that timed out also counts as parsed if it had a best parse so far. */
    unsigned long parsed, failed, timed_out, undecided;
    double seconds, mebibytes;
} Batch;

/* One pass, which includes reading the lines and printing each best term. */
Batch our_batch(const char *path);
/* Runs graillight.pl, which knows neither `undecided` nor `mebibytes`. */
Batch graillight_batch(const Bench *bench, char *copy, char *path);

#endif
