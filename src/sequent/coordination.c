/* An analysis of the shared words is the set of links between them: which of them supplies what
 * another asks for. A conjunct's own words may stand in the way of a link, so two analyses agree if
 * one holds all the links of the other. */
#include "sequent/coordination.h"

/* What a type is a part of: a shared word by its position, a shared hypothesis, the goal of the
 * coordination, or the conjunct. */
typedef uint16_t Owner;
enum {
    FIRST_HYPOTHESIS_OWNER = MOST_WORDS,
    OWNER_GOAL = FIRST_HYPOTHESIS_OWNER + SOURCE_NUMBER + 1,
    OWNER_CONJUNCT
};

typedef struct {
    Node *node;
    Span conjunct; /* its words */
    Owner goal;
    const Owner *hypotheses;
} Owned;

typedef struct {
    const uint32_t *items; /* ascending; each is a pair of Owners */
    uint32_t count;
} Links;

/* The proofs of a node that have these links. */
typedef struct {
    TableLink link;
    Links links;
    Edges edges;
    Node *node;
} Analysis;

typedef struct {
    TableLink link;
    Owned owned;
    VECTOR(Analysis *) list;
    Table by_links;
} Analyses;

static Links union_of(Arena *arena, Links a, Links b) {
    if (a.count == 0 || b.count == 0)
        return a.count ? a : b;
    uint32_t *const items = RAW_ARRAY(arena, uint32_t, a.count + b.count);
    uint32_t count = 0;
    for (uint32_t i = 0, j = 0; i < a.count || j < b.count; count++) {
        items[count] =
            j == b.count || (i < a.count && a.items[i] < b.items[j]) ? a.items[i] : b.items[j];
        i += i < a.count && a.items[i] == items[count];
        j += j < b.count && b.items[j] == items[count];
    }
    return (Links){items, count};
}

static bool includes(Links whole, Links part) {
    uint32_t found = 0;
    for (uint32_t i = 0; i < whole.count && found < part.count; i++)
        found += whole.items[i] == part.items[found];
    return found == part.count;
}

static Analysis *analysis_with(Arena *arena, Analyses *analyses, Links links) {
    uint64_t hash = 0;
    for (uint32_t i = 0; i < links.count; i++)
        hash = hash_mix(hash, links.items[i]);
    for (TableLink *link = table_first(&analyses->by_links, hash); link; link = table_next(link))
        if (((Analysis *)link)->links.count == links.count &&
            includes(((Analysis *)link)->links, links))
            return (Analysis *)link;
    Analysis *const analysis = NEW(arena, Analysis);
    analysis->links = (Links){COPY_ARRAY(arena, uint32_t, links.items, links.count), links.count};
    table_add(&analyses->by_links, arena, &analysis->link, hash);
    PUSH(arena, analyses->list, analysis);
    return analysis;
}

static Owner word_owner(const Owned *owned, uint32_t word) {
    return word >= owned->conjunct.from && word < owned->conjunct.to ? OWNER_CONJUNCT : (Owner)word;
}

typedef struct {
    bool has_own, has_shared;
} Mixture;

static Mixture mixture_of(const Owned *owned, const Token *token) {
    if (token->kind == ITEM_TYPE) {
        const bool is_own = owned->hypotheses[token->source] == OWNER_CONJUNCT;
        return (Mixture){is_own, !is_own};
    }
    const Span own = owned->conjunct;
    return token->kind != ITEM_WORD ? (Mixture){false, false}
                                    : (Mixture){token->from < own.to && own.from < token->to,
                                                token->from < own.from || own.to < token->to};
}

static bool has_shared(const Owned *owned) {
    for (uint32_t i = 0; i < owned->node->state.length; i++)
        if (mixture_of(owned, &owned->node->state.tokens[i]).has_shared)
            return true;
    return false;
}

static bool is_conjunct(const Edge *edge, uint32_t n) {
    return edge->wiring->inference.kept_goals >> n & 1;
}

static bool is_in_conjunct(const Edge *edge, uint32_t n, uint32_t at) {
    const Inference *const inference = &edge->wiring->inference;
    const State *const state = &edge->premises[n]->state;
    return at >= inference->context_left && at + inference->context_right < state->length;
}

/* Whether the n-th conjunct of an inner coordination lies on its coordinator's side of the outer
 * conjunct's edge. If not, it is repeated, or shares words that its fellow does not. */
