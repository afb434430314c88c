/* Messages about the statements that templates give. */
#ifndef LEXICON_TEMPLATE_BLAME_H
#define LEXICON_TEMPLATE_BLAME_H

#include "lexicon/template/template.h"

enum { MOST_TOLD = 3 /* messages of one kind about one line of a template */ };

typedef struct Fault Fault;

/* What has been said of each line of a template. Start one as `Faults faults = {.arena = arena}`.
 */
typedef struct {
    Arena *arena;
    Table by_pattern;
    VECTOR(const Fault *) all;
    const Fault *last; /* to have been told */
} Faults;

/* Whether a message is worth telling after the earlier ones of its kind, which is known by its
 * address. If not, it is counted. */
bool is_news(Faults *faults, const Expansion *expansion, const char *kind, const char *message);
/* A note for each line of a template that has had messages left out. */
void note_untold(const Faults *faults, Diagnostics *diagnostics);

/* Adds a message whose place is in the expansion. It keeps its excerpt, and takes the place of the
 * outermost use; a note shows the template's line. */
void blame_use(Diagnostics *diagnostics, const Expansion *expansion, Diagnostic message);

#endif
