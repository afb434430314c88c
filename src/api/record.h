/* What the files that report through the caller's writer share. */
#ifndef API_RECORD_H
#define API_RECORD_H

#include "api/input.h"
#include "api/run.h"

/* Starts an empty record. */
void record_clear(CatparseParser *parser);
/* Hands the text to the writer and empties it. False if the writer wants no more. */
bool send_text(CatparseParser *parser, CatparseChannel channel, Text *text);
void send_diagnostics(CatparseParser *parser, const Diagnostics *diagnostics);
/* Runs a stage that writes. If even that is stopped, says so and returns false. */
bool attempt_writing(CatparseParser *parser, Stage *stage);

void warn_of_idle_settings(const CatparseParser *parser, Diagnostics *diagnostics);
void warn_of_slips(CatparseParser *parser);

/* Looks for as many readings as it takes to confirm the number that the input expects. */
void find_expected_readings(CatparseParser *parser);
/* Fills in the record's outcome and verdict from the run. */
void judge(CatparseParser *parser);
/* Adds the input to the parser's totals. */
void tally(CatparseParser *parser);
/* Adds to the input's diagnostics what its user must hear of: a mismatch, a limit, a bound. */
void diagnose_outcome(CatparseParser *parser);

/* Fills in the record's reasons why the input is underivable. */
void find_reasons(CatparseParser *parser);
/* Fills in the record's comparison. The run that is left is that of the default discipline. */
void compare_disciplines(CatparseParser *parser);

#endif
