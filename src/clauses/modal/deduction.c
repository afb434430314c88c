#include "clauses/modal/deduction.h"

#include "clauses/modal/restructure.h"

typedef struct {
    Showing showing;
    Store *store;
    Chart *chart;
    const ModalProof *proof;
    uint32_t hypothesis_count, free_count;
} Deducer;

/* Of a proof, with a tree whose normal form is the one wanted from among its labels. */
static Shown deduce(Deducer *self, const Use *use, Label *wanted);

static LabelledStep step_to(Deducer *self, const Occurrence *own, StepKind kind) {
    return (LabelledStep){.kind = kind,
                          .type = type_instantiate(self->store, own->type,
                                                   scope_of(self->chart->problem, self->proof, own),
                                                   &self->free_count)};
}

static Shown axiom(Deducer *self, const Occurrence *own, Label *label) {
    LabelledStep step = step_to(self, own, own->bit ? STEP_HYPOTHESIS : STEP_ENTRY);
    step.number =
        own->bit ? self->showing.numbers[own->number] = ++self->hypothesis_count : own->owner;
    return show_step(&self->showing, step, label);
}

static Shown joined(Deducer *self, const Use *use, Label *wanted) {
    Labels *const labels = &self->chart->labels;
    const Occurrence *const own = use->result->occurrence, *const rule =
                                                               own->is_goal ? own : own->parent;
    const unsigned left = takes_left(rule->type);
    const LabelSet *const lefts = &use->premises[left]->result->labels, *const rights =
                                                                            &use->premises[!left]
                                                                                 ->result->labels;
    size_t pair = 0;
    while (label_join(labels, rule->mode, lefts->items[pair / rights->count],
                      rights->items[pair % rights->count]) != wanted)
        pair++;
    const Shown first = deduce(self, use->premises[left], lefts->items[pair / rights->count]);
    const Shown second = deduce(self, use->premises[!left], rights->items[pair % rights->count]);
    LabelledStep step = step_to(self, own, own->is_goal ? STEP_INTRODUCTION : STEP_ELIMINATION);
    step.premise_count = 2;
    step.premises[left] = first.step;
    step.premises[!left] = second.step;
    const bool has_unit = first.label == labels->empty || second.label == labels->empty;
    return show_step(
        &self->showing, step,
        (has_unit ? label_join : label_node)(labels, rule->mode, first.label, second.label));
}

/* What an introduction leaves of a tree as it stands, or NULL if it must be rewritten first. */
static Label *left_at_once(Deducer *self, const Occurrence *goal, Label *label) {
    const Label *const edge = !goal->type->right || label->kind != LABEL_BINARY ? NULL
                              : takes_left(goal->type)                          ? label->left
                                                                                : label->right;
    return edge && edge->kind != LABEL_HYPOTHESIS ? NULL
                                                  : left_by_introduction(self->chart, goal, label);
}

static Shown ready_for_introduction(Deducer *self, const Use *use, const Label *wanted) {
    Labels *const labels = &self->chart->labels;
    const Occurrence *const goal = use->result->occurrence;
    for (Label *const *label = use->premises[0]->result->labels.items;; label++) {
        const Head *head;
        for (uint32_t n = 0; (head = head_of(labels, *label, n)); n++) {
            if (left_by_introduction(self->chart, goal, head->label) != wanted)
                continue;
            Shown shown = deduce(self, use->premises[0], *label);
            if (normal_form_of(labels, left_at_once(self, goal, shown.label)) == wanted)
                return shown;
            shown = show_head(&self->showing, shown, n);
            return shown.label->kind == LABEL_BINARY
                       ? show_hypothesis(&self->showing, shown, !takes_left(goal->type),
                                         argument_of(goal)->number)
                       : shown;
        }
    }
}

static Shown introduced(Deducer *self, const Use *use, const Label *wanted) {
    const Occurrence *const goal = use->result->occurrence;
    const Shown premise = ready_for_introduction(self, use, wanted);
    LabelledStep step = step_to(self, goal, STEP_INTRODUCTION);
    step.premise_count = 1;
    step.premises[0] = premise.step;
    step.discharged[0] = goal->type->right ? self->showing.numbers[argument_of(goal)->number] : 0;
    return show_step(&self->showing, step, left_at_once(self, goal, premise.label));
}

/* A part is a hypothesis, until the elimination that has its whole for a premise. */
static Shown enclosed(Deducer *self, const Use *use, Label *wanted) {
    const Occurrence *const own = use->result->occurrence;
    const Shown premise = deduce(self, use->premises[0], wanted->left);
    LabelledStep step = step_to(self, own,
                                wanted->kind == LABEL_PART ? STEP_HYPOTHESIS
                                : own->is_goal             ? STEP_INTRODUCTION
                                                           : STEP_ELIMINATION);
    if (wanted->kind == LABEL_PART) {
        step.number = ++self->hypothesis_count;
        self->showing.waiting[wanted->number] =
            (Waiting){show_normal(&self->showing, premise).step, step.number};
        return show_step(&self->showing, step, wanted);
    }
    step.premise_count = 1;
    step.premises[0] = premise.step;
    return show_step(&self->showing, step,
                     label_node(&self->chart->labels, wanted->mode, premise.label, NULL));
}

static Shown deduce(Deducer *self, const Use *use, Label *wanted) {
    const Occurrence *const own = use->result->occurrence;
    budget_enter(self->store->arena->budget);
    if (!use->premises[0])
        return axiom(self, own, wanted);
    if (use->premises[1])
        return joined(self, use, wanted);
    return own->is_goal && own->type->kind != TYPE_BRACKET ? introduced(self, use, wanted)
                                                           : enclosed(self, use, wanted);
}

const LabelledStep *modal_deduction(Store *store, Chart *chart, const ModalProof *proof) {
    Arena *const arena = store->arena;
    Deducer self = {.showing = {arena, &chart->labels,
                                NEW_ARRAY(arena, uint32_t, chart->occurrence_count),
                                NEW_ARRAY(arena, Waiting, chart->occurrence_count)},
                    .store = store,
                    .chart = chart,
                    .proof = proof};
    Label *const *label = proof->root->result->labels.items;
    while (!is_final(&chart->labels, *label))
        label++;
    return show_final(&self.showing, deduce(&self, proof->root, *label)).step;
}
