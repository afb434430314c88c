/* The lines that begin with a colon: the prompt's own commands, and the options. */
#ifndef CLI_PROMPT_DIRECTIVES_H
#define CLI_PROMPT_DIRECTIVES_H

#include "cli/prompt/session.h"

/* What parts a name from its argument. */
#define ARGUMENT_MARKS " ="

typedef struct {
    const char *name;
    void (*obey)(Session *session, const char *argument);
    const char *argument, *description; /* NULL for another name of the same */
    unsigned name_kinds;                /* that the argument is made of */
    const char *choices;                /* for it, with | between them; or NULL */
} Directive;

/* Ends with a row that has no name. */
extern const Directive directives[];

const Directive *directive_named(const char *name, size_t length);
/* Past the colon, or the dashes before an option's name; NULL if the line has neither. */
const char *past_directive_mark(const char *line);
/* The line is what comes past that mark. */
void obey_directive(Session *session, const char *line);

#endif
