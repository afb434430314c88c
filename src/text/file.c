#include "text/file.h"

#include "text/decode.h"
#include "text/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FIRST_CAPACITY = 64 << 10, LONGEST_REASON = 128 };

/* Returns 0 or an errno. It stops early at what is not text, as /dev/zero has no end. */
static int read_contents(int descriptor, Text *contents) {
    struct stat status;
    const bool has_size = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
    if (has_size && status.st_size > LARGEST_FILE)
        return EFBIG;
    text_grow(contents, has_size ? (size_t)status.st_size : FIRST_CAPACITY);
    for (;;) {
        const ssize_t count = read(descriptor, contents->bytes + contents->length,
                                   contents->capacity - contents->length - 1);
        if (count == 0)
            return 0;
        if (count < 0 && errno != EINTR)
            return errno;
        budget_poll(contents->arena->budget);
        contents->length += count < 0 ? 0 : (size_t)count;
        if (contents->length > LARGEST_FILE)
            return EFBIG;
        if (contents->length + 1 < contents->capacity)
            continue;
        if (detect_encoding(contents->bytes, contents->length) == ENCODING_BINARY)
            return 0;
        text_grow(contents, FIRST_CAPACITY);
    }
}

/* A limit must not unwind past the open file. */
static int read_and_close(int descriptor, Text *contents) {
    Budget *const budget = contents->arena->budget;
    jmp_buf *const outer = budget->escape;
    jmp_buf escape;
    budget->escape = &escape;
    if (setjmp(escape)) {
        close(descriptor);
        budget->escape = outer;
        budget_stop(budget, budget->stopped);
    }
    const int error = read_contents(descriptor, contents);
    budget->escape = outer;
    close(descriptor);
    return error;
}

bool source_load(Arena *arena, const char *path, Diagnostics *diagnostics, Source *source) {
    Text contents = {.arena = arena};
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    const int error = descriptor < 0 ? errno : read_and_close(descriptor, &contents);
    if (error == 0)
        return source_of_buffer(contents, COPY_ARRAY(arena, char, path, strlen(path) + 1),
                                diagnostics, source);
    const Source file = {.file = path};
    if (error == EFBIG)
        diagnose(diagnostics, SEVERITY_ERROR, &file, NULL,
                 "the file is larger than the limit of %d MiB", LARGEST_FILE >> 20);
    else
        diagnose(diagnostics, SEVERITY_ERROR, &file, NULL, "cannot read the file: %s",
                 system_error_text(arena, error));
    return false;
}

bool source_load_noted(Arena *arena, const char *path, Diagnostics *diagnostics, FilesRead *files,
                       Source *source) {
    const bool is_read = source_load(arena, path, diagnostics, source);
    PUSH(arena, *files, is_read ? *source : (Source){.file = path});
    return is_read;
}

bool file_has_changed(Arena *arena, const Source *file) {
    FileIdentity identity = {.is_regular = true};
    identify_file(file->file, &identity);
    if (!identity.is_regular)
        return false;
    Diagnostics unshown = {.arena = arena};
    Source now;
    if (!source_load(arena, file->file, &unshown, &now))
        return file->start != NULL;
    return !file->start || now.end - now.start != file->end - file->start ||
           memcmp(now.start, file->start, (size_t)(now.end - now.start)) != 0;
}

const char *system_error_text(Arena *arena, int error) {
    char *const reason = NEW_ARRAY(arena, char, LONGEST_REASON);
    return strerror_r(error, reason, LONGEST_REASON) == 0 ? reason : "unknown error";
}

int identify_file(const char *path, FileIdentity *identity) {
    struct stat status;
    if (stat(path, &status) != 0)
        return errno;
    *identity = (FileIdentity){(uint64_t)status.st_dev, status.st_ino, S_ISREG(status.st_mode)};
    return 0;
}
