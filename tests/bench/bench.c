/* bench CATPARSE FOLDER [SECTION]: prints the tables of docs/speed.md. FOLDER has an empty program.
 * The environment may give the paths TAGGED, GRAILLIGHT, LINEARONE and GRAIL0.
 * Fails if an answer is wrong, but not for a missed target. */
#include "bench/section.h"
#include "bench/workloads.h"

#include <stdio.h>
#include <stdlib.h>

static const struct {
    const char *name;
    void (*run)(Bench *bench);
} sections[] = {
    {"peer", section_peer},       {"examples", section_examples},  {"scale", section_scale},
    {"hard", section_hard},       {"growth", section_growth},      {"best", section_best},
    {"tagged", section_tagged},   {"brackets", section_brackets},  {"english", section_english},
    {"engines", section_engines}, {"processes", section_processes}};

static int usage(void) {
    fputs("usage: bench CATPARSE FOLDER [SECTION]\nsections:", stderr);
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        fprintf(stderr, " %s", sections[i].name);
    fputc('\n', stderr);
    return 2;
}

static char *path_in(const char *variable) {
    char *const path = getenv(variable);
    return path && *path ? path : NULL;
}

int main(int count, char **arguments) {
    if (count < 3)
        return usage();
    Budget budget = {0};
    budget_start(&budget, &(Limits){0});
    Arena arena;
    arena_init(&arena, &budget);
    Bench bench = {.arena = &arena,
                   .program = arguments[1],
                   .folder = arguments[2],
                   .tagged = path_in("TAGGED"),
                   .graillight = path_in("GRAILLIGHT"),
                   .linearone = path_in("LINEARONE"),
                   .grail0 = path_in("GRAIL0")};
    bool has_run = false;
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        if (count > 3 && strcmp(arguments[3], sections[i].name) != 0)
            continue;
        bench.sample = file_text(&arena, "tests/data", "sample.lex");
        sections[i].run(&bench);
        has_run = true;
        arena_reset(&arena);
    }
    arena_free(&arena);
    return has_run ? bench.has_failed : usage();
}
