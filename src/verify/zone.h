/* A zone is the whole antecedent or the inside of a pair of brackets, with the fillers of its
 * types. Its stoup comes first in it. */
#ifndef VERIFY_ZONE_H
#define VERIFY_ZONE_H

#include "verify/configuration.h"

/* Where the zone begins that a place is in. Place n lies just before item n. */
uint32_t zone_start(Configuration whole, uint32_t place);
/* The place of the bracket that closes that zone, or the end of the whole. */
uint32_t zone_end(Configuration whole, uint32_t place);

/* The configuration "A;". */
Configuration stoup_of_one(Arena *arena, const Type *type, uint32_t label);
static inline bool is_one_stoup_type(Configuration whole) {
    return whole.length == 1 && whole.items[0].kind == ITEM_STOUP;
}
/* Putting one configuration into another may leave stoup types within the string. This moves each
 * to the stoup of the zone that it is in. */
Configuration stoups_gathered(Arena *arena, Configuration whole);
/* With each stoup in an order that depends only on its types. */
Configuration stoups_sorted(Arena *arena, Configuration whole);

#endif
