#include "cli/signals.h"

#include <signal.h>
#include <stddef.h>
#include <time.h>

static atomic_bool interrupted;
static atomic_int first_signal;
static atomic_long time_of_first_signal;

static void end_by(int number) {
    signal(number, SIG_DFL);
    raise(number);
}

static void note_interrupt(int number) {
    (void)number;
    atomic_store(&interrupted, true);
}

/* Some programs send one signal twice, which is not yet a user who insists. */
static void note_termination(int number) {
    const long now = (long)time(NULL);
    if (atomic_load(&first_signal) == 0) {
        atomic_store(&time_of_first_signal, now);
        atomic_store(&first_signal, number);
    } else if (now - atomic_load(&time_of_first_signal) > 1) {
        end_by(number);
    }
    note_interrupt(number);
}

/* A signal that the caller has set aside, as for a job in the background, stays so. */
static void handle(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler}, before;
    sigemptyset(&action.sa_mask);
    if (sigaction(number, &action, &before) == 0 && before.sa_handler == SIG_IGN)
        sigaction(number, &before, NULL);
}

void catch_interrupts(void) {
    handle(SIGINT, note_interrupt);
}

void defer_termination(void) {
    handle(SIGINT, note_termination);
    handle(SIGTERM, note_termination);
}

void terminate_if_signalled(void) {
    const int number = atomic_load(&first_signal);
    if (number != 0)
        end_by(number);
}

atomic_bool *interrupt_flag(void) {
    return &interrupted;
}
