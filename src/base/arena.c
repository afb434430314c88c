#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for madvise, where there is one   \
                         */

#include "base/arena.h"

#include <stdlib.h>
#include <sys/mman.h>

struct Chunk {
    Chunk *previous;
    size_t size;
    char memory[];
};

enum { FIRST_CHUNK = 16 << 10, HUGE_PAGE = 2 << 20, MOST_BYTES_KEPT = 256 << 10 };
enum { LARGEST_CHUNK = HUGE_PAGE - sizeof(Chunk) };

/* With ARENA_EXACT each allocation is its own block, so that a sanitizer sees its edges and a test
 * can make it fail. */
#ifdef ARENA_EXACT
static const bool exact = true;
#else
static const bool exact = false;
#endif

void arena_init(Arena *arena, Budget *budget) {
    *arena = (Arena){.budget = budget};
}

static void free_chunk(Arena *arena, Chunk *chunk) {
    arena->budget->memory_used -= chunk->size;
    free(chunk);
}

static void free_children(Arena *arena) {
    for (Arena *child = arena->children; child; child = child->sibling)
        arena_free(child);
    arena->children = NULL;
}

static void keep_spare_chunks(Arena *arena, size_t allowance) {
    Chunk **link = &arena->spare;
    while (*link) {
        Chunk *const chunk = *link;
        if (chunk->size < allowance) {
            allowance -= chunk->size;
            link = &chunk->previous;
        } else {
            *link = chunk->previous;
            free_chunk(arena, chunk);
        }
    }
}

void arena_reset(Arena *arena) {
    free_children(arena);
    arena_release(arena, (ArenaMark){0});
    keep_spare_chunks(arena, MOST_BYTES_KEPT);
}

void arena_free(Arena *arena) {
    arena_reset(arena);
    keep_spare_chunks(arena, 0);
}

Arena *arena_child(Arena *parent) {
    Arena *const child = NEW(parent, Arena);
    arena_init(child, parent->budget);
    child->sibling = parent->children;
    parent->children = child;
    return child;
}

void arena_release_chunks(Arena *arena, ArenaMark mark) {
    while (arena->chunks != mark.chunk) {
        Chunk *const chunk = arena->chunks;
        arena->chunks = chunk->previous;
        if (exact || chunk->size > LARGEST_CHUNK) {
            free_chunk(arena, chunk);
        } else {
            chunk->previous = arena->spare;
            arena->spare = chunk;
        }
    }
    arena->end = mark.chunk ? mark.chunk->memory + mark.chunk->size : NULL;
}

/* An arena that has come this far will be large, and then page faults cost more than the work. */
static Chunk *allocate_chunk(size_t size) {
#ifdef MADV_HUGEPAGE
    if (size == LARGEST_CHUNK) {
        Chunk *const chunk = aligned_alloc(HUGE_PAGE, HUGE_PAGE);
        if (chunk)
            madvise(chunk, HUGE_PAGE, MADV_HUGEPAGE);
        return chunk;
    }
#endif
    return malloc(sizeof(Chunk) + size);
}

static Chunk *new_chunk(Arena *arena, size_t needed) {
    Budget *const budget = arena->budget;
    size_t size = arena->chunks ? 2 * arena->chunks->size : FIRST_CHUNK;
    if (size > LARGEST_CHUNK)
        size = LARGEST_CHUNK;
    if (exact || size < needed)
        size = needed;
    if (budget->limits.memory_bytes && budget->memory_used + size > budget->limits.memory_bytes)
        budget_stop(budget, STOP_MEMORY);
    Chunk *const chunk = allocate_chunk(size);
    if (!chunk)
        budget_stop(budget, STOP_OUT_OF_MEMORY);
    chunk->size = size;
    budget->memory_used += size;
    return chunk;
}

static Chunk *take_spare_chunk(Arena *arena, size_t needed) {
    for (Chunk **link = &arena->spare; *link; link = &(*link)->previous) {
        Chunk *const chunk = *link;
        if (chunk->size >= needed) {
            *link = chunk->previous;
            return chunk;
        }
    }
    return NULL;
}

void *arena_allocate_in_new_chunk(Arena *arena, size_t size) {
    Chunk *chunk = take_spare_chunk(arena, size);
    if (!chunk)
        chunk = new_chunk(arena, size);
    chunk->previous = arena->chunks;
    arena->chunks = chunk;
    arena->next = chunk->memory + size;
    arena->end = chunk->memory + chunk->size;
    return chunk->memory;
}

void *arena_grow(Arena *arena, const void *items, size_t *capacity, size_t item_size) {
    const size_t larger = *capacity ? 2 * *capacity : 8;
    void *const grown = arena_array(arena, larger, item_size);
    if (*capacity)
        memcpy(grown, items, *capacity * item_size);
    *capacity = larger;
    return grown;
}
