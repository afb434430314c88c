/* Drawing proofs from the forest. Each node keeps those that it has given, so a proof costs little
 * more than the part in which it differs from the last. */
#include "sequent/extract.h"
#include "sequent/rank/agenda.h"
#include "term/term_set.h"

typedef struct Listing {
    VECTOR(const Proof *) proofs;
    Candidate last;
    Agenda agenda; /* if there are regrets */
    bool has_begun, merges;
    TermSet terms;
} Listing;

/* Steps to the next combination of the premises' proofs, the last premise fastest. */
static bool advance(Forest *forest, const Node *node, Listing *listing) {
    Candidate *const last = &listing->last;
    if (listing->has_begun) {
        const Edge *const edge = &node->edges[last->edge];
        for (uint32_t n = edge->wiring->premise_count; n-- > 0;) {
            if (node_proof(forest, edge->premises[n], ++last->positions[n]))
                return true;
            last->positions[n] = 0;
        }
        last->edge++;
    }
    listing->has_begun = last->edge < node->edge_count;
    return listing->has_begun;
}

/* Words that several premises share are paid for once. */
static Cost regret_of_words(const Forest *forest, const Edge *edge, const Proof *const *premises) {
    const Problem *const problem = forest->problem;
    Arena *const arena = forest->store->arena;
    const ArenaMark mark = arena_mark(arena);
    uint32_t *const choices = RAW_ARRAY(arena, uint32_t, problem->word_count);
    for (uint32_t word = 0; word < problem->word_count; word++)
        choices[word] = NO_INDEX;
    for (uint32_t n = 0; n < edge->wiring->premise_count; n++)
        proof_choices(forest, premises[n], choices);
    Cost regret = 0;
    for (uint32_t word = 0; word < problem->word_count; word++)
        if (choices[word] != NO_INDEX && problem->assignments[choices[word]].spans[0].from == word)
            regret += forest->flat.regrets[choices[word]];
    arena_release(arena, mark);
    return regret;
}

static void propose(Forest *forest, const Node *node, Listing *listing, Candidate candidate) {
    const Edge *const edge = &node->edges[candidate.edge];
    const Proof *premises[MOST_PREMISES];
    candidate.regret = edge->wiring->premise_count > 0 &&
                       has_empty_argument(&edge->wiring->inference, &edge->premises[0]->state);
    for (uint32_t n = 0; n < edge->wiring->premise_count; n++) {
        premises[n] = node_proof(forest, edge->premises[n], candidate.positions[n]);
        if (!premises[n])
            return;
        candidate.regret = cost_sum(candidate.regret, premises[n]->regret);
    }
    if (shares_context(edge->wiring))
        candidate.regret = regret_of_words(forest, edge, premises);
    if (edge->wiring->inference.assignment != NO_INDEX)
        candidate.regret += forest->flat.regrets[edge->wiring->inference.assignment];
    agenda_add(forest->store->arena, &listing->agenda, &candidate);
}

/* Huang and Chiang (2005): the next cheapest proof is the first of an edge, or takes one step from
 * an earlier one in one premise. To step in no premise before the last that has moved reaches each
 * combination once. */
static bool advance_by_regret(Forest *forest, const Node *node, Listing *listing) {
    for (uint32_t i = 0; !listing->has_begun && i < node->edge_count; i++)
        propose(forest, node, listing, (Candidate){.edge = i});
    const Candidate last = listing->last;
    uint32_t n = listing->has_begun && last.edge < node->edge_count
                     ? node->edges[last.edge].wiring->premise_count
                     : 0;
    while (n-- > 0) {
        Candidate next = last;
        next.positions[n]++;
        propose(forest, node, listing, next);
        if (last.positions[n] > 0)
            break;
    }
    listing->has_begun = true;
    listing->last.edge = node->edge_count;
    return agenda_take(&listing->agenda, &listing->last);
}

static const Proof *assemble(Forest *forest, const Node *node, const Candidate *candidate) {
    const Edge *const edge = &node->edges[candidate->edge];
    const uint32_t count = edge->wiring->premise_count;
    Proof *const proof =
        arena_allocate(forest->store->arena, sizeof(Proof) + count * sizeof(Proof *));
    *proof = (Proof){node, edge, candidate->regret};
    for (uint32_t n = 0; n < count; n++)
        proof->premises[n] = node_proof(forest, edge->premises[n], candidate->positions[n]);
    return proof;
}

static bool has_new_term(Forest *forest, Listing *listing, const Proof *proof) {
    Arena *const scratch = forest->merging;
    const ArenaMark mark = arena_mark(scratch);
    const Term *const term = term_normalise(scratch, proof_term(forest, scratch, proof));
    const bool is_new = term_set_add(&listing->terms, forest->store->arena, scratch, term);
    arena_release(scratch, mark);
    return is_new;
}

static bool is_worth_listing(Forest *forest, Listing *listing, const Proof *proof) {
    if (!listing->merges || listing->proofs.count == 0)
        return true;
    /* The first proof's term is needed only now that it has a rival. */
    if (listing->terms.table.count == 0)
        has_new_term(forest, listing, listing->proofs.items[0]);
    return has_new_term(forest, listing, proof);
}

static const Proof *list_further(Forest *forest, Node *node, size_t n) {
    Arena *const arena = forest->store->arena;
    Annotations *const annotations = annotations_of(arena, node);
    const bool merges = forest->merging != NULL;
    if (!annotations->listing || annotations->listing->merges != merges) {
        annotations->listing = NEW(arena, Listing);
        annotations->listing->merges = merges;
    }
    Listing *const listing = annotations->listing;
    while (n >= listing->proofs.count) {
        budget_enter(arena->budget);
        if (!(forest->flat.regrets ? advance_by_regret(forest, node, listing)
                                   : advance(forest, node, listing)))
            return NULL;
        const Proof *const proof = assemble(forest, node, &listing->last);
        if (is_worth_listing(forest, listing, proof))
            PUSH(arena, listing->proofs, proof);
    }
    return listing->proofs.items[n];
}

const Proof *node_proof(Forest *forest, Node *node, size_t n) {
    const Listing *const listing = node->annotations ? node->annotations->listing : NULL;
    return listing && n < listing->proofs.count && listing->merges == (forest->merging != NULL)
               ? listing->proofs.items[n]
               : list_further(forest, node, n);
}
