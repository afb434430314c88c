/* The interactive prompt. */
#ifndef CLI_PROMPT_PROMPT_H
#define CLI_PROMPT_PROMPT_H

#include "cli/options.h"

/* Loads the command's lexicon and takes lines until the user leaves. Returns the exit code. */
int run_prompt(Command *command);

#endif
