/* What stands side by side in a picture: for each word, its type or its literals over the word. */
#ifndef FIGURE_NET_BLOCK_H
#define FIGURE_NET_BLOCK_H

#include "figure/net/label.h"
#include "figure/net/links.h"

typedef struct {
    Label label;
    uint32_t atom; /* or NO_INDEX */
    size_t anchor; /* where the atom's links end, from the label's left */
} Piece;

/* Its labels are placed from its own left. */
typedef struct {
    VECTOR(Piece) pieces;
    Label type; /* under literals; else without text */
    Label words;
    size_t width;
} Block;

typedef VECTOR(Block) Blocks;

/* The types as they are written. One that is wider than the room is broken into several blocks. */
Blocks blocks_of_types(const Pen *pen, const Links *links, size_t room);
/* A block for each tree, which may be wider than the room. */
Blocks blocks_of_net(const Pen *pen, const Net *net, size_t room);

#endif
