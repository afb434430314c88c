/* The grammar of a prompt, kept up with its files, and a parser for each answer. */
#ifndef CLI_PROMPT_SESSION_H
#define CLI_PROMPT_SESSION_H

#include "cli/options.h"

typedef struct {
    Command *command;
    CatparseGrammar *grammar;
    CatparseGrammar *faulty; /* what its files gave since, if that cannot be used; or NULL */
    bool has_ended;
} Session;

/* The path of a file that has changed since it was last read, or NULL. */
const char *changed_file(const Session *session);
/* Reloads the grammar if there is one, with a note. */
void refresh_grammar(Session *session);
/* False if there are errors, which are shown, and the grammar stays as it was. */
bool reload_grammar(Session *session);

/* A parser with the grammar, the settings and the terminal's width of the moment, which has begun a
 * document; or NULL after a complaint. */
CatparseParser *begin_answer(Session *session, const char *title);
void end_answer(CatparseParser *parser);
void session_free(Session *session);

#endif
