#include "cli/locate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

static bool find_in_folder(const char *folder, size_t length, const char *below, const char *name,
                           const char *const *endings, Path *found) {
    for (; *endings; endings++) {
        const int needed = snprintf(found->text, sizeof found->text, "%.*s%s/%s%s", (int)length,
                                    folder, below, name, *endings);
        if (needed < LONGEST_PATH && is_file(found->text))
            return true;
    }
    return false;
}

static bool find_in_list(const char *folders, const char *name, const char *const *endings,
                         Path *found) {
    while (folders && *folders) {
        const size_t length = strcspn(folders, ":");
        if (length > 0 && find_in_folder(folders, length, "", name, endings, found))
            return true;
        folders += length + (folders[length] == ':');
    }
    return false;
}

static const char *own_path(const char *program, Path *path) {
    const ssize_t length = readlink("/proc/self/exe", path->text, sizeof path->text - 1);
    if (length > 0) {
        path->text[length] = '\0';
        return path->text;
    }
    static const char *const no_ending[] = {"", NULL};
    return !strchr(program, '/') && find_in_list(getenv("PATH"), program, no_ending, path)
               ? path->text
               : program;
}

/* They are found from the program's own place, so an installation can be moved. */
static bool find_among_shipped(const char *program, const char *name, const char *const *endings,
                               Path *found) {
    Path buffer;
    const char *const path = own_path(program, &buffer), *const slash = strrchr(path, '/');
    if (!slash)
        return false;
    const size_t length = (size_t)(slash - path);
    return find_in_folder(path, length, "/../share/catparse/lexicons", name, endings, found) ||
           find_in_folder(path, length, "/lexicons", name, endings, found);
}

const char *locate(const char *name, const char *const *endings, const char *program, Path *found) {
    if (strchr(name, '/') || is_file(name))
        return name;
    const bool is_found = find_in_list(".", name, endings, found) ||
                          find_in_list(getenv("CATPARSE_PATH"), name, endings, found) ||
                          find_among_shipped(program, name, endings, found);
    return is_found ? found->text : name;
}
