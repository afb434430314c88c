/* Where the parts of a picture of links go, for all formats that draw it. What is too wide for one
 * row takes several, and a link between two rows runs to the margin of each, under one number. */
#ifndef FIGURE_NET_LAYOUT_H
#define FIGURE_NET_LAYOUT_H

#include "engine/reading.h"
#include "figure/net/label.h"

typedef enum { ARC_WHOLE, ARC_ENTERS, ARC_LEAVES } ArcKind;

typedef struct {
    ArcKind kind;
    size_t from, to;
    uint32_t height; /* from 1, and above that of each arc that it spans */
    uint32_t number; /* unless it is whole */
} Arc;

typedef struct {
    size_t centre;
    uint32_t level; /* 0 for a literal, else one more than its children's */
} NodePlace;

/* A node of a net's polar tree. */
typedef struct {
    NodeKind kind;
    bool is_root;
    NodePlace place, children[2];
} Fork;

/* From the top. Only a net has the second. */
typedef enum { LINE_ATOMS, LINE_TYPES, LINE_WORDS, LINES } Line;

typedef struct {
    VECTOR(Arc) arcs;
    VECTOR(Label) lines[LINES]; /* each from the left */
    VECTOR(Fork) forks;
    uint32_t height, depth; /* of the highest arc; the levels from the literals to the types */
} Row;

typedef struct {
    VECTOR(Row) rows;
    size_t width;
    size_t number_width; /* of the room at each side that numbers have, with a space to the arcs */
} Layout;

/* Within so many columns, unless they are too few for anything. */
Layout lay_out_links(const Pen *pen, const Reading *reading, size_t columns);

#endif
