/* Under _POSIX_C_SOURCE alone, Apple's headers hide SIGWINCH. */
#define _DARWIN_C_SOURCE

#include "cli/prompt/terminal.h"

#include "cli/output.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

/* In this mode a terminal puts marks round pasted text. */
#define MARK_PASTES "\033[?2004h"
#define UNMARK_PASTES "\033[?2004l"

static const int watched[] = {SIGHUP, SIGTERM, SIGQUIT, SIGTSTP, SIGCONT, SIGINT, SIGWINCH};
enum { WATCHED = sizeof watched / sizeof *watched };

/* All this belongs to the process. The signals are blocked except while we wait for a key, so none
 * can come between a look at `has_come` and the wait. */
static volatile sig_atomic_t has_come[WATCHED];
static struct {
    bool is_taken;
    struct termios modes;
    sigset_t mask;
    struct sigaction actions[WATCHED];
    int signal_to_obey; /* or 0 */
} held;

static void note_signal(int number) {
    for (size_t i = 0; i < WATCHED; i++)
        if (watched[i] == number)
            has_come[i] = true;
}

static void watch_signals(void) {
    struct sigaction action = {.sa_handler = note_signal};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < WATCHED; i++)
        sigaddset(&action.sa_mask, watched[i]);
    sigprocmask(SIG_BLOCK, &action.sa_mask, &held.mask);
    for (size_t i = 0; i < WATCHED; i++)
        if (sigaction(watched[i], NULL, &held.actions[i]) == 0 &&
            held.actions[i].sa_handler != SIG_IGN)
            sigaction(watched[i], &action, NULL);
}

static void release_signals(void) {
    for (size_t i = 0; i < WATCHED; i++)
        sigaction(watched[i], &held.actions[i], NULL);
    sigprocmask(SIG_SETMASK, &held.mask, NULL);
}

/* A job in the background is stopped by this call. Until then, the modes are those of the shell's
 * own editor. */
static void await_foreground(void) {
    while (tcdrain(STDIN_FILENO) != 0 && errno == EINTR)
        continue;
}

/* Ctrl-C and Ctrl-Z come as keys, so they keep their order, and the modes are put back before the
 * shell can see any process of our job stop. */
static void set_editing_modes(void) {
    struct termios modes = held.modes;
    modes.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    modes.c_cc[VINTR] = modes.c_cc[VSUSP] = _POSIX_VDISABLE;
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    write_fully(STDERR_FILENO, MARK_PASTES, strlen(MARK_PASTES));
}

bool terminal_take(void) {
    const char *const kind = getenv("TERM");
    if (!kind || strcmp(kind, "dumb") == 0 || !isatty(STDERR_FILENO))
        return false;
    await_foreground();
    if (tcgetattr(STDIN_FILENO, &held.modes) != 0)
        return false;
    watch_signals();
    set_editing_modes();
    return held.is_taken = true;
}

void terminal_give_back(void) {
    if (!held.is_taken)
        return;
    write_fully(STDERR_FILENO, UNMARK_PASTES, strlen(UNMARK_PASTES));
    tcsetattr(STDIN_FILENO, TCSANOW, &held.modes);
    release_signals();
    held.is_taken = false;
}

void terminal_yield(void) {
    const int number = held.signal_to_obey;
    held.signal_to_obey = 0;
    terminal_give_back();
    if (number != 0)
        raise(number);
    else if (tcgetpgrp(STDIN_FILENO) == getpgrp())
        kill(0, SIGTSTP);
    terminal_take();
}

/* After SIGSTOP, which gives no warning, the shell may have set modes of its own. */
static void recover(void) {
    release_signals();
    await_foreground();
    watch_signals();
    set_editing_modes();
}

static int news_of(int number) {
    switch (number) {
    case SIGWINCH:
        return TERMINAL_RESIZED;
    case SIGINT:
        return TERMINAL_INTERRUPTED;
    case SIGCONT:
        recover();
        return TERMINAL_DISTURBED;
    default:
        held.signal_to_obey = number;
        return TERMINAL_SIGNALLED;
    }
}

/* False after the time, or a signal that the mask lets in. A fault is left for the read to find. */
static bool await_input(const struct timespec *time, const sigset_t *mask) {
    fd_set input;
    FD_ZERO(&input);
    FD_SET(STDIN_FILENO, &input);
    const int ready = pselect(STDIN_FILENO + 1, &input, NULL, NULL, time, mask);
    return ready > 0 || (ready < 0 && errno != EINTR);
}

/* One at a time, so that what is typed for the shell after our last line stays for the shell. */
static int read_byte(void) {
    unsigned char byte;
    const ssize_t count = read(STDIN_FILENO, &byte, 1);
    return count == 1 ? byte : count < 0 && errno == EINTR ? TERMINAL_INTERRUPTED : TERMINAL_ENDED;
}

int terminal_read(void) {
    while (held.is_taken) {
        for (size_t i = 0; i < WATCHED; i++) {
            if (has_come[i]) {
                has_come[i] = false;
                return news_of(watched[i]);
            }
        }
        if (await_input(NULL, &held.mask))
            break;
    }
    return read_byte();
}

int terminal_read_within(int milliseconds) {
    const struct timespec time = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    return await_input(&time, NULL) ? read_byte() : TERMINAL_SILENT;
}

bool terminal_has_input(void) {
    return await_input(&(struct timespec){0}, NULL);
}
