/* The packed forest: a node for each sequent, an edge for each inference that proves it. */
#ifndef SEQUENT_FOREST_H
#define SEQUENT_FOREST_H

#include "logic/scheme.h"
#include "sequent/flat/flatten.h"
#include "sequent/prover.h"
#include "sequent/state.h"

enum { MOST_PREMISES = MOST_SCHEME_ARGUMENTS, VARIANT_POSITIVE_IDENTITY = 1 };

typedef enum {
    MOVE_IDENTITY,
    MOVE_FOCUS,
    MOVE_LEFT,
    MOVE_RIGHT,
    MOVE_PLACE,     /* !P */
    MOVE_CONTRACT,  /* !C */
    MOVE_ELIMINATE, /* Emms's elimination of a category variable */
    MOVE_SKIP,      /* these two are rules of a lowered search alone */
    MOVE_REFEATURE,
    MOVE_CHOOSE /* an entry fixed before the search, or a unit kept; no part of the derivation */
} Move;

/* Which of the two pairs of brackets that !C takes are in its conclusion, and not inferred. */
typedef enum { DOUBLED_BY_BOTH, DOUBLED_BY_INNER, DOUBLED_BY_OUTER, DOUBLED_BY_NEITHER } Doubling;

/* A rule, and what it acts on. */
typedef struct {
    const Type *type;
    union {
        const Type *instance;   /* for a category variable */
        const Feature *settled; /* for −R: values of its slots that the negation calls for */
    };
    Move move;
    uint32_t variant;    /* as in Rule; for an elimination, the arguments to lift over */
    uint32_t hypothesis; /* the principal type, counted among the conclusion's; or NO_INDEX */
    uint32_t assignment; /* or the entry that this rule chooses; or NO_INDEX */
    /* For an elimination: the tokens that its premises share, on either side. */
    uint16_t context_left, context_right;
    bool has_result;    /* of an elimination: its last premise goes on like that of a left rule */
    uint8_t kept_goals; /* a bit for each premise whose goal is the conclusion's */
    bool is_focused;
    union {
        bool infers_domain; /* of ⟨⟩R and []⁻¹L */
        uint8_t doubling;   /* of !C */
    };
} Inference;

/* All that an edge holds besides its premises. Many edges share one. */
typedef struct {
    Inference inference;
    uint32_t premise_count, source_count;
    uint16_t sources[]; /* of each hypothesis of each premise in turn */
} Wiring;

/* Whether several premises contain the same words, and must agree on their entries. */
static inline bool inference_shares_context(const Inference *inference, uint32_t premise_count) {
    return premise_count > 1 &&
           type_is(inference->type, ADDITIVES | KIND(TYPE_DIFFERENCE) | TYPE_QUANTIFIERS);
}

static inline bool shares_context(const Wiring *wiring) {
    return inference_shares_context(&wiring->inference, wiring->premise_count);
}

/* Whether it is ⊓R or ⊔L. */
static inline bool pairs_terms(const Wiring *wiring) {
    return wiring->premise_count == 2 && branches_share_term(wiring->inference.type->kind);
}

/* As when (N\N)/(N\N) is given λx.x, or an infix has only its own place to modify. Among proofs of
 * equal weight, those that do so come last: it costs the least that anything can. */
static inline bool has_empty_argument(const Inference *inference, const State *first_premise) {
    if (inference->move != MOVE_LEFT || !type_is(inference->type, IMPLICATIONS))
        return false;
    const Type *const goal = first_premise->goal;
    const bool lacks_nothing = goal->kind == TYPE_UP && goal->right->kind == TYPE_I;
    return first_premise->length + first_premise->floats == lacks_nothing && goal->kind != TYPE_I;
}

static inline bool is_unit_axiom(const Inference *inference) {
    return inference->move == MOVE_IDENTITY && type_is(inference->type, UNITS);
}

typedef struct Node Node;

typedef struct {
    const Wiring *wiring;
    Node **premises;
} Edge;

typedef VECTOR(Edge) Edges;

struct Node {
    State state;
    const Edge *edges;
    union {
        uint32_t edge_count;
        uint32_t first_infix; /* in a lowered search that keeps no edges */
    };
    uint16_t hypothesis_count;
    bool is_constrained; /* some of its proofs may fail the tests of constraints.c */
    uint8_t round;       /* 0 if it has all its proofs; else the round that it was hurried in */
    struct Annotations *annotations;
    /* Regrets: no proof of the node has less than the first, and no proof that it lacks for its
     * cost has less than the second. The first is infinite if it lacks them all. */
    Cost cheapest, missing;
};

static inline Node *node_with_edges(Arena *arena, const Node *original, const Edges *edges) {
    Node *const node = NEW(arena, Node);
    node->state = original->state;
    node->hypothesis_count = original->hypothesis_count;
    node->edges = edges->items;
    node->edge_count = (uint32_t)edges->count;
    return node;
}

/* The sources of the n-th premise's hypotheses. */
static inline const uint16_t *premise_sources(const Edge *edge, uint32_t n) {
    const uint16_t *sources = edge->wiring->sources;
    for (uint32_t i = 0; i < n; i++)
        sources += edge->premises[i]->hypothesis_count;
    return sources;
}

/* What later passes remember of a node. */
typedef struct Annotations {
    Natural count;
    struct Listing *listing;
    struct Answers *answers[2];
    struct Scopings *scopings;
    bool is_visited;
} Annotations;

static inline Annotations *annotations_of(Arena *arena, Node *node) {
    if (!node->annotations)
        node->annotations = NEW(arena, Annotations);
    return node->annotations;
}

typedef struct Proof {
    const Node *node;
    const Edge *edge;
    Cost regret;
    const struct Proof *premises[];
} Proof;

struct Forest {
    Store *store;
    Flat flat;
    const Problem *problem; /* the flat one */
    const struct Words *words;
    struct Search *search;
    Node *root; /* of the last round; NULL if it has no proof */
    bool has_proof;
    bool is_paused;       /* the last round was hurried */
    bool lacks_edges;     /* the proofs have only been counted */
    const Natural *count; /* if it was not found in the nodes */
    const char *bound, *caveat;
    bool terms_name_entries; /* then subproofs with one meaning are not interchangeable */
    struct Ranking *ranking; /* NULL unless proofs come in order of their regrets */

    const Proof *current;
    size_t listed, repeats;
    size_t relisted; /* repeats to come that are only due to a new round */
    Arena *merging;  /* scratch memory, once subproofs are merged */
};

Natural node_count(Arena *arena, Node *node);
/* The n-th proof of a node, or NULL. They come by regret, and then in the order of the edges. */
const Proof *node_proof(Forest *forest, Node *node, size_t n);

#endif
