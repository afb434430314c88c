/* The file that keeps the history between runs. Several prompts may use it at once. */
#ifndef CLI_PROMPT_HISTORY_FILE_H
#define CLI_PROMPT_HISTORY_FILE_H

#include "cli/locate.h"
#include "cli/prompt/history.h"

/* By CATPARSE_HISTORY, XDG_STATE_HOME or HOME. False if there is to be none. */
bool find_history_file(Path *path);
/* A file that cannot be read is an empty one. */
void load_history(History *history, const Path *path);
/* Adds to what the file has now, and makes it and its folders if need be. Returns 0 or an errno. */
int save_in_history(const char *line, const Path *path);

#endif
