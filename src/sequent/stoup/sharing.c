/* Parting a stoup between two premises.
 *
 * Where brackets are inferred, any stretch of words may be a doubled domain with a copy in it, and
 * to try them all before the stoup is parted would be to try the bracketings. So !C waits until its
 * copy is needed. A premise that does not get a type, or has placed it, may have its ghost. That
 * cannot be placed, but must be copied into at least one inferred domain. A derivation has those
 * !Cs where they belong.
 */
#include "sequent/canonical.h"
#include "sequent/inferred/edges.h"
#include "sequent/stoup/stoup.h"

#include <limits.h>

#define UNSPLITTING (KIND(TYPE_ATOM) | FEATURE_QUANTIFIERS | BOXES | CONJUNCTIONS)

typedef enum { HAS_NOTHING, HAS_GHOST, HAS_TYPE } Share;

typedef struct {
    Share kept, taken;
} Shares;

typedef struct {
    const Step *step;
    const State *giver, *taker;
    uint32_t giver_number, at;
    uint32_t from, to; /* the stoup's tokens */
    bool must_give;    /* its domain was inferred for this */
    Shares *shares;
} Parting;

static void put_share(State *premise, Token token, Share share) {
    if (share != HAS_NOTHING)
        put_token(premise,
                  share == HAS_GHOST ? with_place(token, PLACE_IN_STOUP | STOUP_GHOST) : token);
}

static void attempt_parting(const Parting *self) {
    Search *const search = self->step->search;
    const ArenaMark mark = arena_mark(search->scratch);
    State premises[2];
    State *const giver = &premises[self->giver_number], *const taker =
                                                            &premises[!self->giver_number];
    *giver = state_draft_main(search->scratch, self->giver, 0);
    *taker = state_draft_main(search->scratch, self->taker, self->to - self->from);
    taker->contractions = giver->contractions;
    put_before(giver, self->giver, cut_before(self->from));
    for (uint32_t i = self->from; i < self->to; i++) {
        put_share(giver, self->giver->tokens[i], self->shares[i - self->from].kept);
        put_share(taker, self->giver->tokens[i], self->shares[i - self->from].taken);
    }
    const bool gives = taker->length > 0;
    const uint32_t at = self->at + giver->length - self->to;
    put_after(giver, self->giver, cut_before(self->to));
    put_slice(taker, self->taker, whole(self->taker));
    if (gives && self->at != NO_INDEX)
        giver->tokens[at] = placed(search, giver->tokens[at], PLACE_PINNED);
    if (gives || !self->must_give)
        attempt(self->step, premises, 2);
    arena_release(search->scratch, mark);
}

static bool may_have_ghost(const Search *search, const State *premise, const Type *type) {
    return has_ghosts(search) &&
           (words_may_vanish(search) ||
            !(place_of_slice(premise, string_of(premise)) & PLACE_WORDLESS)) &&
           (may_infer_brackets(&search->words, premise) ||
            ((type->same | type->opposite) & BRACKET_MODALITIES));
}

static void part_from(const Parting *self, uint32_t index) {
    if (index == self->to) {
        attempt_parting(self);
        return;
    }
    const Search *const search = self->step->search;
    budget_enter(search->arena->budget);
    const Token *const token = &self->giver->tokens[index];
    const Share all = is_ghost(token) ? HAS_GHOST : HAS_TYPE;
    const bool giver_may = may_have_ghost(search, self->giver, token->type),
               taker_may = may_have_ghost(search, self->taker, token->type);
    const Shares ways[] = {
        {all, HAS_NOTHING}, {HAS_NOTHING, all}, {all, HAS_GHOST}, {HAS_GHOST, all}};
    for (size_t i = 0; i < COUNT_OF(ways) - (all == HAS_GHOST); i++) {
        if ((ways[i].kept == HAS_GHOST && !giver_may) || (ways[i].taken == HAS_GHOST && !taker_may))
            continue;
        self->shares[index - self->from] = ways[i];
        part_from(self, index + 1);
    }
}

static void part(Parting self) {
    self.from = self.at == NO_INDEX ? 0 : zone_of(self.giver, self.at);
    self.to = after_stoup(self.giver, self.from);
    self.shares = RAW_ARRAY(self.step->search->scratch, Shares, self.to - self.from);
    part_from(&self, self.from);
}

/* Infers doubled domains, one within another, around a token of a premise. */
typedef struct Opener {
    DomainVisitor visitor;
    const Step *step;
    const State *state;
    uint32_t at, host;
    unsigned depth_left;
    const Parting *parting; /* or NULL, if the innermost copy is the token itself */
} Opener;

static State without_token(Arena *arena, const State *state, uint32_t index) {
    State rest = state_draft_main(arena, state, 0);
    put_before(&rest, state, cut_before(index));
    put_after(&rest, state, cut_before(index + 1));
    return rest;
}

void spend_on_place(const Step *step, const State *state, uint32_t host, uint32_t at) {
    Search *const search = step->search;
    const Token stored = state->tokens[host];
    Token token = placed(search, state->tokens[at], PLACE_OF_HYPOTHESIS | PLACE_PINNED);
    token.source |= stored.source & SOURCE_COPY;
    State premise = without_token(search->scratch, state, host);
    premise.tokens[at - 1] = token;
    attempt(step, &premise, 1);
    if (stored.type->kind == TYPE_ATOM || !may_have_ghost(search, state, stored.type))
        return;
    premise = *state;
    premise.tokens = COPY_ARRAY(search->scratch, Token, state->tokens, state->length);
    premise.tokens[host] = with_place(stored, PLACE_IN_STOUP | STOUP_GHOST);
    premise.tokens[at] = token;
    attempt(step, &premise, 1);
}

