/* The steps of a chart, put in the terms of its observer. */
#ifndef CLAUSES_MODAL_LOG_H
#define CLAUSES_MODAL_LOG_H

#include "clauses/modal/chart.h"
#include "clauses/modal/restructure.h"

typedef struct {
    ModalObserver *observer; /* NULL if there is none, or it wants no more */
    const Problem *problem;
    Showing showing;
    uint32_t hypothesis_count, result_count;
} ModalLog;

/* The chart has its occurrences. */
ModalLog modal_log(ModalObserver *observer, Chart *chart);
/* `result` is NULL if the step leaves no tree. */
void log_conclusion(ModalLog *log, const Occurrence *own, const Result *first, const Result *second,
                    const Result *result);
void log_end(ModalLog *log, const Chart *chart);

#endif
