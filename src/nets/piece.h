/* A closed stretch of literals, as the rest of a net sees it. The chart packs the stretches between
 * two points that are the same piece. */
#ifndef NETS_PIECE_H
#define NETS_PIECE_H

#include "nets/key.h"
#include "nets/lattice.h"

/* A largest subtree within the stretch, other than a whole tree. So only the two trees that the
 * ends of the stretch cut have ports. */
typedef struct {
    uint32_t node;
    /* The depth of the lowest node that holds all partners of its literals, or 0 if none does. It
     * is always 0 where empty antecedents are allowed. */
    uint32_t cover;
} Port;

/* Zeroed, this is the empty stretch. */
typedef struct {
    const Port *ports;
    SwitchGraph graph; /* over the ports */
    const Feature
        *bindings; /* of the variables that occur outside too, or NULL if there are none */
} Piece;

/* An axiom link over one stretch, and then another stretch up to a point. */
typedef struct {
    uint32_t left, right, to;
    const Piece *inside, *rest;
} Assembly;

/* A piece under construction, in working memory. */
typedef struct {
    const Port *ports;
    SwitchGraph graph;
    Cell *bindings;
} Draft;

/* Says what keeps the result from being part of a net, if anything does. `shared_count` is that of
 * problem_shared_variables. */
Obstacle draft_piece(Draft *draft, Arena *scratch, const Lattice *lattice, uint32_t shared_count,
                     const Assembly *assembly);
void key_add_draft(Key *key, const Draft *draft);
Piece piece_of_draft(Store *store, const Draft *draft);

/* A tree or a piece as the paper shows a phrase: the literals of its words that have no link yet,
 * and their switch graph. */
typedef struct {
    uint32_t count;
    uint32_t *literals;
    const Type **atoms; /* with the values that the links give to their features */
    NetEdges edges;
    bool is_cyclic; /* by a tensor link that is not yet within the piece; it then has no edges */
} Fringe;

Fringe fringe_of_tree(Arena *arena, const Net *frame, uint32_t tree);
/* The piece runs from the literal `first` to the literal `last`. */
Fringe fringe_of_piece(Store *scratch, const Lattice *lattice, uint32_t shared_count,
                       const Piece *piece, uint32_t first, uint32_t last);

#endif
