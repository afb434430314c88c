/* From an engine's proofs to distinct readings. */
#ifndef API_RUN_H
#define API_RUN_H

#include "api/stage.h"

void run_clear(CatparseParser *parser);
/* Searches with the discipline of the settings or with a given one. */
void run_begin(CatparseParser *parser, const Discipline *discipline);
/* Runs a stage unless the run has no proof or has stopped; false if it did not finish. */
bool run_attempt(CatparseParser *parser, Stage *stage);
/* After a limit has stopped a ranked run: whether there is one more reading to deliver, which is
 * then the current one. It is that which was being written, or else the best so far. */
bool run_salvage(CatparseParser *parser);
/* Runs a stage although the run has stopped; false if it did not finish. */
bool run_attempt_briefly(CatparseParser *parser, Stage *stage);
/* These are for use within a stage. run_advance is false when no more readings are to be given. */
bool run_advance(CatparseParser *parser);
/* Whether counting would first take the rest of a long search. */
bool run_is_paused(const CatparseParser *parser);
void run_count(CatparseParser *parser);
/* Looks for readings without giving them, until there are no more or `most` are known. */
void run_find_readings(CatparseParser *parser, uint64_t most);
/* The current reading, in the scratch arena. */
Reading run_describe(CatparseParser *parser, bool in_full);
/* Adds the current proof to the trace, if one is wanted. */
void run_trace(CatparseParser *parser);
/* If so, a reading has its bracketing only when it is described in full. */
bool run_infers_brackets(const Run *run);

static inline bool run_ranks(const Run *run) {
    return run->task.options.ranks;
}

/* How many readings are passed over before the one that is asked for. */
static inline uint64_t run_skips(const CatparseParser *parser) {
    return parser->style.only_reading ? parser->style.only_reading - 1 : 0;
}

Status run_status(const CatparseParser *parser);
/* The error, the limit or the shortfall; or NULL. */
const char *run_message(const CatparseParser *parser);
const char *run_bound(const Run *run);
/* In decimal, or NULL if they have not been counted. */
const char *run_proofs(const CatparseParser *parser);
CatparseStatus public_status(Status status);

#endif
