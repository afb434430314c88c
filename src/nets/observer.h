/* What the chart parser tells of its work. */
#ifndef NETS_OBSERVER_H
#define NETS_OBSERVER_H

#include "base/natural.h"
#include "nets/outlook.h"
#include "nets/piece.h"

/* One use of the grammar. The entries of the chart, its edges, count from 1, and 0 is none. */
typedef struct {
    uint32_t left, right, last; /* the literals of its link, and its last */
    uint32_t inside, rest;
    Obstacle obstacle;
    uint32_t edge; /* that it makes, or is packed into */
    bool is_new;
    Fringe fringe; /* of a new one */
} Combination;

typedef struct {
    const Outlook *outlook;
    uint64_t combinations;
    uint32_t whole; /* the edge over all literals */
    Natural nets;
} ChartSummary;

/* The first member of a record of the observer's own. It is shown each tree and each combination
 * until it returns false, and then the end. */
typedef struct ChartObserver {
    bool (*see_tree)(struct ChartObserver *observer, Arena *scratch, const Net *frame,
                     uint32_t tree, const Fringe *fringe);
    bool (*see_combination)(struct ChartObserver *observer, Arena *scratch, const Net *frame,
                            const Combination *combination);
    void (*see_end)(struct ChartObserver *observer, Arena *scratch, const Net *frame,
                    const ChartSummary *summary);
} ChartObserver;

#endif
