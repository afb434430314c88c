#include "nets/switch_graph.h"

#include "nets/label.h"

static void set_ends(NetEdge *edge, uint32_t a, uint32_t b) {
    edge->from = a < b ? a : b;
    edge->to = a < b ? b : a;
}

/* NO_INDEX if the edge does not touch the group. */
static uint32_t other_end(const NetEdge *edge, uint32_t group) {
    return edge->from == group ? edge->to : edge->to == group ? edge->from : NO_INDEX;
}

uint32_t graph_add_node(Arena *arena, SwitchGraph *graph) {
    PUSH(arena, graph->groups, graph->group_limit++);
    return (uint32_t)graph->groups.count - 1;
}

static NetEdge shifted_edge(Arena *arena, NetEdge edge, uint32_t groups, uint32_t pars) {
    edge.from += groups;
    edge.to += groups;
    if (pars > 0) {
        uint32_t *const switches = RAW_ARRAY(arena, uint32_t, edge.switch_count);
        for (uint32_t i = 0; i < edge.switch_count; i++)
            switches[i] = edge.switches[i] + 2 * pars;
        edge.switches = switches;
    }
    return edge;
}

void graph_append(Arena *arena, SwitchGraph *graph, const SwitchGraph *other) {
    for (size_t i = 0; i < other->groups.count; i++)
        PUSH(arena, graph->groups, other->groups.items[i] + graph->group_limit);
    for (size_t i = 0; i < other->edges.count; i++)
        PUSH(arena, graph->edges,
             shifted_edge(arena, other->edges.items[i], graph->group_limit, graph->par_limit));
    graph->group_limit += other->group_limit;
    graph->par_limit += other->par_limit;
}

bool graph_connects(const SwitchGraph *graph, uint32_t a, uint32_t b) {
    const uint32_t from = graph->groups.items[a], to = graph->groups.items[b];
    for (size_t i = 0; i < graph->edges.count; i++)
        if (other_end(&graph->edges.items[i], from) == to)
            return true;
    return from == to;
}

static void merge_groups(SwitchGraph *graph, uint32_t kept, uint32_t lost) {
    for (size_t i = 0; i < graph->groups.count; i++)
        if (graph->groups.items[i] == lost)
            graph->groups.items[i] = kept;
    size_t count = 0;
    for (size_t i = 0; i < graph->edges.count; i++) {
        NetEdge edge = graph->edges.items[i];
        const uint32_t other = other_end(&edge, lost);
        if (other != NO_INDEX)
            set_ends(&edge, kept, other);
        if (other != kept)
            graph->edges.items[count++] = edge;
    }
    graph->edges.count = count;
}

static bool merge_unlabelled_edge(SwitchGraph *graph) {
    for (size_t i = 0; i < graph->edges.count; i++) {
        const NetEdge *const edge = &graph->edges.items[i];
        if (edge->switch_count == 0) {
            merge_groups(graph, edge->from, edge->to);
            return true;
        }
    }
    return false;
}

static void simplify(Arena *arena, SwitchGraph *graph) {
    do
        graph->edges.count = labels_simplify(arena, graph->edges.items, graph->edges.count);
    while (merge_unlabelled_edge(graph));
}

/* Adds each path from `start` that takes the label of `first` to `group`, and goes on by one of the
 * first `count` edges. */
static void extend_paths(Arena *arena, SwitchGraph *graph, size_t count, uint32_t start,
                         NetEdge first, uint32_t group) {
    for (size_t i = 0; i < count; i++) {
        budget_tick(arena->budget);
        const uint32_t end = other_end(&graph->edges.items[i], group);
        NetEdge path;
        if (end != NO_INDEX && label_union(arena, &path, &first, &graph->edges.items[i])) {
            set_ends(&path, start, end);
            PUSH(arena, graph->edges, path);
        }
    }
}

void graph_join(Arena *arena, SwitchGraph *graph, uint32_t a, uint32_t b) {
    const uint32_t kept = graph->groups.items[a], lost = graph->groups.items[b];
    const size_t count = graph->edges.count;
    for (size_t i = 0; i < count; i++) {
        const uint32_t start = other_end(&graph->edges.items[i], kept);
        if (start != NO_INDEX)
            extend_paths(arena, graph, count, start, graph->edges.items[i], lost);
    }
    merge_groups(graph, kept, lost);
    if (count > 0)
        simplify(arena, graph);
}

uint32_t graph_add_par(Arena *arena, SwitchGraph *graph, uint32_t left, uint32_t right) {
    const uint32_t node = graph_add_node(arena, graph), conclusion = graph->groups.items[node];
    const size_t count = graph->edges.count;
    uint32_t *const switches = RAW_ARRAY(arena, uint32_t, 2);
    for (uint32_t side = 0; side < 2; side++) {
        switches[side] = 2 * graph->par_limit + side;
        const NetEdge edge = {graph->groups.items[side ? right : left], conclusion, &switches[side],
                              1};
        PUSH(arena, graph->edges, edge);
        extend_paths(arena, graph, count, conclusion, edge, edge.from);
    }
    graph->par_limit++;
    simplify(arena, graph);
    return node;
}

