/* How a linguist says that a sentence is good, doubtful or bad. Nothing here allocates. */
#ifndef CORPUS_JUDGEMENT_H
#define CORPUS_JUDGEMENT_H

#include "corpus/vocabulary.h"

typedef enum { GRADE_GOOD, GRADE_DOUBTFUL, GRADE_BAD } Grade;

typedef enum {
    UNJUDGED,
    JUDGED_BY_MARKS, /* ?* */
    JUDGED_BY_WORD,  /* ungrammatical */
    JUDGED_BY_ANSWER /* no, or 0: what it means depends on the column's name */
} JudgementKind;

typedef struct {
    JudgementKind kind;
    Grade grade;
    const char *start, *end; /* an empty text if there is none */
} Judgement;

/* The marks that stand here. Those that the grammar has as words are left, but for a star. */
Judgement leading_marks(const Vocabulary *words, const char *at, const char *end);
/* The judgement that is all of a text. */
Judgement whole_judgement(const char *start, const char *end);

/* In a line that was saved from a spreadsheet with no header, a first cell that is a word such as
 * "bad", or a last one that is that or marks. These move the edge past the cell. */
Judgement take_first_cell(const Vocabulary *words, const char **start, const char *end);
Judgement take_last_cell(const Vocabulary *words, const char *start, const char **end);

/* Whether a comment, from its # or % on, may have been meant for a sentence with that mark. */
bool looks_judged(const Vocabulary *words, const char *mark, const char *end);

#endif
