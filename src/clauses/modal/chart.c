#include "base/bits.h"
#include "clauses/modal/log.h"
#include "clauses/modal/occurrences.h"

static const char size_bound[] = "under postulates or unary modes, an input may have at most 64 "
                                 "words, 64 hypotheses and 32 modes";

enum { FEWEST_NODES_FOR_LEAF = 4, MOST_NODES_FOR_LEAF = 32, STEPS_FOR_WIDER_BOUNDS = 100000 };

typedef struct {
    Chart *chart;
    Arena *arena;
    bool words_stay;
    uint64_t all_words;
    uint64_t barred_by[MOST_BITS]; /* by the bit of a hypothesis */
    Table results;
    VECTOR(Result *) agenda;
    LabelSet labels; /* of the Result that is being made */
    uint32_t mark;   /* that the heads of the first `marked` of those have */
    size_t marked;
    ModalLog log;
} Saturator;

static void offer_label(Saturator *self, Label *label) {
    for (size_t i = 0; i < self->labels.count; i++)
        if (self->labels.items[i] == label)
            return;
    if (!label->is_disordered)
        PUSH(self->arena, self->labels, label);
}

static Result *result_with(Saturator *self, Result key) {
    const size_t size = self->labels.count * sizeof(Label *);
    const uint64_t hash = hash_mix(hash_mix((uintptr_t)key.occurrence, key.hypotheses),
                                   self->labels.items[0]->link.hash);
    for (TableLink *link = table_first(&self->results, hash); link; link = table_next(link)) {
        Result *const known = (Result *)link;
        if (known->occurrence == key.occurrence && known->hypotheses == key.hypotheses &&
            known->entries == key.entries && known->labels.count == self->labels.count &&
            memcmp(known->labels.items, self->labels.items, size) == 0)
            return known;
    }
    key.labels = (LabelSet){
        .items = COPY_ARRAY(self->arena, Label *, self->labels.items, self->labels.count),
        .count = self->labels.count};
    key.number = (uint32_t)self->agenda.count + 1;
    Result *const result = COPY_ARRAY(self->arena, Result, &key, 1);
    table_add(&self->results, self->arena, &result->link, hash);
    PUSH(self->arena, self->agenda, result);
    return result;
}

static Result resources_of(Saturator *self, Occurrence *occurrence, const Result *first,
                           const Result *second) {
    Result key = {.occurrence = occurrence,
                  .words = self->labels.items[0]->words,
                  .entries = occurrence->entry,
                  .rivals = occurrence->rivals};
    if (!first) {
        key.hypotheses = occurrence->bit;
        if (occurrence->bit && occurrence->parent->is_goal && occurrence->words) {
            key.open = occurrence->bit;
            /* The first word is the one that all entries with this bit have. */
            self->barred_by[lowest_bit(key.open)] = occurrence->words & (~occurrence->words + 1);
        }
    }
    for (const Result *part = first; part; part = part == first ? second : NULL) {
        key.hypotheses |= part->hypotheses;
        key.entries |= part->entries;
        key.rivals |= part->rivals;
        key.open |= part->open;
    }
    if (occurrence->is_goal && type_is(occurrence->type, SLASHES))
        key.open &= ~argument_of(occurrence)->bit;
    for (uint64_t open = key.open; open; open &= open - 1)
        key.barred |= self->barred_by[lowest_bit(open)];
    return key;
}

/* With the labels that have been offered, if there are any. */
static void conclude(Saturator *self, Occurrence *occurrence, Result *first, Result *second) {
    take_step(&self->chart->labels);
    Result *const result = self->labels.count > 0
                               ? result_with(self, resources_of(self, occurrence, first, second))
                               : NULL;
    if (self->log.observer)
        log_conclusion(&self->log, occurrence, first, second, result);
    if (!result)
        return;
    Way *const way = COPY_ARRAY(self->arena, Way, (&(Way){NULL, {first, second}}), 1);
    *(result->ways ? &result->last_way->next : &result->ways) = way;
    result->last_way = way;
    self->labels.count = 0;
}

static bool is_one_stretch(uint64_t words) {
    return ((words + (words & (~words + 1))) & words) == 0;
}

/* By a slash that is used, or a product that is proved. */
static void combine(Saturator *self, Occurrence *rule, Result *first, Result *second) {
    if ((first->words & second->words) || (first->hypotheses & second->hypotheses) ||
        (first->entries & second->rivals) || (first->barred & second->words) ||
        (second->barred & first->words) ||
        (self->words_stay && !is_one_stretch(first->words | second->words)))
        return;
    const bool is_reversed = takes_left(rule->type);
    const LabelSet *const left = &(is_reversed ? second : first)->labels,
                          *const right = &(is_reversed ? first : second)->labels;
    for (size_t i = 0; i < left->count; i++)
        for (size_t j = 0; j < right->count; j++)
            if (labels_may_join(&self->chart->labels, rule->mode, left->items[i], right->items[j]))
                offer_label(self, label_join(&self->chart->labels, rule->mode, left->items[i],
                                             right->items[j]));
    conclude(self, rule->is_goal ? rule : result_of(rule), first, second);
}

