/* From what was asked for to the library's settings and a loaded grammar. */
#ifndef CLI_SETUP_H
#define CLI_SETUP_H

#include "cli/options.h"

/* Fills in the settings that were left open, as suits the terminal and the machine. Complains and
 * returns false if some cannot go together. */
bool complete_settings(const Command *command, bool is_batch);
/* Shows the grammar's errors and warnings. NULL if it cannot be used. */
CatparseGrammar *load_grammar(const Command *command);
/* Writes the messages of a grammar that has just been loaded, or complains if it is NULL. */
CatparseGrammar *with_messages_shown(CatparseGrammar *grammar);

#endif
