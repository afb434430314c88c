/* What it costs to infer brackets. */
#include "bench/rows.h"
#include "bench/workloads.h"

#include <stdio.h>

enum { TARGET_RATIO = 10 };

/* The labelled lines of the corpus are "(LABEL) SENTENCE : GOAL : READINGS". */
static const char *montague_sentences(Arena *arena, const char *dropped) {
    Text inputs = {.arena = arena};
    const char *line = file_text(arena, "lexicons", "montague.corpus");
    while (line && (line = strstr(line, "\n("))) {
        for (line += strcspn(line, ")"); *line && *++line && *line != ':';)
            if (!strchr(dropped, *line))
                text_put_char(&inputs, *line);
        text_put(&inputs, "\tS(f)\n");
    }
    return text_string(&inputs);
}

void section_brackets(Bench *bench) {
    Arena *const arena = bench->arena;
    const char *const lexicon = file_text(arena, "lexicons", "montague.lex");
    const Work typed = {.lexicon = lexicon, .inputs = montague_sentences(arena, "")};
    const Work inferred = {.lexicon = formatted(arena, "%%brackets infer\n%s", lexicon),
                           .inputs = montague_sentences(arena, "[]")};
    const Measurement base = measure(typed), result = measure(inferred);
    /* One for each example number of Dowty, Wall and Peters. */
    const char *const readings = "24";
    heading("Inferred brackets", "The Montague test | Readings | Time | Times as long | Target");
    printf("| Brackets typed | %s%s | %s | 1 | |\n", answer_of(bench, &typed, &base),
           verdict_on(bench, &typed, &base, readings), time_of(bench, &base));
    printf("| No bracket typed | %s%s | %s | %.1f | at most %d |\n",
           answer_of(bench, &inferred, &result), verdict_on(bench, &inferred, &result, readings),
           time_of(bench, &result), result.seconds / base.seconds, TARGET_RATIO);
}
