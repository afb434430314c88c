/* Finding the files that come with catparse by their names. */
#ifndef CLI_LOCATE_H
#define CLI_LOCATE_H

#include <stdbool.h>
#include <stddef.h>

enum { LONGEST_PATH = 4096 };

typedef struct {
    char text[LONGEST_PATH];
} Path;

/* `name` itself if it is a file, has a slash or is found nowhere else. Otherwise its place in a
 * folder of CATPARSE_PATH or among the lexicons of `program`, with one of the endings added if need
 * be. The list of endings ends with NULL. */
const char *locate(const char *name, const char *const *endings, const char *program, Path *found);
/* The same with the endings of grammars. */
const char *locate_grammar(const char *name, const char *program, Path *found);
/* The file that a shell would run for a name, given its PATH, with all links followed. */
bool find_command(const char *name, const char *folders, Path *path);

/* The names of the shipped grammars, with commas between them. */
void list_shipped_grammars(const char *program, char *list, size_t size);

#endif
