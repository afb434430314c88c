#include "lexicon/segment.h"

#include "lexicon/word.h"

/* So that the work is linear, a word within a piece is looked for over at most so many units. */
enum { MOST_UNITS_IN_WORD = 64 };

/* A word of the lexicon between two places. */
typedef struct {
    Occurrence occurrence;
    uint32_t from;
    bool begins_marked, ends_marked; /* with what would else be dropped, such as a hyphen */
} Edge;

typedef struct {
    Sentence *sentence;
    Arena *arena;
    const Piece *piece;
    Units units;
    VECTOR(Edge) edges; /* in the order of `from` */
} Lattice;

/* A word that begins the piece may have any length. */
static void find_edges_from(Lattice *lattice, const Unit *first) {
    const Unit *end = lattice->units.all.items + lattice->units.all.count;
    const bool begins_piece =
        first->start == lattice->piece->start || first->start == lattice->piece->core_start;
    if (!begins_piece && end - first > MOST_UNITS_IN_WORD)
        end = first + MOST_UNITS_IN_WORD;
    WordPrefix prefix = {.text = {first->start, 0}};
    for (const Unit *last = first; last < end; last++) {
        const Word *const word = extend_prefix(lattice->sentence->lexicon, &prefix, last->end);
        const uint32_t to = last->place + (last->kind != UNIT_DROPPED);
        if (word && to > first->place && (last > first || last->kind != UNIT_APOSTROPHE))
            PUSH(lattice->arena, lattice->edges,
                 (Edge){{word, prefix.text, to},
                        first->place,
                        first->kind == UNIT_DROPPED,
                        last->kind == UNIT_DROPPED});
    }
}

/* For each place, whether the mark there is part of some word before it, and of one after it. */
typedef struct {
    bool before, after;
} Claims;

static const Claims *find_claims(const Lattice *lattice) {
    Claims *const claims = NEW_ARRAY(lattice->arena, Claims, lattice->units.after.count + 1);
    for (size_t i = 0; i < lattice->edges.count; i++) {
        const Edge *const edge = &lattice->edges.items[i];
        claims[edge->from].after |= edge->begins_marked;
        claims[edge->occurrence.to].before |= edge->ends_marked;
    }
    return claims;
}

static bool has_sole_claim(const Claims *claims, const Edge *edge) {
    return (edge->begins_marked && !claims[edge->from].before) ||
           (edge->ends_marked && !claims[edge->occurrence.to].after);
}

/* In ev-de, the word de gives way to the suffix -de, unless ev- can take the hyphen. */
static void prefer_marked_edges(Lattice *lattice) {
    Edge *const edges = lattice->edges.items;
    const Claims *const claims = find_claims(lattice);
    const size_t count = lattice->edges.count;
    uint32_t *const marked_past =
        NEW_ARRAY(lattice->arena, uint32_t, lattice->units.after.count + 1);
    size_t kept = 0;
    for (size_t i = 0, ahead = 0; i < count; i++) {
        const Edge edge = edges[i];
        for (; ahead < count && edges[ahead].from == edge.from; ahead++)
            if (has_sole_claim(claims, &edges[ahead]))
                marked_past[edges[ahead].occurrence.to] = edge.from + 1;
        if (edge.begins_marked || edge.ends_marked ||
            marked_past[edge.occurrence.to] != edge.from + 1)
            edges[kept++] = edge;
    }
    lattice->edges.count = kept;
}

/* The best way from a place to the end. */
typedef struct {
    uint32_t unknown; /* units that no word covers */
    uint32_t next;    /* the place after its first word, or 0 if it begins with an unknown unit */
} Way;

static const Way *find_ways(const Lattice *lattice) {
    Way *const ways = NEW_ARRAY(lattice->arena, Way, lattice->units.after.count + 1);
    size_t edge = lattice->edges.count;
    for (size_t place = lattice->units.after.count; place-- > 0;) {
        ways[place].unknown = ways[place + 1].unknown + 1;
        for (; edge > 0 && lattice->edges.items[edge - 1].from == place; edge--) {
            const uint32_t to = lattice->edges.items[edge - 1].occurrence.to;
            if (ways[to].unknown < ways[place].unknown)
                ways[place] = (Way){ways[to].unknown, to};
        }
    }
    return ways;
}

static const Unit *unit_after(const Lattice *lattice, uint32_t place) {
    return &lattice->units.all.items[lattice->units.after.items[place]];
}

