/* A line on standard error, if that is a terminal, that tells how far a long batch has come. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool is_wanted, is_shown, shares_screen;
    double started, due;
    uint64_t lines, unexpected;
} Progress;

double seconds_now(void);

void progress_start(Progress *progress);
/* Clears the line if output that is about to be written would run into it. */
void progress_make_way(Progress *progress, bool for_messages);
void progress_add(Progress *progress, unsigned lines, unsigned unexpected);

#endif
