/* A file of sentences or of sequents, in constant memory, by one thread or several. */
#ifndef CLI_BATCH_H
#define CLI_BATCH_H

#include "cli/options.h"

/* `path` is - for standard input. Returns the exit code. */
int run_batch(const Command *command, const CatparseGrammar *grammar, const char *path,
              CatparseLineKind kind);

#endif
