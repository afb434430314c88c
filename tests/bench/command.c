/* Under _POSIX_C_SOURCE alone, Apple's headers hide ru_maxrss. */
#define _DARWIN_C_SOURCE

#include "bench/command.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
#define RESIDENT_UNITS_PER_MIB (1024.0 * 1024)
#else
#define RESIDENT_UNITS_PER_MIB 1024.0
#endif

extern char **environ;

static bool run(char *const *arguments, const char *output_path, bool keeps_messages) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output_path,
                                     O_WRONLY | O_CREAT | O_TRUNC, 0666);
    if (!keeps_messages)
        posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    pid_t child;
    int status = 1;
    if (posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ) == 0)
        waitpid(child, &status, 0);
    posix_spawn_file_actions_destroy(&actions);
    return status == 0;
}

bool run_silently(char *const *arguments) {
    return run(arguments, "/dev/null", false);
}

bool run_into(char *const *arguments, const char *output_path) {
    fflush(stdout);
    return run(arguments, output_path, true);
}

static double peak_mebibytes(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)usage.ru_maxrss / RESIDENT_UNITS_PER_MIB;
}

double run_apart(void (*job)(const void *input, void *result), const void *input, void *result,
                 size_t result_size) {
    double peak = -1;
    int ends[2];
    fflush(stdout);
    if (pipe(ends) != 0)
        return peak;
    const pid_t child = fork();
    if (child == 0) {
        job(input, result);
        peak = peak_mebibytes();
        _exit(write(ends[1], result, result_size) < 0 || write(ends[1], &peak, sizeof peak) < 0);
    }
    close(ends[1]);
    if (read(ends[0], result, result_size) != (ssize_t)result_size ||
        read(ends[0], &peak, sizeof peak) != sizeof peak)
        peak = -1;
    close(ends[0]);
    waitpid(child, NULL, 0);
    return peak;
}
