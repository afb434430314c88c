#include "bench/tagged_batch.h"

#include "bench/command.h"
#include "bench/rows.h"
#include "bench/workloads.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void parse_line(CatparseParser *parser, const char *line, FILE *terms, Batch *batch) {
    const double start = clock_seconds();
    const CatparseStatus status = catparse_parse_tagged(parser, line, NULL);
    const char *const term = catparse_next_reading(parser);
    if (term) {
        fprintf(terms, "%s\n", term);
        batch->parsed++;
    }
    if (clock_seconds() - start >= (double)HURRIED_SECONDS)
        batch->timed_out++;
    else if (status == CATPARSE_UNDERIVABLE)
        batch->failed++;
    else if (!term || catparse_reading_is_best_so_far(parser))
        batch->undecided++;
}

static void parse_file(const void *path, void *result) {
    Batch *const batch = result;
    const CatparseGrammar *const grammar = catparse_load("lexicons/tlgbank.lex", NULL);
    const int descriptor = open(path, O_RDONLY);
    if (descriptor < 0 || !catparse_grammar_is_usable(grammar))
        return;
    FILE *const terms = fopen("/dev/null", "w");
    if (!terms)
        return;
    const Work best = {.job = JOB_REPORT_BEST, .is_hurried = true};
    CatparseParser *const parser = catparse_parser_new(grammar, settings_of(&best));
    const clock_t start = clock();
    CatparseLines *const lines = catparse_lines_new(descriptor);
    const char *line;
    size_t length;
    CatparseRead read;
    while ((read = catparse_lines_next(lines, &line, &length)) == CATPARSE_READ_LINE) {
        char *const terminated = strndup(line, length);
        if (length > 0)
            parse_line(parser, terminated, terms, batch);
        free(terminated);
    }
    fclose(terms);
    batch->seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    batch->finished = read == CATPARSE_READ_END;
}

Batch our_batch(const char *path) {
    Batch batch = {0};
    const double peak = run_apart(parse_file, path, &batch, sizeof batch);
    batch.mebibytes = peak;
    return batch;
}

Batch graillight_batch(const Bench *bench, char *copy, char *path) {
    Arena *const arena = bench->arena;
    char *const seconds = formatted(arena, "%d", HURRIED_SECONDS);
    char *const command[] = {"swipl", "-O", "tests/bench/graillight.pl", "--", copy, path,
                             seconds, NULL};
    if (!run_into(command, formatted(arena, "%s/graillight.tsv", bench->folder)))
        return (Batch){0};
    char *rest;
    Batch batch = {.parsed = strtoul(file_text(arena, bench->folder, "graillight.tsv"), &rest, 10)};
    batch.failed = strtoul(rest, &rest, 10);
    batch.timed_out = strtoul(rest, &rest, 10);
    batch.seconds = strtod(rest, &rest);
    batch.finished = strcmp(rest, "\n") == 0;
    return batch;
}
