/* The labels of a switch graph's edges, which are sorted sets of switches. */
#ifndef NETS_LABEL_H
#define NETS_LABEL_H

#include "logic/net.h"

/* Gives `edge` the labels of both. False if they take both edges of some par link. */
bool label_union(Arena *arena, NetEdge *edge, const NetEdge *a, const NetEdge *b);
void label_remove(Arena *arena, NetEdge *edge, uint32_t index);

/* Sorts edges by their ends, and simplifies those between the same ends: X subsumes X ∪ Y, and
 * beside X ∪ {L} the label X ∪ Y ∪ {R} needs no R. Returns how many edges are left. */
size_t labels_simplify(Arena *arena, NetEdge *edges, size_t count);

#endif
