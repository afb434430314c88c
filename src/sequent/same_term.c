/* The premises of ⊓R and ⊔L must have the same term, and those of any additive the same inferred
 * brackets. Those are conditions on whole proofs, so here alone the forest is unpacked.
 *
 * What is a unit in one premise may be something else in the other, as in I⊓A ⇒ I⊓A. The unit's
 * rules would lose its term, so within these premises it may be kept for an axiom instead. */
#include "sequent/constraints.h"
#include "sequent/extract.h"
#include "sequent/unfold.h"
#include "term/term_set.h"

#include <assert.h>

typedef struct {
    TableLink link;
    const Proof *proof;
    Node node;
    Edge edge;
} Unpacked;

/* A node that has this proof and no other. Proofs share their parts, and so do these. */
static Node *node_of_proof(Search *search, const Proof *proof) {
    Arena *const arena = search->arena;
    budget_enter(arena->budget);
    const uint64_t hash = hash_mix(0, (uintptr_t)proof);
    for (TableLink *link = table_first(&search->unpacked, hash); link; link = table_next(link))
        if (((Unpacked *)link)->proof == proof)
            return &((Unpacked *)link)->node;
    const uint32_t count = proof->edge->wiring->premise_count;
    Unpacked *const self = NEW(arena, Unpacked);
    self->proof = proof;
    self->edge = (Edge){proof->edge->wiring, RAW_ARRAY(arena, Node *, count)};
    for (uint32_t n = 0; n < count; n++)
        self->edge.premises[n] = node_of_proof(search, proof->premises[n]);
    self->node = (Node){.state = proof->node->state,
                        .hypothesis_count = proof->node->hypothesis_count,
                        .edges = &self->edge,
                        .edge_count = 1};
    table_add(&search->unpacked, arena, &self->link, hash);
    return &self->node;
}

typedef struct Twin {
    const Proof *proof;
    struct Twin *next; /* with the same term */
} Twin;

static size_t number_of_term(Search *search, TermSet *terms, const Edge *edge, uint32_t n,
                             const Proof *proof) {
    Arena *const work = search->term_scratch;
    const uint16_t *const sources = premise_sources(edge, n);
    const Term *term =
        pairs_terms(edge->wiring) ? proof_structure(search->forest, work, proof, sources) : NULL;
    if (pairs_brackets(search, edge)) {
        const Term *const brackets = proof_bracketing(search->forest, work, proof, sources);
        term = term ? term_make(work, TERM_PAIR, term, brackets) : brackets;
    }
    const size_t number = term_set_number(terms, search->scratch, work, term_normalise(work, term));
    arena_reset(work);
    return number;
}

static void pair_by_term(Search *search, const Edge *edge, Edges *edges) {
    Arena *const arena = search->arena, *const scratch = search->scratch;
    TermSet terms = {0};
    VECTOR(Twin *) by_term = {0};
    const Proof *proof;
    for (size_t i = 0; (proof = node_proof(search->forest, edge->premises[1], i)); i++) {
        const size_t number = number_of_term(search, &terms, edge, 1, proof);
        if (number == by_term.count)
            PUSH(scratch, by_term, NULL);
        assert(number < by_term.count);
        const Twin second = {proof, by_term.items[number]};
        by_term.items[number] = COPY_ARRAY(scratch, Twin, &second, 1);
    }
    for (size_t i = 0; (proof = node_proof(search->forest, edge->premises[0], i)); i++) {
        const size_t number = number_of_term(search, &terms, edge, 0, proof);
        for (Twin *second = number < by_term.count ? by_term.items[number] : NULL; second;
             second = second->next) {
            Node *const premises[] = {node_of_proof(search, proof),
                                      node_of_proof(search, second->proof)};
            const Edge pair = {edge->wiring,
                               COPY_ARRAY(arena, Node *, premises, COUNT_OF(premises))};
            PUSH(arena, *edges, pair);
        }
    }
}

static uint32_t unit_axioms_in(Budget *budget, const Proof *proof) {
    budget_enter(budget);
    uint32_t count = is_unit_axiom(&proof->edge->wiring->inference);
    for (uint32_t n = 0; n < proof->edge->wiring->premise_count; n++)
        count += unit_axioms_in(budget, proof->premises[n]);
    return count;
}

typedef struct {
    size_t class; /* pairs of one class differ only in which units they keep */
    uint32_t axioms;
} Keeping;

static Keeping keeping_of(Search *search, TermSet *classes, const Node *conclusion,
                          const Edge *pair) {
    Arena *const work = search->term_scratch;
    Proof *const proof = arena_allocate(work, sizeof(Proof) + 2 * sizeof(Proof *));
    *proof = (Proof){conclusion, pair, 0};
    for (uint32_t n = 0; n < 2; n++)
        proof->premises[n] = node_proof(search->forest, pair->premises[n], 0);
    const Term *const term = term_normalise(work, proof_branches(search->forest, work, proof));
    const Keeping keeping = {term_set_number(classes, search->scratch, work, term),
                             unit_axioms_in(work->budget, proof)};
    arena_reset(work);
    return keeping;
}

/* All terms of a unit are equal, so one that is kept without need would repeat a reading. */
static void drop_needless_axioms(Search *search, const Node *conclusion, Edges *edges,
                                 size_t first) {
    const size_t count = edges->count - first;
    Keeping *const keepings = RAW_ARRAY(search->scratch, Keeping, count);
    uint32_t *const fewest = RAW_ARRAY(search->scratch, uint32_t, count);
    memset(fewest, 0xFF, count * sizeof *fewest);
    TermSet classes = {0};
    for (size_t i = 0; i < count; i++) {
        keepings[i] = keeping_of(search, &classes, conclusion, &edges->items[first + i]);
        if (keepings[i].axioms < fewest[keepings[i].class])
            fewest[keepings[i].class] = keepings[i].axioms;
    }
    edges->count = first;
    for (size_t i = 0; i < count; i++)
        if (keepings[i].axioms == fewest[keepings[i].class])
            edges->items[edges->count++] = edges->items[first + i];
}

void add_same_term_edges(Search *search, const Node *conclusion, const Edge *edge, Edges *edges) {
    const size_t first = edges->count;
    pair_by_term(search, edge, edges);
    if (pairs_terms(edge->wiring) && edge->premises[0]->state.may_keep_units &&
        !conclusion->state.may_keep_units)
        drop_needless_axioms(search, conclusion, edges, first);
}
