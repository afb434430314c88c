/* What can go on from the text before the cursor. */
#ifndef CLI_PROMPT_COMPLETION_H
#define CLI_PROMPT_COMPLETION_H

#include "catparse.h"
#include "cli/prompt/line.h"

enum { MOST_KEYWORDS = 256, KEYWORD_SIZE = 32 };

typedef struct {
    const char *const *choices;
    size_t count;
    /* They are the grammar's names, or else our own keywords. */
    CatparseNames *names;
    const char *keywords[MOST_KEYWORDS];
    char keyword_texts[MOST_KEYWORDS][KEYWORD_SIZE];
} Completion;

/* Finds the choices, and puts what they share into the line. */
void complete_line(Completion *completion, Line *line, const CatparseGrammar *grammar,
                   const CatparseSettings *settings);
void completion_free(Completion *completion);

#endif
