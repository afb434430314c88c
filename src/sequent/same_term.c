/* The premises of ⊓R and ⊔L must have the same term. That is a condition on whole proofs, so here
 * alone the forest is unpacked. */
#include "sequent/constraints.h"
#include "sequent/extract.h"
#include "term/term_set.h"

/* A node that has this proof and no other. */
static Node *node_of_proof(Arena *arena, const Proof *proof) {
    budget_enter(arena->budget);
    const uint32_t count = proof->edge->wiring->premise_count;
    const Edge edge = {proof->edge->wiring, RAW_ARRAY(arena, Node *, count)};
    for (uint32_t n = 0; n < count; n++)
        edge.premises[n] = node_of_proof(arena, proof->premises[n]);
    const Node node = {.state = proof->node->state,
                       .hypothesis_count = proof->node->hypothesis_count,
                       .edges = COPY_ARRAY(arena, Edge, &edge, 1),
                       .edge_count = 1};
    return COPY_ARRAY(arena, Node, &node, 1);
}

typedef struct Candidate {
    const Proof *proof;
    Node *node;
    struct Candidate *next; /* with the same term */
} Candidate;

static Node *node_of_candidate(Arena *arena, Candidate *candidate) {
    if (!candidate->node)
        candidate->node = node_of_proof(arena, candidate->proof);
    return candidate->node;
}

static size_t number_of_term(Search *search, TermSet *terms, const Edge *edge, uint32_t n,
                             const Proof *proof) {
    Arena *const work = search->term_scratch;
    const Term *const term = proof_structure(search->forest, work, proof, premise_sources(edge, n));
    const size_t number = term_set_number(terms, search->scratch, work, term_normalise(work, term));
    arena_reset(work);
    return number;
}

void add_same_term_edges(Search *search, const Edge *edge, Edges *edges) {
    Arena *const arena = search->arena, *const scratch = search->scratch;
    TermSet terms = {0};
    VECTOR(Candidate *) by_term = {0};
    const Proof *proof;
    for (size_t i = 0; (proof = node_proof(search->forest, edge->premises[1], i)); i++) {
        const size_t number = number_of_term(search, &terms, edge, 1, proof);
        if (number == by_term.count)
            PUSH(scratch, by_term, NULL);
        const Candidate second = {proof, NULL, by_term.items[number]};
        by_term.items[number] = COPY_ARRAY(scratch, Candidate, &second, 1);
    }
    for (size_t i = 0; (proof = node_proof(search->forest, edge->premises[0], i)); i++) {
        const size_t number = number_of_term(search, &terms, edge, 0, proof);
        Candidate first = {proof, NULL, NULL};
        for (Candidate *second = number < by_term.count ? by_term.items[number] : NULL; second;
             second = second->next) {
            Node *const premises[] = {node_of_candidate(arena, &first),
                                      node_of_candidate(arena, second)};
            const Edge pair = {edge->wiring,
                               COPY_ARRAY(arena, Node *, premises, COUNT_OF(premises))};
            budget_tick(arena->budget);
            PUSH(arena, *edges, pair);
        }
    }
}
