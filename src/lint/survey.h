/* What a lexicon as a whole makes of its atoms, found out only when it is asked for. */
#ifndef LINT_SURVEY_H
#define LINT_SURVEY_H

#include "lint/census.h"
#include "lint/shape.h"

typedef struct {
    const Lexicon *lexicon;
    Store store;
    Arena *scratch;
    const Type *goal;        /* NULL if there is no %goal, and no atom S */
    const AtomRecord *atoms; /* NULL until they are counted */
    Table polls;
    size_t polled; /* entries */
} Survey;

Survey *survey_begin(const Lexicon *lexicon, Arena *arena);
/* By number. */
const AtomRecord *survey_atoms(Survey *survey);

/* Whether the entry's meaning is written for a sentence, and lifted to other categories. */
bool survey_lifts(const Survey *survey, const Entry *entry);
/* The result lives in `scratch`. */
Fit survey_fit(Survey *survey, Arena *scratch, const Entry *entry, const Term *meaning);
/* The shape that most entries give an atom, where convention counts as one of them. */
ShapeKind usual_shape(Survey *survey, const Type *atom);
/* The same by the first few entries alone, which costs the same in any lexicon. */
ShapeKind likely_shape(Survey *survey, const Type *atom);

#endif
