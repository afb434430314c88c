/* Grail's example("Ada rows.", s), as a line of a corpus. */
#ifndef IMPORT_GRAIL_EXAMPLE_H
#define IMPORT_GRAIL_EXAMPLE_H

#include "corpus/line.h"
#include "import/prolog/program.h"

/* The source is one clause. */
bool read_grail_example(const Lexicon *lexicon, const ReadContext *context, const Source *source,
                        CorpusLine *line);

/* What a string, an atom or a list of character codes says, with a NUL after it. For any other
 * term, its text is NULL. */
Name grail_string(Arena *arena, const PrologTerm *term);
/* Past letters, digits and underscores. */
const char *grail_past_word(const char *at, const char *end);
/* Past the (x, y) that follows a word at `at`, or `at` if there is none. */
const char *grail_past_indices(const char *at, const char *end);

#endif
