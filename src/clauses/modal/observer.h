/* What the chart of multimodal logic tells of its work. */
#ifndef CLAUSES_MODAL_OBSERVER_H
#define CLAUSES_MODAL_OBSERVER_H

#include "logic/labelled.h"
#include "logic/problem.h"

/* Results count from 1, and 0 is none. */
typedef struct {
    StepKind kind;
    const Type *main; /* whose connective is introduced or eliminated */
    const Type *type;
    uint32_t premises[2];
    uint32_t result; /* 0 if it leaves no tree */
    bool is_new;
    VECTOR(const Tree *) trees; /* of a new one */
} ModalStep;

/* The first member of a record of the observer's own. */
typedef struct ModalObserver {
    /* False if it wants no more steps. */
    bool (*see_step)(struct ModalObserver *observer, Arena *scratch, const Problem *problem,
                     const ModalStep *step);
    /* When a chart is full, unless it has wanted no more: the results that are the whole input. */
    void (*see_end)(struct ModalObserver *observer, Arena *scratch, const uint32_t *roots,
                    size_t count);
    /* Before a new chart, with a wider bound on the growth of trees. */
    void (*see_restart)(struct ModalObserver *observer, Arena *scratch, uint32_t nodes_for_leaf);
} ModalObserver;

#endif