static void drop_edges_of_lost_groups(Arena *arena, SwitchGraph *graph) {
    bool *const present = NEW_ARRAY(arena, bool, graph->group_limit);
    for (size_t i = 0; i < graph->groups.count; i++)
        present[graph->groups.items[i]] = true;
    size_t count = 0;
    for (size_t i = 0; i < graph->edges.count; i++)
        if (present[graph->edges.items[i].from] && present[graph->edges.items[i].to])
            graph->edges.items[count++] = graph->edges.items[i];
    graph->edges.count = count;
}

/* A switch whose opposite is on no edge can never block a path. */
static bool drop_unopposed_switches(Arena *arena, SwitchGraph *graph) {
    bool *const used = NEW_ARRAY(arena, bool, 2 * (size_t)graph->par_limit);
    NetEdge *const edges = graph->edges.items;
    for (size_t i = 0; i < graph->edges.count; i++)
        for (uint32_t j = 0; j < edges[i].switch_count; j++)
            used[edges[i].switches[j]] = true;
    bool dropped = false;
    for (size_t i = 0; i < graph->edges.count; i++) {
        for (uint32_t j = edges[i].switch_count; j-- > 0;) {
            if (!used[edges[i].switches[j] ^ 1]) {
                label_remove(arena, &edges[i], j);
                dropped = true;
            }
        }
    }
    return dropped;
}

void graph_restrict(Arena *arena, SwitchGraph *graph) {
    if (graph->edges.count > 0)
        drop_edges_of_lost_groups(arena, graph);
    while (graph->edges.count > 0 && drop_unopposed_switches(arena, graph))
        simplify(arena, graph);
}

/* Names are kept plus one, so that zero means none yet. */
static uint32_t new_name(uint32_t *names, uint32_t old, uint32_t *limit) {
    if (names[old] == 0)
        names[old] = ++*limit;
    return names[old] - 1;
}

static void renumber_pars(Arena *arena, SwitchGraph *graph, uint32_t old_limit) {
    uint32_t *const names = NEW_ARRAY(arena, uint32_t, old_limit);
    for (size_t i = 0; i < graph->edges.count; i++) {
        NetEdge *const edge = &graph->edges.items[i];
        uint32_t *const switches = RAW_ARRAY(arena, uint32_t, edge->switch_count);
        for (uint32_t j = 0; j < edge->switch_count; j++) {
            const uint32_t old = edge->switches[j];
            const uint32_t name = 2 * new_name(names, old / 2, &graph->par_limit) + old % 2;
            uint32_t place = j;
            for (; place > 0 && switches[place - 1] > name; place--)
                switches[place] = switches[place - 1];
            switches[place] = name;
        }
        edge->switches = switches;
    }
}

SwitchGraph graph_renumbered(Arena *arena, const SwitchGraph *graph) {
    const size_t nodes = graph->groups.count, edges = graph->edges.count;
    SwitchGraph copy = {
        .groups = {RAW_ARRAY(arena, uint32_t, nodes), nodes, nodes},
        .edges = {COPY_ARRAY(arena, NetEdge, graph->edges.items, edges), edges, edges}};
    uint32_t *const names = NEW_ARRAY(arena, uint32_t, graph->group_limit);
    for (size_t i = 0; i < nodes; i++)
        copy.groups.items[i] = new_name(names, graph->groups.items[i], &copy.group_limit);
    if (edges == 0)
        return copy;
    for (NetEdge *edge = copy.edges.items; edge < copy.edges.items + edges; edge++)
        set_ends(edge, names[edge->from] - 1, names[edge->to] - 1);
    simplify(arena, &copy);
    renumber_pars(arena, &copy, graph->par_limit);
    simplify(arena, &copy);
    return copy;
}

NetEdges graph_edges(Arena *arena, const SwitchGraph *graph, const uint32_t *literals) {
    NetEdges edges = {0};
    for (size_t i = 0; i < graph->groups.count; i++) {
        for (size_t j = i + 1; j < graph->groups.count; j++) {
            budget_tick(arena->budget);
            const uint32_t a = graph->groups.items[i], b = graph->groups.items[j];
            if (a == b)
                PUSH(arena, edges, (NetEdge){literals[i], literals[j], NULL, 0});
            for (size_t k = 0; k < graph->edges.count; k++) {
                const NetEdge edge = graph->edges.items[k];
                if ((edge.from == a && edge.to == b) || (edge.from == b && edge.to == a))
                    PUSH(arena, edges,
                         (NetEdge){literals[i], literals[j], edge.switches, edge.switch_count});
            }
        }
    }
    return edges;
}
