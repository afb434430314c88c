#include "cli/once.h"

#include "cli/output.h"

#include <stdlib.h>

enum { FIRST_CAPACITY = 64 };

/* An open table, in which 0 is a free slot. */
typedef struct {
    uint64_t *slots;
    size_t count, capacity;
} Fingerprints;

/* It goes with standard error, which belongs to the process. One thread writes at a time. */
static Fingerprints written;

/* FNV-1a. */
static uint64_t fingerprint_of(const char *bytes, size_t length) {
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 0x100000001B3U;
    return hash ? hash : 1;
}

/* False if it was there. */
static bool add(Fingerprints *set, uint64_t fingerprint) {
    size_t at = (size_t)(fingerprint >> 32) % set->capacity;
    for (; set->slots[at] != 0; at = (at + 1) % set->capacity)
        if (set->slots[at] == fingerprint)
            return false;
    set->slots[at] = fingerprint;
    set->count++;
    return true;
}

static bool make_room(Fingerprints *set) {
    if (2 * set->count < set->capacity)
        return true;
    const size_t capacity = set->capacity ? 2 * set->capacity : FIRST_CAPACITY;
    Fingerprints larger = {calloc(capacity, sizeof(uint64_t)), 0, capacity};
    if (!larger.slots)
        return false;
    for (size_t i = 0; i < set->capacity; i++)
        if (set->slots[i] != 0)
            add(&larger, set->slots[i]);
    free(set->slots);
    *set = larger;
    return true;
}

/* Without memory, a warning is sooner repeated than lost. */
bool write_once(void *context, CatparseChannel channel, const char *bytes, size_t length) {
    const bool is_new = !make_room(&written) || add(&written, fingerprint_of(bytes, length));
    return is_new ? write_directly(context, channel, bytes, length) : output_is_sound();
}

void forget_what_was_written(void) {
    free(written.slots);
    written = (Fingerprints){0};
}
