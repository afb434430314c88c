/* Listing all readings of two long sentences, against LinearOne. */
#include "bench/command.h"
#include "bench/rows.h"
#include "bench/workloads.h"

#include <stdio.h>
#include <stdlib.h>

/* NULL if there is no copy. */
static const char *linearone_times(Bench *bench) {
    if (!bench->linearone)
        return NULL;
    char *const command[] = {"swipl",          "-O", "tests/bench/linearone.pl", "--",
                             bench->linearone, NULL};
    bench->has_failed |= !run_into(command, formatted(bench->arena, "%s/peer.tsv", bench->folder));
    return file_text(bench->arena, bench->folder, "peer.tsv");
}

static void peer_row(Bench *bench, const char *times, const char *name, const char *key, Work work,
                     const char *expected, int target) {
    const Measurement ours = begin_tabling_row(bench, name, work, expected);
    const char *const line = times ? strstr(times, key) : NULL;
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

void section_peer(Bench *bench) {
    heading("Listing all readings", TABLING_COLUMNS " | LinearOne | Times faster | Target");
    const char *const times = linearone_times(bench);
    peer_row(bench, times, "6 PPs", "phrases",
             (Work){.lexicon = bench->sample, .inputs = phrases(bench->arena, 6)}, "132", 500);
    peer_row(bench, times, "6 quantifiers", "scopes",
             (Work){.lexicon = bench->sample, .inputs = scopes(bench->arena, 6)}, "10395", 200);
}
