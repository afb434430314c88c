/* The incremental parser of Carpenter and Morrill (2005), searched depth first. Its parses stand
 * one to one with nets. */
#ifndef NETS_SHIFT_REDUCE_H
#define NETS_SHIFT_REDUCE_H

#include "base/natural.h"
#include "nets/linking.h"

typedef struct ShiftReduce ShiftReduce;

/* `stack_bound` is the most literals on the global stack, or 0. Each shift or reduction that is
 * tried adds one to *steps. */
ShiftReduce *shift_reduce_new(Arena *arena, const Lattice *lattice, uint32_t stack_bound,
                              bool prune, uint64_t *steps);
/* The next net, valid until the next call, or NULL after the last. */
const Linking *shift_reduce_next(ShiftReduce *parser);
/* Of all nets within the bound. It does not disturb the listing. */
Natural shift_reduce_count(ShiftReduce *parser);
/* Whether the bound has so far cut off a parse that might have succeeded. */
bool shift_reduce_was_cut(const ShiftReduce *parser);

#endif
