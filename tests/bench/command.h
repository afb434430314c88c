/* Running other programs, and work in a process of its own. */
#ifndef BENCH_COMMAND_H
#define BENCH_COMMAND_H

#include <stdbool.h>
#include <stddef.h>

/* These are true if the command exits with 0. The first throws its output and messages away. */
bool run_silently(char *const *arguments);
bool run_into(char *const *arguments, const char *output_path);

/* Has a child process fill in `result`, which must hold no pointers, and returns the child's peak
 * memory in MiB. If the child dies, that is negative and `result` is unchanged. */
double run_apart(void (*job)(const void *input, void *result), const void *input, void *result,
                 size_t result_size);

#endif
