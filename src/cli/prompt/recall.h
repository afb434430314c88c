/* Bringing an earlier line back, by stepping or by searching. */
#ifndef CLI_PROMPT_RECALL_H
#define CLI_PROMPT_RECALL_H

#include "cli/prompt/history.h"
#include "cli/prompt/keys.h"
#include "cli/prompt/line.h"

/* Ready when zeroed. */
typedef struct {
    History history;
    size_t back;  /* how far back in it the line is; 0 for a new one */
    Buffer draft; /* the new line, while an earlier one is shown */
    bool is_searching, is_found;
    Line sought;
    Buffer prompt;
} Recall;

/* False if the key is not for this. Such a key ends a search. */
bool recall_by_key(Recall *recall, Key key, Line *line);
/* What stands before the line: `usual`, except in a search. */
const char *recall_prompt(Recall *recall, const char *usual);
void recall_free(Recall *recall);

#endif
