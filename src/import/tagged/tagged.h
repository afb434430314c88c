/* A sentence whose words bring their own types, in any form of docs/tagged.md. */
#ifndef IMPORT_TAGGED_TAGGED_H
#define IMPORT_TAGGED_TAGGED_H

#include "lexicon/problem.h"

/* Whether the line is blank or a comment. A # that begins a token is a word. */
bool tagged_line_is_blank(const Source *line);
/* Whether text that was given as a plain sentence begins as a tagged one does. */
bool looks_tagged(const Source *line);
/* As read_sentence; `goal`, which may be NULL, serves if the line has none of its own. Once the
 * words are known, `*text` is set to them, even if a type then has an error. */
bool read_tagged_line(const Lexicon *lexicon, const ReadContext *context, const Source *line,
                      const Source *goal, const char **text, Problem *problem);

#endif
