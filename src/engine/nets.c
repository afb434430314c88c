/* The two engines that parse with proof nets. */
#include "engine/engine.h"

#include "nets/chart.h"
#include "nets/shift_reduce.h"
#include "nets/trace.h"

/* It has one of the two parsers. */
typedef struct {
    Search search;
    const Task *task;
    ShiftReduce *shift_reduce;
    Chart *chart;
    const Linking *linking;
    bool is_ahead; /* `linking` has yet to be given out */
} NetSearch;

static void note_bound(NetSearch *self) {
    if (self->search.bound || !shift_reduce_was_cut(self->shift_reduce))
        return;
    Text text = {.arena = self->task->store->arena};
    text_format(&text,
                "parses with more than %u literal%s on the stack were cut off by --stack-bound",
                self->task->stack_bound, self->task->stack_bound == 1 ? "" : "s");
    self->search.bound = text_string(&text);
}

static const Linking *next_linking(NetSearch *self) {
    if (self->chart)
        return chart_next(self->chart);
    const Linking *const linking = shift_reduce_next(self->shift_reduce);
    note_bound(self);
    return linking;
}

static bool is_watched(const Task *task) {
    return task->watcher && task->watcher->see_moves;
}

static void trace_failure(const Task *task, const Lattice *lattice) {
    const Net *const attempt = trace_attempt(lattice, task->store->arena);
    task->watcher->see_moves(task->watcher, task->store->arena, attempt, true);
}

static Search *start_shift_reduce(const Task *task) {
    Arena *const arena = task->store->arena;
    const Lattice *const lattice = lattice_of(arena, task->problem);
    NetSearch *const self = NEW(arena, NetSearch);
    self->task = task;
    self->shift_reduce =
        shift_reduce_new(arena, lattice, task->stack_bound, !task->options.no_prune, task->steps);
    self->linking = next_linking(self);
    self->search.has_proof = self->is_ahead = self->linking != NULL;
    if (is_watched(task) && !self->search.has_proof && !self->search.bound)
        trace_failure(task, lattice);
    return &self->search;
}

static Search *start_chart(const Task *task) {
    NetSearch *const self = NEW(task->store->arena, NetSearch);
    self->task = task;
    self->chart = chart_parse(task->store, lattice_of(task->store->arena, task->problem),
                              !task->options.no_prune, task->steps,
                              task->watcher ? task->watcher->chart : NULL);
    self->search.has_proof = chart_count(self->chart).length > 0;
    return &self->search;
}

static Natural count(Search *search) {
    NetSearch *const self = (NetSearch *)search;
    if (self->chart)
        return chart_count(self->chart);
    const Natural nets = shift_reduce_count(self->shift_reduce);
    note_bound(self);
    return nets;
}

static const Term *next(Search *search, Arena *scratch) {
    NetSearch *const self = (NetSearch *)search;
    if (!self->is_ahead)
        self->linking = next_linking(self);
    self->is_ahead = false;
    return self->linking ? linking_term(self->linking, scratch) : NULL;
}

static void describe(Search *search, Store *scratch, bool in_full, Reading *reading) {
    if (in_full)
        reading->net = linking_net(((NetSearch *)search)->linking, scratch);
}

static void trace_moves(Search *search, Store *scratch) {
    const NetSearch *const self = (NetSearch *)search;
    Net *const net = linking_net(self->linking, scratch);
    trace_net(net, scratch->arena);
    self->task->watcher->see_moves(self->task->watcher, scratch->arena, net, false);
}

#define NET_KINDS (KIND(TYPE_ATOM) | LAMBEK_CONNECTIVES)

const Engine nets_engine = {
    .name = "nets",
    .covers = {NET_KINDS, NET_KINDS},
    .start = start_shift_reduce,
    .count = count,
    .next = next,
    .describe = describe,
    .trace = trace_moves,
};

const Engine chart_engine = {
    .name = "chart",
    .covers = {NET_KINDS, NET_KINDS},
    .start = start_chart,
    .count = count,
    .next = next,
    .describe = describe,
};
