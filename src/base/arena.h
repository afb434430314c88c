/* Memory that is released all at once. Allocation never returns NULL: it stops the budget. */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/budget.h"

#include <string.h>

typedef struct Chunk Chunk;

typedef struct Arena {
    char *next, *end;
    Chunk *chunks, *spare;
    Budget *budget;
    struct Arena *children, *sibling;
} Arena;

typedef struct {
    Chunk *chunk;
    char *next;
} ArenaMark;

enum { ARENA_ALIGNMENT = 8 };

void arena_init(Arena *arena, Budget *budget);
void arena_free(Arena *arena);
/* Empties the arena, and keeps a little of its memory for the next input. */
void arena_reset(Arena *arena);
/* An arena for scratch work, which is freed when its parent is reset or freed. */
Arena *arena_child(Arena *parent);

void *arena_allocate_in_new_chunk(Arena *arena, size_t size);
void arena_release_chunks(Arena *arena, ArenaMark mark);
void *arena_grow(Arena *arena, const void *items, size_t *capacity, size_t item_size);

static inline void *arena_allocate(Arena *arena, size_t size) {
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (size >= (size_t)(arena->end - arena->next))
        return arena_allocate_in_new_chunk(arena, size);
    char *const memory = arena->next;
    arena->next += size;
    return memory;
}

static inline void *arena_array(Arena *arena, size_t count, size_t item_size) {
    if (count > SIZE_MAX / 4 / item_size)
        budget_stop(arena->budget, STOP_OUT_OF_MEMORY);
    return arena_allocate(arena, count * item_size);
}

static inline void *arena_zeroed(Arena *arena, size_t count, size_t item_size) {
    return memset(arena_array(arena, count, item_size), 0, count * item_size);
}

static inline void *arena_copy(Arena *arena, const void *items, size_t count, size_t item_size) {
    void *const copy = arena_array(arena, count, item_size);
    return count ? memcpy(copy, items, count * item_size) : copy;
}

static inline ArenaMark arena_mark(const Arena *arena) {
    return (ArenaMark){arena->chunks, arena->next};
}

/* Releases all that was allocated since the mark, which must not include a child arena. */
static inline void arena_release(Arena *arena, ArenaMark mark) {
    if (arena->chunks != mark.chunk)
        arena_release_chunks(arena, mark);
    arena->next = mark.next;
}

/* NEW and NEW_ARRAY give zeroed memory; RAW_ARRAY leaves it as it is. */
#define NEW(arena, T) ((T *)arena_zeroed((arena), 1, sizeof(T)))
#define NEW_ARRAY(arena, T, count) ((T *)arena_zeroed((arena), (count), sizeof(T)))
#define RAW_ARRAY(arena, T, count) ((T *)arena_array((arena), (count), sizeof(T)))
#define COPY_ARRAY(arena, T, items, count) ((T *)arena_copy((arena), (items), (count), sizeof(T)))

/* A growing array, empty when zeroed. */
#define VECTOR(T)                                                                                  \
    struct {                                                                                       \
        T *items;                                                                                  \
        size_t count, capacity;                                                                    \
    } /* NOLINT(bugprone-macro-parentheses) */

/* Appends a value, whose expression must not itself push to the vector. */
#define PUSH(arena, vector, ...)                                                                   \
    do {                                                                                           \
        if ((vector).count == (vector).capacity)                                                   \
            (vector).items =                                                                       \
                arena_grow((arena), (vector).items, &(vector).capacity, sizeof *(vector).items);   \
        (vector).items[(vector).count] = (__VA_ARGS__);                                            \
        (vector).count++;                                                                          \
    } while (0)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
