/* !C. It needs only its type and its domain to be in one zone, so focusing settles it as soon as
 * they are: a type is STOUP_FRESH until it has been offered the domains from left to right, and
 * MARK_CONTRACTED is on the last that it took. Domains that are wholly inferred wait for sharing.c.
 */
#include "sequent/canonical.h"
#include "sequent/inferred/edges.h"
#include "sequent/stoup/stoup.h"

enum { MOST_CONTRACTIONS = 3 };

static const char contraction_bound[] =
    "a type under ! has brackets of its own, so copies of it may have no end; no more than 3 were "
    "made on the way to an axiom";

/* Its copies bring in more domains, or under inference, more rules that infer them. */
static bool is_prolific(const Search *search, const Type *type) {
    return search->infers_brackets
               ? (type->same | type->opposite) & BRACKET_MODALITIES
               : (type->same & KIND(TYPE_BRACKET)) || (type->opposite & KIND(TYPE_ANTIBRACKET));
}

bool admit_copy(Search *search, const Type *type, State *premise) {
    if (!is_prolific(search, type) || premise->contractions++ < MOST_CONTRACTIONS)
        return true;
    note_bound(search, contraction_bound);
    return false;
}

/* A sequent with `outer` replaced by `open`, the copy, `inner` and a closing bracket. */
static bool put_copy(Search *search, const State *state, uint32_t host, Slice outer, Slice inner,
                     Token open, State *premise) {
    const Token copy = copy_for_domain(state->tokens[host]);
    *premise = state_draft_main(search->scratch, state, 5);
    if (!admit_copy(search, copy.type, premise))
        return false;
    put_before(premise, state, outer.from);
    put_token(premise, placed(search, open, PLACE_PINNED));
    put_token(premise, copy);
    put_slice(premise, state, inner);
    put_token(premise, (Token){.kind = ITEM_CLOSE_BRACKET, .place = open.place & PLACE_INFERRED});
    put_after(premise, state, outer.to);
    return true;
}

bool open_domain(Search *search, const State *state, uint32_t host, Slice domain, State *opened) {
    const Token open = {.kind = ITEM_OPEN_BRACKET, .place = PLACE_INFERRED};
    if (!has_room_for_domain(search, state, host)) {
        if (search->copies_use_up_domains)
            note_bound(search, contraction_bound);
        return false;
    }
    return put_copy(search, state, host, domain, domain, open, opened);
}

static void visit_domains_from(const State *state, Cut from, Cut to, const DomainVisitor *visitor) {
    do
        if (may_be_domain(state, (Slice){from, to}))
            visitor->visit(visitor, (Slice){from, to});
    while (cut_forward(state, &to));
}

void visit_domains(const State *state, uint32_t zone, const DomainVisitor *visitor) {
    Cut from = cut_before(after_stoup(state, zone));
    do
        visit_domains_from(state, from, from, visitor);
    while (cut_advance_in_zone(state, &from));
}

void visit_domains_around(const State *state, uint32_t at, const DomainVisitor *visitor) {
    do {
        Slice item = item_at(state, at);
        do
            visit_domains_from(state, item.from, item.to, visitor);
        while (cut_backward(state, &item.from));
        at = enclosing_item(state, at);
    } while (at != NO_INDEX && state->tokens[at].kind != ITEM_OPEN_BRACKET);
}

bool has_typed_bracket(const State *state, Slice slice) {
    for (uint32_t i = slice.from.index; i < slice.to.index; i++)
        if (state->tokens[i].kind == ITEM_OPEN_BRACKET && state->tokens[i].place == 0)
            return true;
    return false;
}

static bool holds_type(const State *state, Slice slice) {
    for (uint32_t i = slice.from.index; i < slice.to.index + (slice.to.word != 0); i++)
        if (state->tokens[i].kind == ITEM_TYPE || state->tokens[i].kind == ITEM_WORD)
            return true;
    return false;
}

static Slice inside_of(const State *state, uint32_t open) {
    return (Slice){cut_before(open + 1), cut_before(item_end(state, open) - 1)};
}

static bool is_doubled(const State *state, uint32_t open) {
    return state->tokens[open + 1].kind == ITEM_OPEN_BRACKET &&
           item_end(state, open + 1) + 1 == item_end(state, open) &&
           holds_type(state, inside_of(state, open));
}

typedef struct {
    DomainVisitor visitor;
    Step step;
    Cut first;      /* no domain begins before it */
    bool takes_any; /* and not only those that sharing.c leaves out */
    bool marks_last;
} Contractor;

static void conclude_contraction(const Contractor *self, Doubling doubling, Slice outer,
                                 State *premise) {
    Step step = self->step;
    step.inference.doubling = (uint8_t)doubling;
    forget_groups(premise);
    for (uint32_t i = 0; i < premise->length; i++)
        if (premise->tokens[i].kind == ITEM_OPEN_BRACKET)
            premise->tokens[i].marks = 0;
    if (self->marks_last)
        premise->tokens[outer.from.index + (outer.from.word != 0)].marks = MARK_CONTRACTED;
    attempt_as_given(&step, premise, 1);
}

