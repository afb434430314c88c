/* Timing work through catparse.h, in a process of its own so that its peak memory is known. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include "base/text.h"
#include "catparse.h"

typedef enum { JOB_LIST, JOB_COUNT, JOB_FIRST, JOB_LOAD } Job;

typedef struct {
    const char *lexicon; /* its text; NULL for sequents */
    const char *inputs;  /* a line each; a tab puts a goal after a sentence */
    Job job;
    CatparseEngine engine;
    bool no_table;
} Work;

typedef struct {
    bool finished;
    double seconds; /* the fastest of several runs, each from nothing but the loaded lexicon */
    double mebibytes;
    uint64_t readings, steps;
    char proofs[512]; /* of the last input, for JOB_COUNT */
} Measurement;

Measurement measure(Work work);

typedef struct {
    double first, second;
} TwoTimes;

/* The median times of two whole processes whose output is thrown away; negative for one that fails.
 * They take turns, so that the machine's own changes of speed fall on both. */
TwoTimes time_processes(char *const *first, char *const *second, size_t runs);

/* NULL if the file cannot be read. */
const char *file_text(Arena *arena, const char *folder, const char *name);

#endif
