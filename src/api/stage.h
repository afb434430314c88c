/* Work under a parser's limits. */
#ifndef API_STAGE_H
#define API_STAGE_H

#include "api/state.h"

/* A piece of work, which a limit may unwind. */
typedef void Stage(CatparseParser *parser);

/* Gives the parser the whole of its time and memory again. */
void limits_renew(CatparseParser *parser);
/* Runs a stage within what is left of the limits, and returns the one that stopped it, if any. */
StopReason attempt_stage(CatparseParser *parser, Stage *stage);
/* For work that is worth a moment more after a limit, but might be long. It has small limits of its
 * own, and an interrupt does not stop it. */
StopReason attempt_briefly(CatparseParser *parser, Stage *stage);
/* For the little work that must be done even after a limit. Only the system can stop it. */
StopReason attempt_anyway(CatparseParser *parser, Stage *stage);

#endif
