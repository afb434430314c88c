/* The proofs of a node that may come next, in a heap. */
#ifndef SEQUENT_RANK_AGENDA_H
#define SEQUENT_RANK_AGENDA_H

#include "sequent/forest.h"

/* An edge, with a proof of each premise. */
typedef struct {
    Cost regret;
    uint32_t edge;
    uint32_t positions[MOST_PREMISES];
} Candidate;

typedef VECTOR(Candidate) Agenda;

void agenda_add(Arena *arena, Agenda *agenda, const Candidate *candidate);
/* The least by regret, edge and positions in turn. False if there is none. */
bool agenda_take(Agenda *agenda, Candidate *first);

#endif
