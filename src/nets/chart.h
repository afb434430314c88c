/* The CKY parser of Carpenter and Morrill (2005), on their unambiguous grammar of linkings: a
 * closed stretch is empty, or is a link over one closed stretch followed by another. So each net is
 * built once, and nets are counted without being listed. */
#ifndef NETS_CHART_H
#define NETS_CHART_H

#include "base/natural.h"
#include "nets/linking.h"
#include "nets/observer.h"

typedef struct Chart Chart;

/* Fills the chart, in the store's arena. Each combination that is tried adds one to *steps.
 * `observer` may be NULL. */
Chart *chart_parse(Store *store, const Lattice *lattice, bool prune, uint64_t *steps,
                   ChartObserver *observer);
Natural chart_count(const Chart *chart);
/* The next net, valid until the next call, or NULL after the last. */
const Linking *chart_next(Chart *chart);

#endif
