/* The sections of the benchmark, each of which prints its tables and can be run alone. */
#ifndef BENCH_SECTION_H
#define BENCH_SECTION_H

#include "base/arena.h"

typedef struct {
    Arena *arena; /* emptied after each section */
    char *program;
    const char *folder;
    const char *sample;                             /* the text of tests/data/sample.lex */
    char *tagged, *graillight, *linearone, *grail0; /* the user's paths, or NULL */
    bool has_failed;
} Bench;

void section_peer(Bench *bench);
void section_examples(Bench *bench);
void section_scale(Bench *bench);
void section_hard(Bench *bench);
void section_growth(Bench *bench);
void section_best(Bench *bench);
void section_tagged(Bench *bench);
void section_brackets(Bench *bench);
void section_english(Bench *bench);
void section_engines(Bench *bench);
void section_processes(Bench *bench);

#endif
