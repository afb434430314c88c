/* The settings of catparse.h, and what they come to in the terms of the other layers. */
#ifndef API_SETTINGS_H
#define API_SETTINGS_H

#include "catparse.h"
#include "print/style.h"
#include "sequent/prover.h"

enum { NUMERIC_SETTINGS = CATPARSE_KEEP_TYPE_NAMES + 1, TEXT_SETTINGS = CATPARSE_LEXICON + 1 };
enum { DEFAULT_MEMORY_BYTES = 1 << 30 };

struct CatparseSettings {
    int64_t values[NUMERIC_SETTINGS];
    char *texts[TEXT_SETTINGS];
    const atomic_bool *interrupt;
};

/* A copy, or the defaults if `settings` is NULL. NULL if memory ran out. */
CatparseSettings *settings_copy(const CatparseSettings *settings);

Limits settings_limits(const CatparseSettings *settings);
Style settings_style(const CatparseSettings *settings);
SearchOptions settings_search_options(const CatparseSettings *settings, Store *store);
/* How many of the best readings are asked for, or 0 if they are not. */
uint64_t settings_best(const CatparseSettings *settings);
/* The number of the one reading that is asked for, or 0 if none is. */
uint64_t settings_reading(const CatparseSettings *settings);
/* Whether certain readings are asked for, so that nothing waits for the rest or for a count. */
bool settings_select(const CatparseSettings *settings);
/* How many readings a preview has, or 0 if some other setting says what is to be given. */
uint64_t settings_preview(const CatparseSettings *settings);
/* The engine that was named, or else the one that some other setting is about. */
CatparseEngine settings_engine(const CatparseSettings *settings);

#endif