static bool keeps_to_side(const Edge *edge, uint32_t n, const Owned *premise, Owner coordinator) {
    for (uint32_t at = 0; at < premise->node->state.length; at++) {
        const Mixture mixture = mixture_of(premise, &premise->node->state.tokens[at]);
        if (is_in_conjunct(edge, n, at) &&
            (coordinator == OWNER_CONJUNCT ? mixture.has_shared : mixture.has_own))
            return false;
    }
    return true;
}

static Owner principal_owner(const Problem *problem, const Owned *owned,
                             const Inference *inference) {
    if (inference->assignment != NO_INDEX)
        return word_owner(owned, problem->assignments[inference->assignment].spans[0].from);
    return inference->hypothesis != NO_INDEX ? owned->hypotheses[inference->hypothesis]
                                             : owned->goal;
}

/* An elimination stands for rules by which the principal type supplies the goal, and asks anew. */
static bool supplies_goal(const Inference *inference) {
    return inference->move == MOVE_IDENTITY ||
           (inference->move == MOVE_ELIMINATE && !inference->has_result);
}

static Owned owned_premise(Arena *arena, const Owned *conclusion, const Edge *edge, uint32_t n,
                           Owner principal) {
    const Inference *const inference = &edge->wiring->inference;
    const uint16_t *const sources = premise_sources(edge, n);
    Owner *const hypotheses = RAW_ARRAY(arena, Owner, edge->premises[n]->hypothesis_count);
    for (uint32_t i = 0; i < edge->premises[n]->hypothesis_count; i++)
        hypotheses[i] = sources[i] & SOURCE_NEW
                            ? principal
                            : conclusion->hypotheses[sources[i] & SOURCE_NUMBER];
    const bool keeps_goal = (inference->kept_goals >> n & 1) && !supplies_goal(inference);
    return (Owned){edge->premises[n], conclusion->conjunct,
                   keeps_goal ? conclusion->goal : principal, hypotheses};
}

/* An edge with an analysis chosen for each premise. */
typedef struct {
    Search *search;
    const Edge *edge;
    const Analyses *offered[MOST_PREMISES];
    const Analysis *chosen[MOST_PREMISES];
} Choice;

static Edge chosen_edge(const Choice *choice) {
    const Wiring *const wiring = choice->edge->wiring;
    const Edge edge = {wiring, RAW_ARRAY(choice->search->arena, Node *, wiring->premise_count)};
    for (uint32_t n = 0; n < wiring->premise_count; n++)
        edge.premises[n] = choice->offered[n] ? choice->chosen[n]->node : choice->edge->premises[n];
    return edge;
}

static void sort_by_links(Choice *choice, uint32_t n, Links links, Analyses *analyses) {
    Arena *const arena = choice->search->arena, *const scratch = choice->search->scratch;
    budget_tick(arena->budget);
    if (n == choice->edge->wiring->premise_count || n == MOST_PREMISES) {
        Analysis *const analysis = analysis_with(arena, analyses, links);
        PUSH(arena, analysis->edges, chosen_edge(choice));
        return;
    }
    for (size_t i = 0; i < choice->offered[n]->list.count; i++) {
        const ArenaMark mark = arena_mark(scratch);
        choice->chosen[n] = choice->offered[n]->list.items[i];
        sort_by_links(choice, n + 1, union_of(scratch, links, choice->chosen[n]->links), analyses);
        arena_release(scratch, mark);
    }
}

static const Analyses *analyses_of(Sharing *sharing, const Owned *owned);

static void analyse_edge(Sharing *sharing, const Edge *edge, Analyses *analyses) {
    Search *const search = sharing->search;
    const Inference *const inference = &edge->wiring->inference;
    const Owner goal = analyses->owned.goal;
    const Owner principal = principal_owner(search->problem, &analyses->owned, inference);
    Choice choice = {.search = search, .edge = edge};
    for (uint32_t n = 0; n < edge->wiring->premise_count; n++) {
        const Owned premise = owned_premise(search->scratch, &analyses->owned, edge, n, principal);
        if (is_coordination(search->problem, inference) && is_conjunct(edge, n) &&
            !keeps_to_side(edge, n, &premise, principal))
            return;
        choice.offered[n] = analyses_of(sharing, &premise);
    }
    const uint32_t link = (uint32_t)goal << 16 | principal;
    const bool is_linked = supplies_goal(inference) && goal != principal &&
                           goal != OWNER_CONJUNCT && principal != OWNER_CONJUNCT;
    sort_by_links(&choice, 0, (Links){&link, is_linked}, analyses);
}

