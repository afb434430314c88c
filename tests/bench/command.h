/* Running other programs, and work in a process of its own. */
#ifndef BENCH_COMMAND_H
#define BENCH_COMMAND_H

#include <stdbool.h>
#include <stddef.h>

/* Throws its output and messages away. True if it exits with 0. */
bool run_silently(char *const *arguments);

/* Has a child process fill in `result`, which must hold no pointers, and returns the child's peak
 * memory in MiB. If the child dies, that is negative and `result` is unchanged. */
double run_apart(void (*job)(const void *input, void *result), const void *input, void *result,
                 size_t result_size);

#endif