static void contract_inferred(const DomainVisitor *visitor, Slice domain) {
    const Contractor *const self = (const Contractor *)visitor;
    const State *const state = self->step.state;
    Search *const search = self->step.search;
    const ArenaMark mark = arena_mark(search->scratch);
    State premise;
    if (!cut_precedes(domain.from, self->first) && holds_type(state, domain) &&
        (self->takes_any || has_typed_bracket(state, domain)) &&
        open_domain(search, state, self->step.at, domain, &premise))
        conclude_contraction(self, DOUBLED_BY_NEITHER, domain, &premise);
    arena_release(search->scratch, mark);
}

static void contract_domain(const Contractor *self, uint32_t open, Doubling doubling) {
    const State *const state = self->step.state;
    const Slice outer = item_at(state, open),
                inner = inside_of(state, open + (doubling == DOUBLED_BY_BOTH));
    if (doubling == DOUBLED_BY_BOTH && (state->tokens[open + 1].place & PLACE_INFERRED))
        doubling = DOUBLED_BY_OUTER;
    State premise;
    if (put_copy(self->step.search, state, self->step.at, outer, inner, state->tokens[open],
                 &premise))
        conclude_contraction(self, doubling, outer, &premise);
}

/* An inferred pair inside a typed one is the same as one outside it. */
static void contract_at_bracket(const Contractor *self, uint32_t open) {
    const State *const state = self->step.state;
    if (is_doubled(state, open))
        contract_domain(self, open, DOUBLED_BY_BOTH);
    if (!self->step.search->infers_brackets || !holds_type(state, inside_of(state, open)))
        return;
    if (may_be_domain(state, item_at(state, open)))
        contract_domain(self, open, DOUBLED_BY_INNER);
    else if (!is_in_stoup(&state->tokens[open + 1]) && may_be_domain(state, inside_of(state, open)))
        contract_domain(self, open, DOUBLED_BY_OUTER);
}

/* Ξ(ζ, A; Γ1, [[ζ'; Γ2]], Γ3) from Ξ(ζ, A; Γ1, [ζ', A; Γ2], Γ3). */
static void contract(const Step *base, const State *state, uint32_t host, bool is_ordered) {
    Contractor self = {
        {contract_inferred}, *base, cut_before(0), !has_ghosts(base->search), is_ordered};
    self.step.state = state;
    self.step.at = host;
    self.step.inference = (Inference){.type = state->tokens[host].type,
                                      .move = MOVE_CONTRACT,
                                      .hypothesis = state->tokens[host].source,
                                      .assignment = NO_INDEX,
                                      .kept_goals = 1};
    for (uint32_t i = 0; i < state->length; i++)
        if (state->tokens[i].kind == ITEM_OPEN_BRACKET &&
            (state->tokens[i].marks & MARK_CONTRACTED))
            self.first = cut_before(i + 1);
    const Cut start = cut_before(after_stoup(state, host));
    for (Cut cut = start; cut.index < state->length;) {
        if (state->tokens[cut.index].kind == ITEM_OPEN_BRACKET && !cut_precedes(cut, self.first))
            contract_at_bracket(&self, cut.index);
        if (!cut_advance_in_zone(state, &cut))
            break;
    }
    if (base->search->infers_brackets && (self.takes_any || has_typed_bracket(state, whole(state))))
        visit_domains(state, host, &self.visitor);
}

void contract_freely(const Step *base) {
    const State *const state = base->state;
    for (uint32_t i = 0; i < state->length; i++)
        if (is_in_stoup(&state->tokens[i]) && !is_ghost(&state->tokens[i]))
            contract(base, state, i, false);
}

State contract_fresh_types(const Step *base) {
    State state = *base->state;
    for (uint32_t host = 0; host < state.length; host++) {
        if (state.tokens[host].place != (PLACE_IN_STOUP | STOUP_FRESH))
            continue;
        contract(base, &state, host, true);
        state.tokens = COPY_ARRAY(base->search->scratch, Token, state.tokens, state.length);
        state.tokens[host].place = PLACE_IN_STOUP;
        for (uint32_t i = 0; i < state.length; i++)
            if (state.tokens[i].kind == ITEM_OPEN_BRACKET)
                state.tokens[i].marks = 0;
    }
    return state;
}

static uint32_t doubled_domains(const State *state) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < state->length; i++)
        count += state->tokens[i].kind == ITEM_OPEN_BRACKET && is_doubled(state, i);
    return count;
}

void refresh_stoups(const Step *step, State *premise) {
    if (doubled_domains(premise) <= doubled_domains(step->state))
        return;
    for (Token *token = premise->tokens; token < premise->tokens + premise->length; token++)
        if (token->place == PLACE_IN_STOUP)
            token->place = PLACE_IN_STOUP | STOUP_FRESH;
}