static void use_copy(const Opener *self, const State *opened, uint32_t at) {
    if (self->parting) {
        Parting parting = *self->parting;
        parting.giver = opened;
        parting.at = at;
        parting.must_give = true;
        part(parting);
        return;
    }
    spend_on_place(self->step, opened, zone_of(opened, at), at);
}

/* With a type in its stoup, unless the share is nothing; and with no focus. */
static bool is_provable(Search *search, const State *premise, Token token, Share share) {
    State state = state_draft_main(search->scratch, premise, 1);
    put_share(&state, token, share);
    put_slice(&state, premise, whole(premise));
    forget_groups(&state);
    return !is_cut_short(search) && is_admissible(search, &state) && solve(search, &state);
}

/* Domains are many, so they are sought only for a premise that has a use for a copy. A functor is
 * not tried so, since its own argument may be that very premise. */
static bool wants_copy(const Opener *self) {
    Search *const search = self->step->search;
    const Token copy = with_place(self->state->tokens[self->host], PLACE_IN_STOUP | STOUP_FRESH);
    const State *const taker = self->parting->taker;
    if (search->outline && taker->length == 0 && !outline_admits(search->outline, self->state))
        return false;
    return search->options.no_prune || ((copy.type->same | copy.type->opposite) & ~UNSPLITTING) ||
           is_provable(search, taker, copy, HAS_TYPE) ||
           (may_have_ghost(search, taker, copy.type) &&
            is_provable(search, taker, copy, HAS_GHOST));
}

/* What is provable with a domain inferred within it is provable before that. */
static bool may_go_deeper(const Opener *self, const State *opened) {
    Search *const search = self->step->search;
    return search->options.no_prune || !self->parting ||
           is_provable(search, opened, (Token){0}, HAS_NOTHING);
}

/* Whether the counts allow all the copies that it has. More cannot make up for too many. */
static bool has_room_for_copies(const Opener *self, const State *opened) {
    const Search *const search = self->step->search;
    if (!search->prunes_by_counts)
        return true;
    Count sum = search->words.counts_before[0];
    if (self->parting)
        count_add_sequent(&sum, search->words.counts_before, self->parting->taker);
    return counts_cancel(sum, search->words.counts_before, opened);
}

/* A placed copy is in `opened` twice, as it would be one domain deeper. */
static void go_inside(const Opener *self, const State *opened, uint32_t at) {
    const bool has_room = has_room_for_copies(self, opened);
    if (has_room || !self->parting)
        use_copy(self, opened, at);
    Opener inner = *self;
    inner.state = opened;
    inner.at = at;
    inner.host = zone_of(opened, at);
    if (has_room && --inner.depth_left > 0 && may_go_deeper(self, opened))
        visit_domains_around(opened, at, &inner.visitor);
}

static void open_around(const DomainVisitor *visitor, Slice domain) {
    const Opener *const self = (const Opener *)visitor;
    Search *const search = self->step->search;
    budget_enter(search->arena->budget);
    if (is_cut_short(search))
        return;
    const ArenaMark mark = arena_mark(search->scratch);
    State opened;
    if (!has_typed_bracket(self->state, domain) &&
        open_domain(search, self->state, self->host, domain, &opened)) {
        const uint32_t at = self->at + 2 + (domain.from.word != 0);
        go_inside(self, &opened, at);
        if (is_ghost(&opened.tokens[self->host])) {
            const State spent = without_token(search->scratch, &opened, self->host);
            go_inside(self, &spent, at - 1);
        }
    }
    arena_release(search->scratch, mark);
}

/* How many pairs of brackets the focus can get out of. */
static unsigned domains_within_reach(const Step *step, const Type *type) {
    const unsigned spine = spine_from(step, type);
    if (!(spine & (SPINE_TAKES_AROUND | SPINE_ENDS_OPEN)))
        return 0;
    const Type *first = type;
    while (type_is(first, SLASHES | KIND(TYPE_FORALL)))
        first = first->right ? type_result(first) : first->left;
    /* The outer pair of a strong island would be a domain whose copy nothing could use. */
    if (step->is_directed && first->kind == TYPE_ANTIBRACKET &&
        first->left->kind == TYPE_ANTIBRACKET)
        return 0;
    if ((spine & SPINE_ENDS_OPEN) || (type->same & (KIND(TYPE_DOWN) | CONJUNCTIONS)))
        return UINT_MAX;
    unsigned count = 0;
    for (; type->left; type = type->right ? type_result(type) : type->left)
        count += type->kind == TYPE_ANTIBRACKET;
    return count;
}

void share_stoup(const Step *step, const State premises[2], uint32_t giver, uint32_t at) {
    const State *const state = &premises[giver];
    const Parting parting = {
        .step = step, .giver = state, .taker = &premises[!giver], .giver_number = giver, .at = at};
    part(parting);
    if (at == NO_INDEX || !has_ghosts(step->search))
        return;
    const bool keeps_focus =
        step->inference.move == MOVE_LEFT && step->inference.type->kind != TYPE_ANAPHOR;
    Opener opener = {{open_around}, step, state, at, zone_of(state, at), 0, &parting};
    if (opener.host < after_stoup(state, opener.host))
        opener.depth_left =
            keeps_focus ? domains_within_reach(step, state->tokens[at].type) : UINT_MAX;
    for (; opener.depth_left > 0 && is_in_stoup(&state->tokens[opener.host]); opener.host++)
        if (wants_copy(&opener))
            visit_domains_around(state, at, &opener.visitor);
}

void place_copies(const Step *step, const State *premise, uint32_t at) {
    const Opener opener = {{open_around}, step,
                           premise,       at,
                           step->at,      domains_within_reach(step, premise->tokens[at].type),
                           NULL};
    if (opener.depth_left > 0)
        visit_domains_around(premise, at, &opener.visitor);
}
