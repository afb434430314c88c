/* Likely mistakes in a lexicon that loads. */
#ifndef LINT_LINT_H
#define LINT_LINT_H

#include "lexicon/lexicon.h"

/* Adds warnings of the slips in each entry, and of duplicate entries, atoms of one polarity only
 * and inconsistent features. Works in `arena`, which need not be the lexicon's. */
void lexicon_lint(const Lexicon *lexicon, Calculus calculus, Arena *arena,
                  Diagnostics *diagnostics);

/* Looks at an entry when it is first used, so that a large lexicon loads at no extra cost. */
typedef struct SlipWatch SlipWatch;

SlipWatch *slip_watch_new(const Lexicon *lexicon, Calculus calculus, Arena *arena);
/* A warning, as it is printed, about an entry that is used under this goal. NULL if all have been
 * given. */
const char *next_slip(SlipWatch *watch, const Entry *entry, const Type *goal);

#endif
