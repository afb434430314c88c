#include "clauses/modal/log.h"

ModalLog modal_log(ModalObserver *observer, Chart *chart) {
    if (!observer)
        return (ModalLog){0};
    Arena *const arena = chart->store->arena;
    return (ModalLog){.observer = observer,
                      .problem = chart->problem,
                      .showing = {arena_child(arena), &chart->labels,
                                  NEW_ARRAY(arena, uint32_t, chart->occurrence_count),
                                  NEW_ARRAY(arena, Waiting, chart->occurrence_count)}};
}

/* Hypotheses, and the parts that ◇E and •E make, are numbered as they appear. */
static void number_leaf(ModalLog *log, const Label *label) {
    uint32_t *const number = label->kind == LABEL_HYPOTHESIS ? &log->showing.numbers[label->number]
                             : label->kind == LABEL_PART
                                 ? &log->showing.waiting[label->number].first
                                 : NULL;
    if (number && *number == 0)
        *number = ++log->hypothesis_count;
}

static StepKind kind_of_step(const Occurrence *own, const Result *first) {
    if (!first)
        return own->bit ? STEP_HYPOTHESIS : STEP_ENTRY;
    return own->is_goal ? STEP_INTRODUCTION : STEP_ELIMINATION;
}

void log_conclusion(ModalLog *log, const Occurrence *own, const Result *first, const Result *second,
                    const Result *result) {
    Arena *const scratch = log->showing.arena;
    ModalStep step = {.kind = kind_of_step(own, first),
                      .main = first && !own->is_goal ? own->parent->type : own->type,
                      .type = own->type,
                      .premises = {first ? first->number : 0, second ? second->number : 0},
                      .result = result ? result->number : 0,
                      .is_new = result && result->number > log->result_count};
    log->result_count += step.is_new;
    for (size_t i = 0; result && step.is_new && i < result->labels.count; i++) {
        number_leaf(log, result->labels.items[i]);
        PUSH(scratch, step.trees, tree_of_label(&log->showing, result->labels.items[i]));
    }
    if (!log->observer->see_step(log->observer, scratch, log->problem, &step))
        log->observer = NULL;
    arena_reset(scratch);
}

void log_end(ModalLog *log, const Chart *chart) {
    uint32_t *const roots = RAW_ARRAY(log->showing.arena, uint32_t, chart->roots.count);
    for (size_t i = 0; i < chart->roots.count; i++)
        roots[i] = chart->roots.items[i]->number;
    log->observer->see_end(log->observer, log->showing.arena, roots, chart->roots.count);
}
