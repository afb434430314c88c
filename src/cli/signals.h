/* Ctrl-C and its like, put off until the work can be left tidily. */
#ifndef CLI_SIGNALS_H
#define CLI_SIGNALS_H

#include <stdatomic.h>
#include <stdbool.h>

/* For the prompt: Ctrl-C only ever sets the flag. */
void catch_interrupts(void);
/* Ctrl-C or a request to terminate sets the flag; another, seconds later, ends the program. */
void defer_termination(void);
/* Ends the program by the signal that was put off, if there was one. */
void terminate_if_signalled(void);

/* The flag, which stops every search. */
atomic_bool *interrupt_flag(void);

static inline bool is_interrupted(void) {
    return atomic_load(interrupt_flag());
}

#endif
