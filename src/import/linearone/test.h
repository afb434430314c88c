/* LinearOne's test(1) :- parse([ada, rows], s), as a line of a corpus. */
#ifndef IMPORT_LINEARONE_TEST_H
#define IMPORT_LINEARONE_TEST_H

#include "corpus/line.h"
#include "import/prolog/program.h"

/* NULL unless the clause is such a test. */
const PrologTerm *linearone_test_goal(const PrologClause *clause);
/* A test is read apart from the grammar's macros, so the grammar has an abbreviation of this name
 * for the goal of each of its own. */
const char *linearone_goal_name(Arena *arena, const PrologTerm *goal);

/* The source is one clause. */
bool read_linearone_test(const Lexicon *lexicon, const ReadContext *context, const Source *source,
                         CorpusLine *line);

#endif
