/* Long sentences, ambiguous words and large lexicons. */
#include "bench/rows.h"
#include "bench/workloads.h"

void section_scale(Bench *bench) {
    Arena *const arena = bench->arena;
    heading("Counting, ambiguity and loading", TABLING_COLUMNS);
    tabling_row(bench, "40 PPs, `--count`", counting(bench->sample, phrases(arena, 40)),
                "2622127042276492108820");
    tabling_row(bench, "40 PPs, `--max 1`",
                (Work){.lexicon = bench->sample, .inputs = phrases(arena, 40), .job = JOB_FIRST},
                "1");
    tabling_row(bench, "100 PPs, `--count`", counting(bench->sample, phrases(arena, 100)),
                "8.96e56");
    tabling_row(bench, "200 PPs, `--count`", counting(bench->sample, phrases(arena, 200)),
                "5.12e116");
    tabling_row(bench, "400 PPs, `--count`", counting(bench->sample, phrases(arena, 400)),
                "4.68e236");
    tabling_row(bench, "10 quantifiers, `--count`", counting(bench->sample, scopes(arena, 10)),
                "654729075");
    tabling_row(bench, "30 quantifiers, `--max 1`",
                (Work){.lexicon = bench->sample, .inputs = scopes(arena, 30), .job = JOB_FIRST},
                "1");
    const char *const ambiguous = ambiguous_lexicon(arena, 40, SLASHES_ONLY, 1);
    const char *const mixed = ambiguous_lexicon(arena, 40, ALL_TYPES, 1);
    tabling_row(bench, "40 words of 8 Lambek types, `--count`",
                counting(ambiguous, numbered_words(arena, 40, "")), NULL);
    tabling_row(bench, "The same, underivable",
                counting(ambiguous, numbered_words(arena, 39, "stray")), "0");
    tabling_row(bench, "40 words of 8 types of any kind, `--max 1`",
                (Work){.lexicon = mixed, .inputs = numbered_words(arena, 40, ""), .job = JOB_FIRST},
                "1");
    tabling_row(bench, "The same, underivable", counting(mixed, numbered_words(arena, 39, "stray")),
                "0");
    tabling_row(bench, "The same, derivable, `--count`",
                counting(mixed, numbered_words(arena, 40, "")), NULL);
    tabling_row(bench, "Loading 10,000 entries",
                (Work){.lexicon = large_lexicon(arena, 10000), .job = JOB_LOAD}, NULL);
    tabling_row(bench, "Loading 100,000 entries",
                (Work){.lexicon = large_lexicon(arena, 100000), .job = JOB_LOAD}, NULL);
}