static bool same_owned(const Owned *a, const Owned *b) {
    bool same = a->node == b->node && a->goal == b->goal && a->conjunct.from == b->conjunct.from &&
                a->conjunct.to == b->conjunct.to;
    for (uint32_t i = 0; same && i < a->node->hypothesis_count; i++)
        same = a->hypotheses[i] == b->hypotheses[i];
    return same;
}

static uint64_t hash_owned(const Owned *owned) {
    uint64_t hash = hash_mix((uintptr_t)owned->node, (uint64_t)owned->conjunct.from << 32 |
                                                         owned->conjunct.to << 16 | owned->goal);
    for (uint32_t i = 0; i < owned->node->hypothesis_count; i++)
        hash = hash_mix(hash, owned->hypotheses[i]);
    return hash;
}

static const Analyses *analyses_of(Sharing *sharing, const Owned *owned) {
    Arena *const arena = sharing->search->arena, *const scratch = sharing->search->scratch;
    Node *const node = owned->node;
    budget_enter(arena->budget);
    const uint64_t hash = hash_owned(owned);
    for (TableLink *link = table_first(&sharing->analyses, hash); link; link = table_next(link))
        if (same_owned(&((Analyses *)link)->owned, owned))
            return (Analyses *)link;
    Analyses *const analyses = NEW(arena, Analyses);
    analyses->owned = *owned;
    analyses->owned.hypotheses =
        COPY_ARRAY(arena, Owner, owned->hypotheses, node->hypothesis_count);
    table_add(&sharing->analyses, arena, &analyses->link, hash);
    if (!has_shared(owned)) {
        analysis_with(arena, analyses, (Links){0})->node = node;
        return analyses;
    }
    const ArenaMark mark = arena_mark(scratch);
    for (uint32_t i = 0; i < node->edge_count; i++)
        analyse_edge(sharing, &node->edges[i], analyses);
    arena_release(scratch, mark);
    for (size_t i = 0; i < analyses->list.count; i++)
        analyses->list.items[i]->node =
            node_with_edges(arena, node, &analyses->list.items[i]->edges);
    return analyses;
}

static Owned owned_conjunct(Arena *arena, const Edge *edge, uint32_t n) {
    Node *const node = edge->premises[n];
    const uint16_t *const sources = premise_sources(edge, n);
    Owner *const hypotheses = RAW_ARRAY(arena, Owner, node->hypothesis_count);
    Span words = {0, 0};
    for (uint32_t at = 0; at < node->state.length; at++) {
        const Token *const token = &node->state.tokens[at];
        const bool is_own = is_in_conjunct(edge, n, at);
        if (token->kind == ITEM_TYPE)
            hypotheses[token->source] =
                is_own ? OWNER_CONJUNCT : (Owner)(FIRST_HYPOTHESIS_OWNER + sources[token->source]);
        else if (token->kind == ITEM_WORD && is_own)
            words = (Span){words.to ? words.from : token->from, token->to};
    }
    return (Owned){node, words, OWNER_GOAL, hypotheses};
}

static bool agrees_with_earlier(const Choice *choice, uint32_t n) {
    const Links links = choice->chosen[n]->links;
    for (uint32_t i = 0; i < n; i++)
        if (choice->offered[i] && !includes(links, choice->chosen[i]->links) &&
            !includes(choice->chosen[i]->links, links))
            return false;
    return true;
}

static void choose_agreeing(Choice *choice, uint32_t n, Edges *edges) {
    if (n == choice->edge->wiring->premise_count || n == MOST_PREMISES) {
        PUSH(choice->search->arena, *edges, chosen_edge(choice));
        return;
    }
    if (!choice->offered[n]) {
        choose_agreeing(choice, n + 1, edges);
        return;
    }
    for (size_t i = 0; i < choice->offered[n]->list.count; i++) {
        budget_tick(choice->search->arena->budget);
        choice->chosen[n] = choice->offered[n]->list.items[i];
        if (agrees_with_earlier(choice, n))
            choose_agreeing(choice, n + 1, edges);
    }
}

void add_parallel_edges(Sharing *sharing, const Edge *edge, Edges *edges) {
    Choice choice = {.search = sharing->search, .edge = edge};
    for (uint32_t n = 0; n < edge->wiring->premise_count; n++) {
        if (is_conjunct(edge, n)) {
            const Owned conjunct = owned_conjunct(sharing->search->scratch, edge, n);
            choice.offered[n] = analyses_of(sharing, &conjunct);
        }
    }
    choose_agreeing(&choice, 0, edges);
}
