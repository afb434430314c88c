/* bench CATPARSE FOLDER [SECTION]: prints the tables of docs/speed.md. FOLDER has an empty program,
 * and what linearone.pl wrote if it was run. Fails if an answer is wrong, but not for a missed
 * target. */
#include "bench/measure.h"
#include "bench/workloads.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    Arena *arena;
    char *program;
    const char *folder, *sample, *peer_times;
    bool has_failed;
} Bench;

static const char *formatted(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
static const char *formatted(Arena *arena, const char *format, ...) {
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&text, format, arguments);
    va_end(arguments);
    return text_string(&text);
}

static const char *duration(const Bench *bench, double seconds) {
    return seconds < 1e-3 ? formatted(bench->arena, "%.0f µs", seconds * 1e6)
           : seconds < 1  ? formatted(bench->arena, "%.3g ms", seconds * 1e3)
                          : formatted(bench->arena, "%.3g s", seconds);
}

static const char *time_of(const Bench *bench, const Measurement *result) {
    return result->finished
               ? duration(bench, result->seconds)
               : formatted(bench->arena, "limit at %s", duration(bench, result->seconds));
}

static const char *answer_of(const Bench *bench, const Work *work, const Measurement *result) {
    const size_t digits = strlen(result->proofs);
    if (work->job == JOB_LOAD || !result->finished)
        return "";
    if (work->job != JOB_COUNT)
        return formatted(bench->arena, "%llu", (unsigned long long)result->readings);
    return digits > 24 ? formatted(bench->arena, "%c.%.2se%zu", result->proofs[0],
                                   result->proofs + 1, digits - 1)
                       : formatted(bench->arena, "%s", result->proofs);
}

static const char *ratio_to_no_table(const Bench *bench, Work work, const Measurement *ours) {
    if (work.job == JOB_LOAD || !ours->finished)
        return "";
    work.no_table = true;
    const Measurement other = measure(work);
    const double ratio = other.seconds / ours->seconds;
    if (!other.finished && ratio < 1)
        return "";
    return formatted(bench->arena, ratio < 10 ? "%s%.1f" : "%s%.0f", other.finished ? "" : "over ",
                     ratio);
}

static void heading(const char *title, const char *more_columns) {
    printf("\n## %s\n\n| Work | Answer | Time | MiB | Times faster than --no-table "
           "|%s\n|---|---|---|---|---|",
           title, more_columns);
    for (const char *bar = strchr(more_columns, '|'); bar; bar = strchr(bar + 1, '|'))
        printf("---|");
    putchar('\n');
}

/* Prints the first cells of a row. `expected` comes from a closed formula, or is NULL. */
static Measurement begin_row(Bench *bench, const char *name, Work work, const char *expected) {
    const Measurement result = measure(work);
    const char *const answer = answer_of(bench, &work, &result);
    const bool is_wrong = result.finished && expected && strcmp(answer, expected) != 0;
    bench->has_failed |= is_wrong;
    printf("| %s | %s%s | %s | %.0f | %s |", name, answer, is_wrong ? " WRONG" : "",
           time_of(bench, &result), result.mebibytes, ratio_to_no_table(bench, work, &result));
    return result;
}

static void row(Bench *bench, const char *name, Work work, const char *expected) {
    begin_row(bench, name, work, expected);
    putchar('\n');
}

static void peer_row(Bench *bench, const char *name, const char *key, Work work,
                     const char *expected, int target) {
    const Measurement ours = begin_row(bench, name, work, expected);
    const char *const line = bench->peer_times ? strstr(bench->peer_times, key) : NULL;
    if (!line) {
        printf(" no copy given | | %d |\n", target);
        return;
    }
    char *rest;
    const unsigned long readings = strtoul(line + strlen(key), &rest, 10);
    const double seconds = strtod(rest, NULL);
    printf(" %lu in %s | %.0f | %d |\n", readings, duration(bench, seconds), seconds / ours.seconds,
           target);
}

static const char *phrases(const Bench *bench, unsigned count) {
    return repeated(bench->arena, "John saw the dog", " by the man", count, "");
}

static const char *scopes(const Bench *bench, unsigned quantifiers) {
    return repeated(bench->arena, "", "everyone thinks ", quantifiers - 1, "someone walks");
}

