/* A test that is much cheaper than a search, and nearly as strict: whether a sequent has a proof in
 * outline. An outline has no brackets and no scopes, features that share no variables, and gaps
 * that may be used anywhere but in a strong island, and as often as they are wanted. So its
 * sequents are few: a goal and two places in the sentence. Each step here can only let more pass.
 */
#ifndef SEQUENT_OUTLINE_OUTLINE_H
#define SEQUENT_OUTLINE_OUTLINE_H

#include "sequent/words.h"

typedef struct Outline Outline;

/* NULL if the problem is beyond the test. */
Outline *outline_new(Arena *arena, const Words *words, bool ignores_features);
bool outline_admits(Outline *outline, const State *state);
/* The same, but quicker, and true of any string that is not one stretch of words. */
bool outline_admits_words(Outline *outline, const State *state);
/* For each Assignment, whether a focus on it could end in the goal; or NULL if that is not known.
 */
const bool *outline_heads(Outline *outline, Arena *arena, const State *state);

#endif
