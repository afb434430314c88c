/* The states and transitions of the shift-reduce parser. A move leaves the old state as it was,
 * except for the bindings of features, which are on the unifier's trail. */
#ifndef NETS_MOVES_H
#define NETS_MOVES_H

#include "nets/linking.h"
#include "nets/outlook.h"
#include "nets/switch_graph.h"

/* The global stack, from its top. */
typedef struct Pile {
    const struct Pile *below;
    uint32_t literal, height;
    Cell **variables; /* of its tree */
    PointSet exits;   /* for lookahead: the points where it can be linked and the rest finished */
} Pile;

typedef struct {
    const Pile *pile; /* NULL when empty */
    uint32_t tree;
    uint32_t next, end; /* the lexical stack is the literals from `next` to just below `end` */
    Cell **variables;   /* of the tree */
    SwitchGraph graph;  /* over the global stack from its bottom, and then the lexical stack */
} ParserState;

typedef struct {
    const Net *frame;
    Arena *arena;    /* lasts as long as the mover */
    Unifier unifier; /* its arena holds the states, and may be released on backtracking */
    Cell **shared;   /* the variables of a bare sequent */
    uint32_t shared_count;
    uint32_t *opener; /* for each literal that was moved: its partner to the left, or NO_INDEX */
    const SwitchGraph **graphs; /* of each tree, made on demand */
} Mover;

/* The first state is the zeroed one. */
Mover mover_new(const Net *frame, Arena *arena, Arena *states);

void move_lex(Mover *mover, ParserState *state, uint32_t tree);
/* Returns the new top. */
Pile *move_shift(Mover *mover, ParserState *state);
/* Whether the tops of the two stacks are opposite literals of one atom. */
bool tops_are_dual(const Mover *mover, const ParserState *state);
/* Links dual tops. After an obstacle the state is unchanged, but bindings need undoing. */
Obstacle move_reduce(Mover *mover, ParserState *state);

static inline uint32_t pile_height(const Pile *pile) {
    return pile ? pile->height : 0;
}

#endif
