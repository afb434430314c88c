/* Timing work through catparse.h, in a process of its own so that its peak memory is known. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include "base/text.h"
#include "catparse.h"

enum { PATIENT_SECONDS = 10, HURRIED_SECONDS = 2 };

typedef enum {
    JOB_LIST,
    JOB_COUNT,
    JOB_FIRST,
    JOB_LOAD,
    /* All that the command does under --max 1 or --best 1, also after the reading. */
    JOB_REPORT_FIRST,
    JOB_REPORT_BEST
} Job;

typedef struct {
    const char *lexicon; /* its text; NULL for sequents */
    const char *inputs;  /* a line each; a tab puts a goal after a sentence */
    Job job;
    CatparseEngine engine;
    bool no_table;
    bool in_processor_time;
    bool is_hurried; /* which of the two time limits an input has */
} Work;

typedef struct {
    bool finished;
    double seconds; /* the fastest of several runs, each from nothing but the loaded lexicon */
    double mebibytes;
    uint64_t readings;
    char proofs[512]; /* of the last input, for JOB_COUNT */
} Measurement;

CatparseSettings *settings_of(const Work *work);
Measurement measure(Work work);

Work counting(const char *lexicon, const char *inputs);

typedef struct {
    double least, median, most;
} Spread;

/* Sorts the values. */
Spread spread_of(double *values, size_t count);

#endif