Label *left_by_introduction(Chart *chart, const Occurrence *goal, Label *head) {
    const bool is_node =
        (head->kind == LABEL_UNARY || head->kind == LABEL_BINARY) && head->mode == goal->mode;
    Label *rest = NULL;
    if (!goal->type->right) {
        rest = is_node ? head->left : NULL;
    } else if (head->kind == LABEL_HYPOTHESIS) {
        rest = head->number == argument_of(goal)->number ? chart->labels.empty : NULL;
    } else if (is_node) {
        const bool is_left = takes_left(goal->type);
        if (head_that_is(&chart->labels, is_left ? head->left : head->right, LABEL_HYPOTHESIS,
                         argument_of(goal)->number) != NO_INDEX)
            rest = is_left ? head->right : head->left;
    }
    return rest == chart->labels.empty && chart->problem->forbids_empty_antecedents ? NULL : rest;
}

/* Whether it is a head of one that has been offered, which can then do all that it can. */
static bool is_redundant(Saturator *self, const Label *label) {
    Labels *const labels = &self->chart->labels;
    const Head *head;
    for (; label->mark != self->mark && self->marked < self->labels.count; self->marked++)
        for (uint32_t n = 0; (head = head_of(labels, self->labels.items[self->marked], n)); n++)
            label_normal(labels, head->label)->mark = self->mark;
    return label->mark == self->mark;
}

static void introduce(Saturator *self, Occurrence *goal, Result *premise) {
    if (goal->type->right && !(premise->hypotheses & argument_of(goal)->bit))
        return;
    self->mark++;
    self->marked = 0;
    const Head *head;
    for (size_t i = 0; i < premise->labels.count; i++) {
        for (uint32_t n = 0; (head = head_of(&self->chart->labels, premise->labels.items[i], n));
             n++) {
            Label *const rest = left_by_introduction(self->chart, goal, head->label);
            if (rest && !is_redundant(self, rest))
                offer_label(self, rest);
        }
    }
    conclude(self, goal, premise, NULL);
}

/* □E and ◇I put a tree in brackets. ◇E and •E begin by making it a part. */
static void enclose(Saturator *self, Occurrence *rule, Result *premise) {
    Labels *const labels = &self->chart->labels;
    const bool is_part = !rule->is_goal && rule->type->kind != TYPE_ANTIBRACKET;
    const uint32_t partner = rule->operands[rule->type->right != NULL]->number;
    for (size_t i = 0; i < premise->labels.count; i++)
        offer_label(self, is_part
                              ? label_part(labels, rule->mode, partner, premise->labels.items[i])
                              : label_node(labels, rule->mode, premise->labels.items[i], NULL));
    conclude(self, rule->is_goal ? rule : rule->operands[0], premise, NULL);
}

static void finish(Saturator *self, Result *result) {
    for (size_t i = 0; result->words == self->all_words && i < result->labels.count; i++) {
        if (is_final(&self->chart->labels, result->labels.items[i])) {
            PUSH(self->arena, self->chart->roots, result);
            return;
        }
    }
}

/* The Result proves the goal. */
static void deliver(Saturator *self, Occurrence *goal, Result *result) {
    Occurrence *const rule = goal->parent;
    if ((result->words & goal->words) || (result->entries & goal->rivals))
        return;
    if (!rule) {
        finish(self, result);
    } else if (rule->is_goal && rule->type->kind == TYPE_BRACKET) {
        enclose(self, rule, result);
    } else if (rule->is_goal && rule->type->kind != TYPE_PRODUCT) {
        introduce(self, rule, result);
    } else {
        const bool is_first = rule->is_goal && goal == rule->operands[0];
        const Occurrence *const other = rule->is_goal ? rule->operands[is_first] : rule;
        PUSH(self->arena, goal->results, result);
        for (size_t i = 0; i < other->results.count; i++)
            combine(self, rule, is_first ? result : other->results.items[i],
                    is_first ? other->results.items[i] : result);
    }
}

static void use(Saturator *self, Result *result) {
    Occurrence *const own = result->occurrence;
    if (own->is_goal) {
        deliver(self, own, result);
    } else if (own->type->kind == TYPE_ATOM) {
        for (size_t i = 0; i < own->takers.count; i++)
            deliver(self, own->takers.items[i], result);
    } else if (type_is(own->type, SLASHES)) {
        const Occurrence *const argument = argument_of(own);
        PUSH(self->arena, own->results, result);
        for (size_t i = 0; i < argument->results.count; i++)
            combine(self, own, result, argument->results.items[i]);
    } else {
        enclose(self, own, result);
    }
}