static void add_unknown_stretches(const Lattice *lattice, const Way *ways) {
    for (uint32_t place = 0; ways[place].unknown > 0;) {
        if (ways[place].next > 0) {
            place = ways[place].next;
            continue;
        }
        const Unit *const first = unit_after(lattice, place++), *last = first;
        while (ways[place].unknown > 0 && ways[place].next == 0 &&
               unit_after(lattice, place) == last + 1)
            last = unit_after(lattice, place++);
        sentence_add_word(lattice->sentence, NULL, first->start, last->end);
    }
}

/* Keeps the edges that lie on a way through, and returns which places they touch. */
static const bool *keep_live_edges(Lattice *lattice, const Way *ways) {
    bool *const is_cut = NEW_ARRAY(lattice->arena, bool, lattice->units.after.count + 1);
    is_cut[0] = true;
    size_t kept = 0;
    for (size_t i = 0; i < lattice->edges.count; i++) {
        const Edge edge = lattice->edges.items[i];
        if (is_cut[edge.from] && ways[edge.occurrence.to].unknown == 0) {
            is_cut[edge.occurrence.to] = true;
            lattice->edges.items[kept++] = edge;
        }
    }
    lattice->edges.count = kept;
    return is_cut;
}

/* That of the first word which fills the position, or else of its units. */
static Name text_of_position(const Lattice *lattice, const Edge *edge, uint32_t from, uint32_t to) {
    for (; edge < lattice->edges.items + lattice->edges.count && edge->from == from; edge++)
        if (edge->occurrence.to == to)
            return edge->occurrence.typed;
    const Unit *first = unit_after(lattice, from);
    first -= from > 0 && first[-1].kind == UNIT_DROPPED &&
             parts_morphemes(first[-1].start, first[-1].end);
    return (Name){first->start, (size_t)(unit_after(lattice, to - 1)->end - first->start)};
}

static void add_positions(const Lattice *lattice, const bool *is_cut) {
    Sentence *const sentence = lattice->sentence;
    const uint32_t last = (uint32_t)lattice->units.after.count;
    uint32_t *const position_at = RAW_ARRAY(lattice->arena, uint32_t, last + 1);
    for (uint32_t place = 0, position = (uint32_t)sentence->positions.count; place <= last;
         position += is_cut[place++])
        position_at[place] = position;
    const Edge *edge = lattice->edges.items, *const end = edge + lattice->edges.count;
    for (uint32_t from = 0, to = 1; to <= last; to++) {
        if (!is_cut[to])
            continue;
        const Name typed = text_of_position(lattice, edge, from, to);
        sentence_add_position(sentence, typed, typed.text);
        for (; edge < end && edge->from == from; edge++) {
            Occurrence occurrence = edge->occurrence;
            occurrence.to = position_at[occurrence.to];
            PUSH(lattice->arena, sentence->occurrences, occurrence);
        }
        from = to;
    }
}

static void note_dropped_marks(const Lattice *lattice) {
    const Edge *edge = lattice->edges.items, *const end = edge + lattice->edges.count;
    const char *covered = lattice->piece->start;
    for (size_t i = 0; i < lattice->units.all.count; i++) {
        const Unit *const unit = &lattice->units.all.items[i];
        for (; edge < end && edge->occurrence.typed.text <= unit->start; edge++)
            if (edge->occurrence.typed.text + edge->occurrence.typed.length > covered)
                covered = edge->occurrence.typed.text + edge->occurrence.typed.length;
        if (unit->start >= covered)
            sentence_drop_mark(lattice->sentence, unit->start);
    }
}

void add_segmented(Sentence *sentence, const Piece *piece) {
    Arena *const arena = sentence->reader.scanner.arena;
    Lattice lattice = {sentence, arena, piece,
                       .units = find_units(sentence->lexicon, arena, piece)};
    for (size_t i = 0; i < lattice.units.all.count; i++)
        find_edges_from(&lattice, &lattice.units.all.items[i]);
    prefer_marked_edges(&lattice);
    const Way *const ways = find_ways(&lattice);
    if (ways[0].unknown == 0 && lattice.edges.count > 0) {
        add_positions(&lattice, keep_live_edges(&lattice, ways));
        note_dropped_marks(&lattice);
    } else if (has_unspaced_script(piece->core_start, piece->core_end)) {
        add_unknown_stretches(&lattice, ways);
    } else {
        sentence_add_word(sentence, NULL, piece->core_start, piece->core_end);
    }
}
