/* Whole processes: starting up, and a batch on two threads. */
#include "bench/command.h"
#include "bench/rows.h"
#include "bench/workloads.h"

#include <stdio.h>

enum { MOST_RUNS = 1000 };

/* Negative if it fails. */
static double time_command(char *const *arguments) {
    const double start = clock_seconds();
    return run_silently(arguments) ? clock_seconds() - start : -1;
}

static double median_unless_failed(double *times, size_t count) {
    const Spread spread = spread_of(times, count);
    return spread.least < 0 ? spread.least : spread.median;
}

/* The two take turns, so that the machine's own changes of speed fall on both. */
static void ratio_row(Bench *bench, const char *name, char *const *first, char *const *second,
                      size_t runs) {
    double times[2][MOST_RUNS];
    for (size_t run = 0; run < runs; run++) {
        times[0][run] = time_command(first);
        times[1][run] = time_command(second);
    }
    const double a = median_unless_failed(times[0], runs), b = median_unless_failed(times[1], runs);
    bench->has_failed |= a < 0 || b < 0;
    printf("| %s | %s | %s | %.2f |\n", name, duration(bench, a), duration(bench, b), a / b);
}

void section_processes(Bench *bench) {
    char *const corpus = formatted(bench->arena, "%s/million.corpus", bench->folder);
    FILE *const file = fopen(corpus, "w");
    if (file) {
        fputs(repeated(bench->arena, "",
                       "everyone walks\nJohn saw the dog\n*walks John\nMary calls the man up\n",
                       250000, ""),
              file);
        fclose(file);
    }
    heading("Whole processes", "First, second | First | Second | Ratio");
    ratio_row(bench, "The README's command, an empty C program",
              (char *[]){bench->program, "lexicons/english.lex", "every man walks", "S", NULL},
              (char *[]){formatted(bench->arena, "%s/empty", bench->folder), NULL}, MOST_RUNS);
    ratio_row(
        bench, "A million short lines, `--jobs 1` and `--jobs 2`",
        (char *[]){bench->program, "tests/data/sample.lex", "--corpus", corpus, "--jobs=1", NULL},
        (char *[]){bench->program, "tests/data/sample.lex", "--corpus", corpus, "--jobs=2", NULL},
        3);
    remove(corpus);
}