static void note_constituents(Chart *chart) {
    const Problem *const problem = chart->problem;
    Arena *const arena = chart->store->arena;
    uint32_t *const starts = RAW_ARRAY(arena, uint32_t, problem->length);
    for (uint32_t i = 0, depth = 0, word = 0; i < problem->length; i++) {
        const ItemKind kind = problem->items[i].kind;
        word += kind == ITEM_WORD;
        if (kind == ITEM_OPEN_BRACKET)
            starts[depth++] = word;
        else if (kind == ITEM_CLOSE_BRACKET && depth > 0)
            PUSH(arena, chart->labels.constituents, words_between(starts[--depth], word));
    }
}

static void saturate(Chart *chart, const Unfolding *unfolding) {
    Saturator self = {.chart = chart,
                      .arena = chart->store->arena,
                      .words_stay = unfolding->words_stay,
                      .all_words = words_between(0, chart->problem->word_count),
                      .log = modal_log(chart->observer, chart)};
    for (size_t i = 0; i < unfolding->axioms.count; i++) {
        Occurrence *const axiom = unfolding->axioms.items[i];
        offer_label(&self,
                    axiom->bit
                        ? label_leaf(&chart->labels, LABEL_HYPOTHESIS, axiom->number, 0)
                        : label_leaf(&chart->labels, LABEL_ENTRY, axiom->owner, axiom->words));
        conclude(&self, axiom, NULL, NULL);
    }
    for (size_t i = 0; i < self.agenda.count; i++)
        use(&self, self.agenda.items[i]);
    chart->observer = self.log.observer;
    if (chart->observer)
        log_end(&self.log, chart);
}

static Chart *new_chart(Store *store, const Problem *problem, const System *system,
                        uint64_t *steps) {
    Chart *const chart = NEW(store->arena, Chart);
    *chart = (Chart){.store = store,
                     .problem = problem,
                     .labels = {.arena = store->arena,
                                .system = system,
                                .nodes_for_leaf = FEWEST_NODES_FOR_LEAF,
                                .last_step = UINT64_MAX},
                     .bound = size_bound};
    chart->labels.steps = steps;
    chart->labels.empty = label_leaf(&chart->labels, LABEL_EMPTY, 0, 0);
    chart->labels.disordered = COPY_ARRAY(
        store->arena, Label, (&(Label){.kind = LABEL_CONSTANT, .is_disordered = true}), 1);
    return chart;
}

static const char *growth_bound(const Chart *chart) {
    Text bound = {.arena = chart->store->arena};
    text_format(&bound,
                "a postulate makes trees larger; it was applied only while a tree had at most %u "
                "nodes for each leaf, and %u more",
                chart->labels.nodes_for_leaf, chart->labels.nodes_for_leaf);
    return text_string(&bound);
}

static void fill(Chart *chart) {
    const Unfolding unfolding = unfold_problem(chart);
    if (unfolding.has_too_many)
        return;
    note_constituents(chart);
    saturate(chart, &unfolding);
    chart->labels.last_step = UINT64_MAX;
    chart->bound = chart->labels.has_met_bound ? growth_bound(chart) : NULL;
}

typedef struct {
    Venture venture;
    Chart *chart;
} Widening;

static void fill_wider(Venture *venture) {
    fill(((Widening *)venture)->chart);
}

/* NULL, and nothing is kept, if it runs out of steps, memory or stack. */
static Chart *wider_chart(Store *store, const Chart *narrow, uint64_t last_step) {
    Store *const own = NEW(store->arena, Store);
    store_init(own, arena_child(store->arena), store);
    Chart *const chart =
        new_chart(own, narrow->problem, narrow->labels.system, narrow->labels.steps);
    chart->labels.nodes_for_leaf = 2 * narrow->labels.nodes_for_leaf;
    chart->labels.last_step = last_step;
    chart->observer = narrow->observer;
    if (chart->observer)
        chart->observer->see_restart(chart->observer, own->arena, chart->labels.nodes_for_leaf);
    Widening widening = {{.run = fill_wider}, chart};
    if (budget_try(own->arena->budget, &widening.venture))
        return chart;
    arena_free(own->arena);
    return NULL;
}

/* Growth often ends by itself, a little past the bound. So that is doubled while it is cheap. */
Chart *chart_of(Store *store, const Problem *problem, bool non_associative, uint64_t *steps,
                ModalObserver *observer) {
    const System *const system = system_of(store->arena, problem, non_associative);
    Chart *chart = new_chart(store, problem, system, steps);
    if (problem->word_count > MOST_LABELLED_WORDS || system->has_too_many_modes)
        return chart;
    chart->observer = observer;
    fill(chart);
    const uint64_t last_step = *steps + STEPS_FOR_WIDER_BOUNDS;
    while (chart->labels.has_met_bound && chart->labels.nodes_for_leaf < MOST_NODES_FOR_LEAF) {
        Chart *const wider = wider_chart(store, chart, last_step);
        if (!wider)
            break;
        chart = wider;
    }
    return chart;
}
