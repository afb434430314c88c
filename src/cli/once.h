/* Warnings that several parsers may each give, and that a run is to show once. */
#ifndef CLI_ONCE_H
#define CLI_ONCE_H

#include "catparse.h"

/* As write_directly, unless this very text has been written so before. */
bool write_once(void *context, CatparseChannel channel, const char *bytes, size_t length);
void forget_what_was_written(void);

#endif
