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

/* False if the result cannot be part of a net. `shared_count` is that of problem_shared_variables.
 */
bool draft_piece(Draft *draft, Arena *scratch, const Lattice *lattice, uint32_t shared_count,
                 const Assembly *assembly);
void key_add_draft(Key *key, const Draft *draft);
Piece piece_of_draft(Store *store, const Draft *draft);

#endif
