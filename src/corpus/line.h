/* A line of a corpus: `[label] [judgement] sentence [ : goal [ : readings]]`. */
#ifndef CORPUS_LINE_H
#define CORPUS_LINE_H

#include "corpus/judgement.h"
#include "lexicon/problem.h"

typedef struct {
    bool is_blank;     /* or a comment: then nothing else counts */
    const char *label; /* without its parentheses, or NULL */
    const char *text;  /* the sentence, in plain notation even if the line is in another */
    Judgement judgement;
    bool has_goal, has_readings;
    uint64_t readings;
    Source sentence, goal; /* as written */
    const SentenceSyntax *syntax;
} CorpusLine;

static inline bool expects_no_reading(const CorpusLine *line) {
    return line->has_readings ? line->readings == 0 : line->judgement.grade == GRADE_BAD;
}

/* The judgement as marks, such as "?*"; NULL if the sentence is good. */
const char *judgement_marks(Arena *arena, const CorpusLine *line);

/* From the first character of a line that is no space. */
bool is_comment_line(const Lexicon *lexicon, const char *start, const char *end);
/* Takes a line apart without looking its words up, so the lexicon may be NULL. `number` is that of
 * the example above, or NULL. */
bool read_corpus_line(const Lexicon *lexicon, const ReadContext *context, const char *number,
                      const Source *source, CorpusLine *line);
/* As read_sentence; `goal`, which may be NULL, serves if the line has none of its own. */
bool read_corpus_problem(const Lexicon *lexicon, const ReadContext *context, const CorpusLine *line,
                         const Source *goal, Problem *problem);

#endif
