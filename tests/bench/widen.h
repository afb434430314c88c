/* Imitating a supertagger's wider beam, for want of the tagger itself. */
#ifndef BENCH_WIDEN_H
#define BENCH_WIDEN_H

#include "base/arena.h"

/* Every `step`-th line of a text of tokens word|POS|N|type|probability|... Each word gains up to
 * `most_rivals` of the types that it has elsewhere in the text, in any case of its letters. The
 * commonest come first, then the earliest, with probabilities 0.01, 0.01 / 2, 0.01 / 3 and so on.
 * A token of another form stays as it is. */
const char *widened_lines(Arena *arena, const char *tagged, unsigned most_rivals, unsigned step);

#endif
