/* The known names that are nearest to a mistyped one. */
#ifndef BASE_SUGGEST_H
#define BASE_SUGGEST_H

#include "base/text.h"

enum { MOST_SUGGESTIONS = 3, LONGEST_SUGGESTION = 64 /* characters */ };

typedef struct {
    const char *text;
    size_t length;
} Suggestion;

typedef struct {
    uint32_t typed[LONGEST_SUGGESTION], typed_count;
    uint32_t distance; /* of those kept so far, or the greatest that would do */
    Suggestion nearest[MOST_SUGGESTIONS];
    uint32_t count;
} Suggestions;

void suggestions_start(Suggestions *suggestions, const char *typed, size_t length);
/* Keeps a name if none offered is nearer, by insertions, deletions, substitutions and swaps of
 * characters, without regard to case. */
void suggestions_offer(Suggestions *suggestions, const char *name, size_t length);
/* The end of a message: "; did you mean 'a' or 'b'?", or "" if no name was near. */
const char *suggestions_text(const Suggestions *suggestions, Arena *arena);

#endif
