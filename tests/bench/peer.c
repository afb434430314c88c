/* Listing all readings, against the times that linearone.pl left in the folder. */
#include "bench/rows.h"
#include "bench/workloads.h"

#include <stdio.h>
#include <stdlib.h>

static void peer_row(Bench *bench, const char *name, const char *key, Work work,
                     const char *expected, int target) {
    const Measurement ours = begin_tabling_row(bench, name, work, expected);
    const char *const times = file_text(bench->arena, bench->folder, "peer.tsv");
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
    const Work theirs = {.lexicon = file_text(bench->arena, bench->folder, "peer.lex"),
                         .inputs = file_text(bench->arena, bench->folder, "peer.sentences")};
    if (theirs.lexicon)
        peer_row(bench, "LinearOne's 25 displacement sentences", "short", theirs, NULL, 50);
    peer_row(bench, "6 PPs", "phrases",
             (Work){.lexicon = bench->sample, .inputs = phrases(bench->arena, 6)}, "132", 500);
    peer_row(bench, "6 quantifiers", "scopes",
             (Work){.lexicon = bench->sample, .inputs = scopes(bench->arena, 6)}, "10395", 200);
}