static void against_the_peer(Bench *bench) {
    heading("Listing all readings", " LinearOne | Times faster | Target |");
    const Work theirs = {.lexicon = file_text(bench->arena, bench->folder, "peer.lex"),
                         .inputs = file_text(bench->arena, bench->folder, "peer.sentences")};
    if (bench->peer_times)
        peer_row(bench, "LinearOne's 25 displacement sentences", "short", theirs, NULL, 50);
    peer_row(bench, "6 PPs", "phrases",
             (Work){.lexicon = bench->sample, .inputs = phrases(bench, 6)}, "132", 500);
    peer_row(bench, "6 quantifiers", "scopes",
             (Work){.lexicon = bench->sample, .inputs = scopes(bench, 6)}, "10395", 200);
}

static Work counting(const char *lexicon, const char *inputs) {
    return (Work){.lexicon = lexicon, .inputs = inputs, .job = JOB_COUNT};
}

static void at_scale(Bench *bench) {
    Arena *const arena = bench->arena;
    heading("Counting, ambiguity and loading", "");
    row(bench, "40 PPs, `--count`", counting(bench->sample, phrases(bench, 40)),
        "2622127042276492108820");
    row(bench, "40 PPs, `--max 1`",
        (Work){.lexicon = bench->sample, .inputs = phrases(bench, 40), .job = JOB_FIRST}, "1");
    row(bench, "100 PPs, `--count`", counting(bench->sample, phrases(bench, 100)), "8.96e56");
    row(bench, "200 PPs, `--count`", counting(bench->sample, phrases(bench, 200)), "5.12e116");
    row(bench, "400 PPs, `--count`", counting(bench->sample, phrases(bench, 400)), "4.68e236");
    row(bench, "10 quantifiers, `--count`", counting(bench->sample, scopes(bench, 10)),
        "654729075");
    row(bench, "30 quantifiers, `--max 1`",
        (Work){.lexicon = bench->sample, .inputs = scopes(bench, 30), .job = JOB_FIRST}, "1");
    const char *const ambiguous = ambiguous_lexicon(arena, 40, SLASHES_ONLY);
    const char *const mixed = ambiguous_lexicon(arena, 40, ALL_TYPES);
    row(bench, "40 words of 8 Lambek types, `--count`",
        counting(ambiguous, numbered_words(arena, 40, "")), NULL);
    row(bench, "The same, underivable", counting(ambiguous, numbered_words(arena, 39, "stray")),
        "0");
    row(bench, "40 words of 8 types of any kind, `--max 1`",
        (Work){.lexicon = mixed, .inputs = numbered_words(arena, 40, ""), .job = JOB_FIRST}, "1");
    row(bench, "The same, underivable", counting(mixed, numbered_words(arena, 39, "stray")), "0");
    row(bench, "The same, derivable, `--count`", counting(mixed, numbered_words(arena, 40, "")),
        NULL);
    row(bench, "Loading 10,000 entries",
        (Work){.lexicon = large_lexicon(arena, 10000), .job = JOB_LOAD}, NULL);
    row(bench, "Loading 100,000 entries",
        (Work){.lexicon = large_lexicon(arena, 100000), .job = JOB_LOAD}, NULL);
}

static void hard_cases(Bench *bench) {
    Arena *const arena = bench->arena;
    const char *const lexicon =
        formatted(arena, "%s%s", bench->sample, "and : (VP\\VP)/VP : \\Q P x. P x & Q x\n");
    heading("Hard cases, counted", "");
    row(bench, "A type of order 20 implies itself", counting(NULL, high_order_sequent(arena, 10)),
        NULL);
    row(bench, "100 verb phrases joined by `and`",
        counting(lexicon, repeated(arena, "John walks", " and walks", 100 - 1, "")), "2.27e56");
    row(bench, "An & of 256 atoms implies their ⊕", counting(NULL, deep_additive_sequent(arena, 8)),
        "256");
    row(bench, "100 PPs, the last two words swapped",
        counting(bench->sample, repeated(arena, phrases(bench, 99), " by man the", 1, "")), "0");
    row(bench, "10 quantifiers, the last two words swapped",
        counting(bench->sample, repeated(arena, "", "everyone thinks ", 9, "walks someone")), "0");
    row(bench, "10 types `(A*B)/C`, each with its `C`",
        counting(NULL, repeated(arena, repeated(arena, "", "(A*B)/C, C, ", 10, "S => "), "A*B*", 10,
                                "S")),
        "1");
}

