/* The clauses engine, for what string positions cannot guide. */
#include "clauses/modal/deduction.h"
#include "engine/engine.h"

typedef struct {
    Search search;
    Cursor cursor;
    const ModalProof *current;
} ModalSearch;

static Search *start(const Task *task) {
    ModalSearch *const self = NEW(task->store->arena, ModalSearch);
    self->cursor.chart = chart_of(task->store, task->problem, task->non_associative, task->steps);
    Cursor first = self->cursor;
    self->search.has_proof = next_modal_proof(&first, arena_child(task->store->arena)) != NULL;
    self->search.bound = self->cursor.chart->bound;
    return &self->search;
}

static Natural count(Search *search) {
    return count_modal_proofs(((ModalSearch *)search)->cursor.chart);
}

static const Term *next(Search *search, Arena *scratch) {
    ModalSearch *const self = (ModalSearch *)search;
    self->current = next_modal_proof(&self->cursor, scratch);
    return self->current ? modal_proof_term(scratch, self->cursor.chart->problem, self->current)
                         : NULL;
}

static void describe(Search *search, Store *scratch, bool in_full, Reading *reading) {
    ModalSearch *const self = (ModalSearch *)search;
    if (in_full)
        reading->deduction = modal_deduction(scratch, self->cursor.chart, self->current);
}

#define MULTIMODAL_KINDS                                                                           \
    (KIND(TYPE_ATOM) | LAMBEK_CONNECTIVES | BRACKET_MODALITIES | KIND_WITH_MODE)

const Engine multimodal_engine = {.name = "clauses",
                                  .covers = {MULTIMODAL_KINDS, MULTIMODAL_KINDS},
                                  .start = start,
                                  .count = count,
                                  .next = next,
                                  .describe = describe};
