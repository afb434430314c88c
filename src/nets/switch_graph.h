/* Normal switch graphs (Carpenter and Morrill 2005): which nodes of a partial proof structure some
 * switching connects. Nodes that every switching connects are kept as one group, so that only the
 * edges with labels take room. */
#ifndef NETS_SWITCH_GRAPH_H
#define NETS_SWITCH_GRAPH_H

#include "logic/net.h"

/* Empty when zeroed. Between calls the edges are closed under composition, and none subsumes
 * another. Labels are sorted, never empty and never changed, so graphs share them. */
typedef struct {
    VECTOR(uint32_t) groups; /* of each node */
    VECTOR(NetEdge) edges;   /* between groups, from the lower */
    uint32_t group_limit, par_limit;
} SwitchGraph;

/* Returns the new node, which is connected to nothing. */
uint32_t graph_add_node(Arena *arena, SwitchGraph *graph);
/* Adds the nodes of another graph after its own. */
void graph_append(Arena *arena, SwitchGraph *graph, const SwitchGraph *other);
bool graph_connects(const SwitchGraph *graph, uint32_t a, uint32_t b);
/* Adds an axiom or tensor link between two nodes that the graph does not connect. */
void graph_join(Arena *arena, SwitchGraph *graph, uint32_t a, uint32_t b);
/* Adds a par link, and returns the node of its conclusion. */
uint32_t graph_add_par(Arena *arena, SwitchGraph *graph, uint32_t left, uint32_t right);
/* Restores the normal form after nodes have been taken out of `groups`. */
void graph_restrict(Arena *arena, SwitchGraph *graph);
/* A copy that shares nothing, with groups and par links numbered in order of appearance. */
SwitchGraph graph_renumbered(Arena *arena, const SwitchGraph *graph);

typedef VECTOR(NetEdge) NetEdges;

/* As the paper has them: between the literals that its nodes stand for, and with no groups. */
NetEdges graph_edges(Arena *arena, const SwitchGraph *graph, const uint32_t *literals);

#endif
