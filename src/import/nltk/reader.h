/* A line of one of NLTK's CCG lexicons while it is being read. An error unwinds to its end. */
#ifndef IMPORT_NLTK_READER_H
#define IMPORT_NLTK_READER_H

#include "read/limits.h"
#include "read/token.h"

#include <setjmp.h>

typedef struct {
    Arena *arena;
    const char *at, *end;
    unsigned nesting;
    const char *fault, *fault_at;
    jmp_buf escape;
} CcgReader;

_Noreturn void ccg_fail(CcgReader *reader, const char *at, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* Passes spaces, and then the text if it is there. */
bool ccg_accept(CcgReader *reader, const char *text);
FRAMELESS void ccg_check_nesting(CcgReader *reader, size_t depth) {
    budget_enter(reader->arena->budget);
    if (depth > MOST_NESTING)
        ccg_fail(reader, reader->at, DEEP_NESTING_MESSAGE, MOST_NESTING);
}

#endif
