/* The parts of an example, which a line of a corpus and a row of a spreadsheet share. An error
 * unwinds to the scanner's escape. */
#ifndef CORPUS_EXAMPLE_H
#define CORPUS_EXAMPLE_H

#include "corpus/line.h"
#include "read/scanner.h"

typedef struct {
    Scanner scanner;
    Vocabulary words;
    const char *number; /* of the example above, or NULL */
    CorpusLine *line;
} Example;

/* The caller then does `setjmp(example->scanner.escape)`. */
void example_init(Example *example, const Lexicon *lexicon, const ReadContext *context,
                  const Source *source, CorpusLine *line);

/* All of these read within the scanner's source. */

/* Fails if it contradicts one that the example has. */
void add_judgement(Example *example, Judgement judgement);
/* Takes the label and the judgement in front of a sentence, and returns where that starts. */
const char *take_front(Example *example, const char *start, const char *end);
void take_sentence_text(Example *example, const char *start, const char *end);
void take_readings(Example *example, const char *start, const char *end);

const char *text_on_one_line(Arena *arena, const char *start, const char *end);

#endif
