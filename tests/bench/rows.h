/* The cells and rows that the tables share. */
#ifndef BENCH_ROWS_H
#define BENCH_ROWS_H

#include "bench/measure.h"
#include "bench/section.h"

char *formatted(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
const char *duration(const Bench *bench, double seconds);
const char *time_of(const Bench *bench, const Measurement *result);
const char *answer_of(const Bench *bench, const Work *work, const Measurement *result);

/* `columns` are their names with " | " between them. */
void heading(const char *title, const char *columns);

/* In all of these, `expected` comes from a closed formula, or is NULL. */

/* What to print after the answer: nothing, unless it is wrong, which also fails the benchmark. */
const char *verdict_on(Bench *bench, const Work *work, const Measurement *result,
                       const char *expected);

#define TABLING_COLUMNS "Work | Answer | Time | MiB | Times faster than --no-table"
void tabling_row(Bench *bench, const char *name, Work work, const char *expected);
/* Leaves the line open for more cells. */
Measurement begin_tabling_row(Bench *bench, const char *name, Work work, const char *expected);

#define TARGET_COLUMNS "Work | Answer | Time | MiB | Target"
void target_row(Bench *bench, const char *name, Work work, const char *expected,
                const char *target);

#endif
