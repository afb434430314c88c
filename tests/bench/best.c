/* The best reading of very ambiguous sentences, over many random lexicons. */
#include "bench/rows.h"
#include "bench/workloads.h"

#include <stdio.h>

enum { LEXICONS = 20, WORDS = 40, TARGET_MILLISECONDS = 100 };

static void lexicons_row(Bench *bench, const char *name, bool is_weighted) {
    Arena *const arena = bench->arena;
    double times[LEXICONS], mebibytes = 0;
    unsigned within_target = 0, stopped = 0, worst_seed = 1;
    Text verdicts = {.arena = arena};
    for (unsigned seed = 1; seed <= LEXICONS; seed++) {
        const char *const lexicon = ambiguous_lexicon(arena, WORDS, ALL_TYPES, seed);
        const Work work = {.lexicon =
                               is_weighted ? randomly_weighted(arena, lexicon, seed) : lexicon,
                           .inputs = numbered_words(arena, WORDS, ""),
                           .job = JOB_REPORT_BEST,
                           .is_hurried = true};
        const Measurement result = measure(work);
        text_put(&verdicts, verdict_on(bench, &work, &result, "1"));
        times[seed - 1] = result.seconds;
        stopped += !result.finished;
        within_target += result.finished && result.seconds * 1e3 <= (double)TARGET_MILLISECONDS;
        if (result.seconds > times[worst_seed - 1])
            worst_seed = seed;
        if (result.mebibytes > mebibytes)
            mebibytes = result.mebibytes;
    }
    const Spread spread = spread_of(times, LEXICONS);
    printf("| %s%s | %s | %s (seed %u) | %.0f | %u | %u | all %d within %d ms |\n", name,
           text_string(&verdicts), duration(bench, spread.median), duration(bench, spread.most),
           worst_seed, mebibytes, stopped, within_target, LEXICONS, TARGET_MILLISECONDS);
}

void section_best(Bench *bench) {
    heading("40 words of 8 types of any kind, `--best 1`",
            "Random lexicons | Median | Worst | MiB | At a limit | Within the target | Target");
    lexicons_row(bench, "Without weights", false);
    lexicons_row(bench, "With random weights", true);
}
