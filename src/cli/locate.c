#define _XOPEN_SOURCE 700 /* for realpath */

#include "cli/locate.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

enum { SHIPPED_FOLDERS = 2 };

static bool is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

static bool find_in_folder(const char *folder, size_t length, const char *name,
                           const char *const *endings, Path *found) {
    for (; *endings; endings++) {
        const int needed = snprintf(found->text, sizeof found->text, "%.*s/%s%s", (int)length,
                                    folder, name, *endings);
        if (needed < LONGEST_PATH && is_file(found->text))
            return true;
    }
    return false;
}

static bool find_in_list(const char *folders, const char *name, const char *const *endings,
                         Path *found) {
    while (folders && *folders) {
        const size_t length = strcspn(folders, ":");
        if (length > 0 && find_in_folder(folders, length, name, endings, found))
            return true;
        folders += length + (folders[length] == ':');
    }
    return false;
}

static bool resolve(const char *name, Path *path) {
    char *const real = realpath(name, NULL);
    const bool fits = real && snprintf(path->text, sizeof path->text, "%s", real) < LONGEST_PATH;
    free(real);
    return fits;
}

bool find_command(const char *name, const char *folders, Path *path) {
    if (strchr(name, '/'))
        return resolve(name, path);
    for (const char *at = folders; at; at = strchr(at, ':') ? strchr(at, ':') + 1 : NULL) {
        const size_t length = strcspn(at, ":");
        static const char *const no_ending[] = {"", NULL};
        Path found;
        if (find_in_folder(length > 0 ? at : ".", length > 0 ? length : 1, name, no_ending,
                           &found) &&
            access(found.text, X_OK) == 0)
            return resolve(found.text, path);
    }
    return false;
}

/* The system knows best, if it can be asked. */
static bool find_program(const char *program, Path *path) {
#ifdef __APPLE__
    Path started;
    uint32_t size = sizeof started.text;
    if (_NSGetExecutablePath(started.text, &size) == 0 && resolve(started.text, path))
        return true;
#else
    const ssize_t length = readlink("/proc/self/exe", path->text, sizeof path->text - 1);
    if (length > 0) {
        path->text[length] = '\0';
        return true;
    }
#endif
    return find_command(program, getenv("PATH"), path);
}

/* It is found from the program's own place, so an installation can be moved. */
static bool find_shipped_folder(const char *program, size_t which, Path *folder) {
    static const char *const below[SHIPPED_FOLDERS] = {"../share/catparse/lexicons", "lexicons"};
    Path own;
    const char *const path = own.text;
    const char *const slash = find_program(program, &own) ? strrchr(path, '/') : NULL;
    return slash && snprintf(folder->text, sizeof folder->text, "%.*s/%s", (int)(slash - path),
                             path, below[which]) < LONGEST_PATH;
}

static bool find_among_shipped(const char *program, const char *name, const char *const *endings,
                               Path *found) {
    Path folder;
    for (size_t i = 0; i < SHIPPED_FOLDERS && find_shipped_folder(program, i, &folder); i++)
        if (find_in_folder(folder.text, strlen(folder.text), name, endings, found))
            return true;
    return false;
}

static void add_grammar_name(char *list, size_t size, const char *file) {
    const char *const ending = strrchr(file, '.');
    const size_t used = strlen(list);
    if (ending && (strcmp(ending, ".lex") == 0 || strcmp(ending, ".acg") == 0))
        snprintf(list + used, size - used, "%s%.*s", used ? ", " : "", (int)(ending - file), file);
}

void list_shipped_grammars(const char *program, char *list, size_t size) {
    Path folder;
    *list = '\0';
    for (size_t i = 0; i < SHIPPED_FOLDERS && !*list && find_shipped_folder(program, i, &folder);
         i++) {
        struct dirent **files = NULL;
        const int count = scandir(folder.text, &files, NULL, alphasort);
        for (int j = 0; j < count; j++) {
            add_grammar_name(list, size, files[j]->d_name);
            free(files[j]);
        }
        free(files);
    }
}

const char *locate(const char *name, const char *const *endings, const char *program, Path *found) {
    if (strchr(name, '/') || is_file(name))
        return name;
    const bool is_found = find_in_list(".", name, endings, found) ||
                          find_in_list(getenv("CATPARSE_PATH"), name, endings, found) ||
                          find_among_shipped(program, name, endings, found);
    return is_found ? found->text : name;
}

const char *locate_grammar(const char *name, const char *program, Path *found) {
    static const char *const endings[] = {"", ".lex", ".acg", NULL};
    return locate(name, endings, program, found);
}
