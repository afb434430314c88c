/* A supertagger's output, as it is and with more types a word, against GrailLight. The targets are
 * for rte3_dev_super_elmo.txt, of 1,959 lines. */
#include "bench/command.h"
#include "bench/rows.h"
#include "bench/tagged_batch.h"
#include "bench/widen.h"
#include "bench/workloads.h"

#include <stdio.h>

enum { MOST_RIVALS = 8, WIDENED_STEP = 20 };

static void print_batch(Bench *bench, const Batch *batch) {
    bench->has_failed |= !batch->finished;
    if (batch->finished)
        printf(" %lu | %lu | %lu | %s |", batch->parsed, batch->failed, batch->timed_out,
               duration(bench, batch->seconds));
    else
        printf(" DID NOT RUN | | | |");
}

static void batch_rows(Bench *bench, const char *name, char *path, const char *target) {
    const Batch ours = our_batch(path);
    printf("| %s | catparse |", name);
    print_batch(bench, &ours);
    printf(" %lu | %.0f | | %s |\n", ours.undecided, ours.mebibytes, target);
    if (!bench->graillight || !ours.finished)
        return;
    const Batch theirs = graillight_batch(bench, bench->graillight, path);
    printf("| | GrailLight |");
    print_batch(bench, &theirs);
    printf(" | | %s | |\n",
           theirs.finished ? formatted(bench->arena, "%.1f", theirs.seconds / ours.seconds) : "");
}

typedef struct {
    Arena *arena;
    const char *from, *to;
} Widening;

static void write_widened(const void *input, void *is_written) {
    const Widening *const widening = input;
    const char *const tagged = path_text(widening->arena, widening->from);
    FILE *const file = tagged ? fopen(widening->to, "w") : NULL;
    if (!file)
        return;
    fputs(widened_lines(widening->arena, tagged, MOST_RIVALS, WIDENED_STEP), file);
    *(bool *)is_written = fclose(file) == 0;
}

void section_tagged(Bench *bench) {
    if (!bench->tagged) {
        printf("\n## Tagged text\n\nTAGGED names no file.\n");
        return;
    }
    char *const widened = formatted(bench->arena, "%s/widened.tagged", bench->folder);
    bool is_written = false;
    /* Apart, or its memory would count towards the peak of later rows. */
    run_apart(write_widened, &(Widening){bench->arena, bench->tagged, widened}, &is_written,
              sizeof is_written);
    if (!is_written) {
        fprintf(stderr, "cannot widen %s into %s\n", bench->tagged, widened);
        bench->has_failed = true;
        return;
    }
    heading(
        "Tagged text, `--best 1`",
        "Lines | Parser | Parsed | Failed | Timed out | Processor time | Errors and other limits "
        "| MiB | Times slower | Target");
    batch_rows(bench, "All", bench->tagged, "1,557 parsed, 100 times GrailLight, under 100 MiB");
    batch_rows(bench,
               formatted(bench->arena, "Every %dth, with up to %d more types a word", WIDENED_STEP,
                         MOST_RIVALS),
               widened, "none times out, 50 times GrailLight");
    remove(widened);
}
