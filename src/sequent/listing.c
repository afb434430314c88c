/* Drawing proofs from the forest. Each node keeps those that it has given, so a proof costs little
 * more than the part in which it differs from the last. */
#include "sequent/extract.h"
#include "term/term_set.h"

/* Merging normalises every subproof, which pays only when most proofs repeat a reading. */
enum { REPEATS_TOLERATED = 16 };

typedef struct Listing {
    VECTOR(const Proof *) proofs;
    uint32_t edge;
    bool has_begun_edge, merges;
    size_t positions[MOST_PREMISES];
    TermSet terms;
} Listing;

/* Steps to the next combination of the premises' proofs, the last premise fastest. */
static bool advance(Forest *forest, const Node *node, Listing *listing) {
    if (listing->has_begun_edge) {
        const Edge *const edge = &node->edges[listing->edge];
        for (uint32_t n = edge->wiring->premise_count; n-- > 0;) {
            if (node_proof(forest, edge->premises[n], ++listing->positions[n]))
                return true;
            listing->positions[n] = 0;
        }
        listing->edge++;
    }
    listing->has_begun_edge = listing->edge < node->edge_count;
    return listing->has_begun_edge;
}

static const Proof *assemble(Forest *forest, const Node *node, const Listing *listing) {
    const Edge *const edge = &node->edges[listing->edge];
    const uint32_t count = edge->wiring->premise_count;
    Proof *const proof =
        arena_allocate(forest->store->arena, sizeof(Proof) + count * sizeof(Proof *));
    proof->node = node;
    proof->edge = edge;
    for (uint32_t n = 0; n < count; n++)
        proof->premises[n] = node_proof(forest, edge->premises[n], listing->positions[n]);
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

const Proof *node_proof(Forest *forest, Node *node, size_t n) {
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
        if (!advance(forest, node, listing))
            return NULL;
        const Proof *const proof = assemble(forest, node, listing);
        if (is_worth_listing(forest, listing, proof))
            PUSH(arena, listing->proofs, proof);
    }
    return listing->proofs.items[n];
}

const Term *forest_next(Forest *forest, Arena *scratch) {
    if (forest->without_edges)
        forest_restore_edges(forest);
    forest->current = forest->root ? node_proof(forest, forest->root, forest->listed++) : NULL;
    if (!forest->current && forest->paused) {
        forest_resume(forest, false);
        return forest_next(forest, scratch);
    }
    return forest->current ? proof_term(forest, scratch, forest->current) : NULL;
}

void forest_note_repeat(Forest *forest) {
    if (forest->relisted > 0) {
        forest->relisted--;
        return;
    }
    if (forest->merging || forest->terms_name_entries ||
        3 * ++forest->repeats < 2 * forest->listed + REPEATS_TOLERATED)
        return;
    forest->merging = arena_child(forest->store->arena);
    forest->listed = 0;
}

void proof_choices(const Forest *forest, const Proof *proof, uint32_t *choices) {
    budget_enter(forest->store->arena->budget);
    const uint32_t index = proof->edge->wiring->inference.assignment;
    const Assignment *const assignment =
        index == NO_INDEX ? NULL : &forest->problem->assignments[index];
    for (uint32_t s = 0; assignment && s < assignment->span_count; s++)
        for (uint32_t word = assignment->spans[s].from; word < assignment->spans[s].to; word++)
            choices[word] = index;
    for (uint32_t n = 0; n < proof->edge->wiring->premise_count; n++)
        proof_choices(forest, proof->premises[n], choices);
}
