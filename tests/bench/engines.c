/* The same work under each engine, whose answers must agree. */
#include "bench/rows.h"
#include "bench/workloads.h"

#include <stdio.h>

static void engine_row(Bench *bench, const char *name, Work work) {
    printf("| %s |", name);
    const char *agreed = NULL;
    for (work.engine = CATPARSE_SEQUENT; work.engine <= CATPARSE_CLAUSES; work.engine++) {
        const Measurement result = measure(work);
        printf(" %s%s |", time_of(bench, &result), verdict_on(bench, &work, &result, agreed));
        agreed = agreed ? agreed : answer_of(bench, &work, &result);
    }
    putchar('\n');
}

void section_engines(Bench *bench) {
    Arena *const arena = bench->arena;
    heading("Engines", "Work | sequent | nets | chart | clauses");
    engine_row(bench, "1 PP, listed",
               (Work){.lexicon = bench->sample, .inputs = phrases(arena, 1)});
    engine_row(bench, "6 PPs, listed",
               (Work){.lexicon = bench->sample, .inputs = phrases(arena, 6)});
    engine_row(bench, "12 PPs, counted", counting(bench->sample, phrases(arena, 12)));
    engine_row(bench, "40 PPs, counted", counting(bench->sample, phrases(arena, 40)));
    engine_row(
        bench, "7 words of 8 entries, counted",
        counting(ambiguous_lexicon(arena, 7, SLASHES_ONLY, 1), numbered_words(arena, 7, "")));
    engine_row(bench, "A type of order 10 implies itself",
               counting(NULL, high_order_sequent(arena, 5)));
}
