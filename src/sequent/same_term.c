/* The premises of ⊓R and ⊔L must have the same term. That is a condition on whole proofs, so here
 * alone the forest is unpacked. */
#include "sequent/constraints.h"
#include "sequent/extract.h"
#include "term/normal.h"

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

typedef struct {
    const Proof *proof;
    const Term *term;
    Node *node;
} Candidate;

typedef VECTOR(Candidate) Candidates;

static Candidates candidates_of(Search *search, const Edge *edge, uint32_t n) {
    Candidates candidates = {0};
    for (const Proof *proof;
         (proof = node_proof(search->forest, edge->premises[n], candidates.count));) {
        const Term *const term =
            proof_structure(search->forest, search->scratch, proof, premise_sources(edge, n));
        const Candidate candidate = {proof, term_normalise(search->scratch, term), NULL};
        PUSH(search->scratch, candidates, candidate);
    }
    return candidates;
}

static Node *node_of_candidate(Arena *arena, Candidate *candidate) {
    if (!candidate->node)
        candidate->node = node_of_proof(arena, candidate->proof);
    return candidate->node;
}

void add_same_term_edges(Search *search, const Edge *edge, Edges *edges) {
    Arena *const arena = search->arena;
    const Candidates first = candidates_of(search, edge, 0),
                     second = candidates_of(search, edge, 1);
    for (size_t i = 0; i < first.count; i++) {
        for (size_t j = 0; j < second.count; j++) {
            if (term_compare(arena->budget, first.items[i].term, second.items[j].term) != 0)
                continue;
            Node *const premises[] = {node_of_candidate(arena, &first.items[i]),
                                      node_of_candidate(arena, &second.items[j])};
            const Edge pair = {edge->wiring,
                               COPY_ARRAY(arena, Node *, premises, COUNT_OF(premises))};
            PUSH(arena, *edges, pair);
        }
    }
}
