/* The terminal while a line is edited: its modes, and the signals that concern them. */
#ifndef CLI_PROMPT_TERMINAL_H
#define CLI_PROMPT_TERMINAL_H

#include <stdbool.h>

/* What terminal_read gives in place of a byte. */
enum {
    TERMINAL_ENDED = -1,
    TERMINAL_SILENT = -2, /* for as long as was to be waited */
    TERMINAL_RESIZED = -3,
    TERMINAL_DISTURBED = -4, /* we were stopped, and others may have written to it */
    TERMINAL_INTERRUPTED = -5,
    TERMINAL_SIGNALLED = -6 /* to stop or to end, which terminal_yield is to carry out */
};

/* Waits until we are in the foreground, and then has keys come as they are typed, with no echo.
 * False, with nothing changed, for a terminal that cannot show a line being edited. */
bool terminal_take(void);
void terminal_give_back(void);
/* Gives it back, obeys the signal that came or else stops the job as Ctrl-Z does, and takes it
 * again if we are continued. */
void terminal_yield(void);

/* The next byte. It waits for as long as it takes, so only this one reports signals. */
int terminal_read(void);
/* The next byte of something that has begun to arrive. */
int terminal_read_within(int milliseconds);
bool terminal_has_input(void);

#endif