static void engine_row(Bench *bench, const char *name, Work work) {
    printf("| %s |", name);
    const char *agreed = NULL;
    for (work.engine = CATPARSE_SEQUENT; work.engine <= CATPARSE_CLAUSES; work.engine++) {
        const Measurement result = measure(work);
        const char *const answer = answer_of(bench, &work, &result);
        const bool is_wrong = result.finished && agreed && strcmp(answer, agreed) != 0;
        bench->has_failed |= is_wrong;
        agreed = agreed ? agreed : answer;
        printf(" %s%s |", time_of(bench, &result), is_wrong ? " WRONG" : "");
    }
    putchar('\n');
}

static void engines(Bench *bench) {
    Arena *const arena = bench->arena;
    printf("\n## Engines\n\n| Work | sequent | nets | chart | clauses |\n|---|---|---|---|---|\n");
    engine_row(bench, "1 PP, listed",
               (Work){.lexicon = bench->sample, .inputs = phrases(bench, 1)});
    engine_row(bench, "6 PPs, listed",
               (Work){.lexicon = bench->sample, .inputs = phrases(bench, 6)});
    engine_row(bench, "12 PPs, counted", counting(bench->sample, phrases(bench, 12)));
    engine_row(bench, "40 PPs, counted", counting(bench->sample, phrases(bench, 40)));
    engine_row(bench, "7 words of 8 entries, counted",
               counting(ambiguous_lexicon(arena, 7, SLASHES_ONLY), numbered_words(arena, 7, "")));
    engine_row(bench, "A type of order 10 implies itself",
               counting(NULL, high_order_sequent(arena, 5)));
}

static char *argument(const Bench *bench, const char *text) {
    return COPY_ARRAY(bench->arena, char, text, strlen(text) + 1);
}

static void ratio_row(Bench *bench, const char *name, char *const *first, char *const *second,
                      size_t runs) {
    const TwoTimes times = time_processes(first, second, runs);
    const double a = times.first, b = times.second;
    bench->has_failed |= a < 0 || b < 0;
    printf("| %s | %s | %s | %.2f |\n", name, duration(bench, a), duration(bench, b), a / b);
}

static void processes(Bench *bench) {
    char *const corpus =
        argument(bench, formatted(bench->arena, "%s/million.corpus", bench->folder));
    FILE *const file = fopen(corpus, "w");
    if (file) {
        fputs(repeated(bench->arena, "",
                       "everyone walks\nJohn saw the dog\n*walks John\nMary calls the man up\n",
                       250000, ""),
              file);
        fclose(file);
    }
    printf(
        "\n## Whole processes\n\n| First, second | First | Second | Ratio |\n|---|---|---|---|\n");
    ratio_row(bench, "The README's command, an empty C program",
              (char *[]){bench->program, "lexicons/english.lex", "every man walks", "S", NULL},
              (char *[]){argument(bench, formatted(bench->arena, "%s/empty", bench->folder)), NULL},
              1000);
    ratio_row(
        bench, "A million short lines, `--jobs 1` and `--jobs 2`",
        (char *[]){bench->program, "tests/data/sample.lex", "--corpus", corpus, "--jobs=1", NULL},
        (char *[]){bench->program, "tests/data/sample.lex", "--corpus", corpus, "--jobs=2", NULL},
        3);
    remove(corpus);
}

int main(int count, char **arguments) {
    static const struct {
        const char *name;
        void (*run)(Bench *bench);
    } sections[] = {{"peer", against_the_peer},
                    {"scale", at_scale},
                    {"hard", hard_cases},
                    {"engines", engines},
                    {"processes", processes}};
    if (count < 3)
        return 2;
    Budget budget = {0};
    budget_start(&budget, &(Limits){0});
    Arena arena;
    arena_init(&arena, &budget);
    Bench bench = {&arena, arguments[1], arguments[2], NULL, NULL, false};
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        bench.sample = file_text(&arena, "tests/data", "sample.lex");
        bench.peer_times = file_text(&arena, bench.folder, "peer.tsv");
        if (count == 3 || strcmp(arguments[3], sections[i].name) == 0)
            sections[i].run(&bench);
        arena_reset(&arena);
    }
    arena_free(&arena);
    return bench.has_failed;
}
