#include "cli/progress.h"

#include "cli/output.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define QUIET_SECONDS 0.5
#define SECONDS_BETWEEN_UPDATES 0.1

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void show(const char *text) {
    write_fully(STDERR_FILENO, text, strlen(text));
}

void progress_start(Progress *progress) {
    const double now = seconds_now();
    *progress = (Progress){.is_wanted = isatty(STDERR_FILENO),
                           .shares_screen = isatty(STDOUT_FILENO),
                           .started = now,
                           .due = now + QUIET_SECONDS};
}

void progress_make_way(Progress *progress, bool for_messages) {
    if (progress->is_shown && (for_messages || progress->shares_screen)) {
        show("\r\033[K");
        progress->is_shown = false;
    }
}

void progress_add(Progress *progress, unsigned lines, unsigned unexpected) {
    progress->lines += lines;
    progress->unexpected += unexpected;
    const double now = progress->is_wanted ? seconds_now() : 0;
    if (now < progress->due)
        return;
    char text[128];
    snprintf(text, sizeof text, "\r%" PRIu64 " lines in %.0f s, %" PRIu64 " not as expected\033[K",
             progress->lines, now - progress->started, progress->unexpected);
    show(text);
    progress->is_shown = true;
    progress->due = now + SECONDS_BETWEEN_UPDATES;
}
