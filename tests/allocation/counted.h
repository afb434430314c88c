/* The library's files that allocate are compiled again with this header put first. */
#ifndef TESTS_ALLOCATION_COUNTED_H
#define TESTS_ALLOCATION_COUNTED_H

#include <stdlib.h>
#include <string.h>

void *counted_malloc(size_t size);
void *counted_calloc(size_t count, size_t size);
char *counted_strdup(const char *text);
void counted_free(void *memory);

#ifdef ARENA_EXACT_AND_COUNTED
#ifndef ARENA_EXACT
#define ARENA_EXACT
#endif
#undef strdup
#define malloc counted_malloc
#define calloc counted_calloc
#define strdup counted_strdup
#define free counted_free
#endif

#endif
