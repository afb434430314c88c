#include "cli/cgroup.h"

#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_TEXT = 4096, LONGEST_NUMBER = 32 };

static bool read_start(const char *path, char *text, size_t size) {
    const int descriptor = open(path, O_RDONLY);
    if (descriptor < 0)
        return false;
    const ssize_t length = read(descriptor, text, size - 1);
    close(descriptor);
    text[length > 0 ? length : 0] = '\0';
    return length > 0;
}

/* "max" stands for no limit. */
static uint64_t limit_in(const char *path) {
    char text[LONGEST_NUMBER];
    const uint64_t limit = read_start(path, text, sizeof text) ? strtoull(text, NULL, 10) : 0;
    return limit > 0 ? limit : UINT64_MAX;
}

/* A group is bound by all those above it. A container may have only its own mounted, at the top. */
static uint64_t least_limit(const char *mount, const char *folder, char *group, const char *file) {
    uint64_t least = UINT64_MAX;
    for (char *end = group + strlen(group) - (strcmp(group, "/") == 0); end;
         end = strrchr(group, '/')) {
        *end = '\0';
        char path[LONGEST_TEXT];
        const int needed = snprintf(path, sizeof path, "%s%s%s/%s", mount, folder, group, file);
        const uint64_t limit = needed < LONGEST_TEXT ? limit_in(path) : UINT64_MAX;
        least = limit < least ? limit : least;
    }
    return least;
}

/* A line is NUMBER:CONTROLLERS:GROUP. Version 2 names no controllers, and comes last. */
uint64_t cgroup_memory_limit(const char *membership, const char *mount) {
    char text[LONGEST_TEXT], *rest;
    if (!read_start(membership, text, sizeof text))
        return UINT64_MAX;
    for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        char *const controllers = strchr(line, ':');
        char *const group = controllers ? strchr(controllers + 1, ':') : NULL;
        if (!group)
            continue;
        *group = '\0';
        if (strcmp(controllers, ":memory") == 0)
            return least_limit(mount, "/memory", group + 1, "memory.limit_in_bytes");
        if (strcmp(controllers, ":") == 0)
            return least_limit(mount, "", group + 1, "memory.max");
    }
    return UINT64_MAX;
}
