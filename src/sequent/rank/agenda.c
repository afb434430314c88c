#include "sequent/rank/agenda.h"

static bool precedes(const Candidate *a, const Candidate *b) {
    if (a->regret != b->regret)
        return a->regret < b->regret;
    if (a->edge != b->edge)
        return a->edge < b->edge;
    uint32_t n = 0;
    while (n + 1 < MOST_PREMISES && a->positions[n] == b->positions[n])
        n++;
    return a->positions[n] < b->positions[n];
}

void agenda_add(Arena *arena, Agenda *agenda, const Candidate *candidate) {
    PUSH(arena, *agenda, *candidate);
    size_t at = agenda->count - 1;
    for (; at > 0 && precedes(candidate, &agenda->items[(at - 1) / 2]); at = (at - 1) / 2)
        agenda->items[at] = agenda->items[(at - 1) / 2];
    agenda->items[at] = *candidate;
}

bool agenda_take(Agenda *agenda, Candidate *first) {
    if (agenda->count == 0)
        return false;
    Candidate *const items = agenda->items;
    *first = items[0];
    const Candidate last = items[--agenda->count];
    size_t at = 0;
    for (size_t child = 1; child < agenda->count; at = child, child = 2 * child + 1) {
        child += child + 1 < agenda->count && precedes(&items[child + 1], &items[child]);
        if (!precedes(&items[child], &last))
            break;
        items[at] = items[child];
    }
    items[at] = last;
    return true;
}
