#include "cli/prompt/history_file.h"

#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* Of a larger file, which we cannot have written, only the end is read. */
enum { LARGEST_FILE = HISTORY_SIZE * (LONGEST_KEPT_LINE + 1) };
enum { LOCK_TRIES = 200, NANOSECONDS_BETWEEN_TRIES = 10000000 };

static bool join(Path *path, const char *start, const char *rest) {
    return start && *start &&
           snprintf(path->text, sizeof path->text, "%s%s", start, rest) < LONGEST_PATH;
}

/* The XDG specification has a relative path ignored. */
bool find_history_file(Path *path) {
    const char *const chosen = getenv("CATPARSE_HISTORY"), *const state = getenv("XDG_STATE_HOME");
    if (chosen)
        return join(path, chosen, "");
    return state && *state == '/' ? join(path, state, "/catparse/history")
                                  : join(path, getenv("HOME"), "/.local/state/catparse/history");
}

static void make_folders_for(Path path) {
    for (char *slash = path.text; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path.text, S_IRWXU);
        *slash = '/';
    }
}

/* False if another has it for seconds, as a stopped job may. Where there are no locks, we do
 * without. */
static bool lock(int descriptor, short kind) {
    for (int tries = 0; tries < LOCK_TRIES; tries++) {
        struct flock whole = {.l_type = kind, .l_whence = SEEK_SET};
        if (fcntl(descriptor, F_SETLK, &whole) == 0 || (errno != EACCES && errno != EAGAIN))
            return true;
        nanosleep(&(struct timespec){.tv_nsec = NANOSECONDS_BETWEEN_TRIES}, NULL);
    }
    return false;
}

static bool is_regular(int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
}

static bool read_lines(History *history, int descriptor) {
    const off_t size = lseek(descriptor, 0, SEEK_END);
    if (size <= 0)
        return size == 0;
    const off_t skipped = size > LARGEST_FILE ? size - LARGEST_FILE : 0;
    char *const bytes = malloc((size_t)(size - skipped));
    const ssize_t count = bytes ? pread(descriptor, bytes, (size_t)(size - skipped), skipped) : -1;
    ssize_t start = 0;
    while (skipped > 0 && start < count && bytes[start] != '\n')
        start++;
    if (start < count)
        history_read(history, bytes + start, (size_t)(count - start));
    free(bytes);
    return count >= 0;
}

/* In place, so that links to the file and locks on it hold. A limit on the size of files must be an
 * error, and not the end of the run. */
static bool write_lines(const History *history, int descriptor) {
    void (*const on_limit)(int) = signal(SIGXFSZ, SIG_IGN);
    Buffer text = {0};
    const bool is_written = history_write(history, &text) && lseek(descriptor, 0, SEEK_SET) == 0 &&
                            write_fully(descriptor, text.bytes, text.length) &&
                            ftruncate(descriptor, (off_t)text.length) == 0;
    signal(SIGXFSZ, on_limit);
    buffer_free(&text);
    return is_written;
}

/* To open a named pipe must not be to wait. */
static int open_file(const Path *path, int access) {
    return open(path->text, access | O_NONBLOCK | O_NOCTTY | O_CLOEXEC, S_IRUSR | S_IWUSR);
}

void load_history(History *history, const Path *path) {
    const int descriptor = open_file(path, O_RDONLY);
    if (descriptor < 0)
        return;
    if (is_regular(descriptor) && lock(descriptor, F_RDLCK))
        read_lines(history, descriptor);
    close(descriptor);
}

static int add_line(const char *line, int descriptor) {
    if (!lock(descriptor, F_WRLCK))
        return EBUSY;
    fchmod(descriptor, S_IRUSR | S_IWUSR);
    History history = {0};
    const bool is_saved =
        read_lines(&history, descriptor) &&
        (!history_add(&history, line, strlen(line)) || write_lines(&history, descriptor));
    const int error = is_saved ? 0 : errno;
    history_free(&history);
    return error;
}

int save_in_history(const char *line, const Path *path) {
    make_folders_for(*path);
    const int descriptor = open_file(path, O_RDWR | O_CREAT);
    if (descriptor < 0)
        return errno;
    const int error = is_regular(descriptor) ? add_line(line, descriptor) : 0;
    close(descriptor);
    return error;
}
