#include "sequent/inferred/edges.h"

static const char vanishing_bound[] =
    "brackets are not inferred around a !, a unit or a gap that goes from among the words; "
    "type them, and turn inference off";

static bool is_head(const Token *token) {
    return !token_closes(token) && token->kind != ITEM_COLON && !is_in_stoup(token);
}

/* The tokens that begin the items after and before a cut at its level, or NO_INDEX. */
static uint32_t item_after(const State *state, Cut cut) {
    return cut.index < state->length && is_head(&state->tokens[cut.index]) ? cut.index : NO_INDEX;
}

static uint32_t item_before(const State *state, Cut cut) {
    return cut_backward(state, &cut) ? cut.index : NO_INDEX;
}

static unsigned edge_of(const State *state, uint32_t item, unsigned edge) {
    return item == NO_INDEX ? edge : state->tokens[item].place & edge;
}

static bool has_word(const Token *token) {
    return token->kind == ITEM_WORD ||
           ((token->kind == ITEM_TYPE || token->kind == ITEM_SEPARATOR) &&
            !(token->place & (PLACE_IN_STOUP | PLACE_WORDLESS)));
}

unsigned place_of_slice(const State *state, Slice slice) {
    unsigned place = edge_of(state, item_after(state, slice.from), PLACE_CANNOT_OPEN) |
                     edge_of(state, item_before(state, slice.to), PLACE_CANNOT_CLOSE) |
                     PLACE_WORDLESS;
    const uint32_t end = slice_is_empty(slice) ? 0 : slice.to.index + (slice.to.word != 0);
    for (uint32_t i = slice.from.index, depth = 0; i < end; i++) {
        const Token *const token = &state->tokens[i];
        place |= depth == 0 ? token->place & PLACE_PINNED : 0U;
        place &= has_word(token) ? ~(unsigned)PLACE_WORDLESS : ~0U;
        depth = depth + (token->kind == ITEM_OPEN_BRACKET) - (token->kind == ITEM_CLOSE_BRACKET);
    }
    return place;
}

/* A domain whose words have all gone is not found. */
bool infer_domain(const Step *step, Slice slice, const State *premise) {
    Search *const search = step->search;
    const unsigned place = place_of_slice(step->state, slice);
    if (words_may_vanish(search) && (place == PLACE_WORDLESS || slice_is_empty(slice)) &&
        !search->forest->bound && is_admissible(search, premise) && solve_fully(search, premise))
        note_bound(search, vanishing_bound);
    return place == 0;
}

/* Whether an item on one side of a cut, or one that holds it, has an edge on that side. */
static bool has_edge_beyond(const State *state, uint32_t at, unsigned edge) {
    for (; at != NO_INDEX; at = enclosing_item(state, at)) {
        if (state->tokens[at].kind == ITEM_OPEN_BRACKET)
            return false;
        Cut cut = cut_before(at);
        do
            if (!edge_of(state, item_after(state, cut), edge))
                return true;
        while (edge == PLACE_CANNOT_OPEN ? cut_backward(state, &cut) : cut_forward(state, &cut));
    }
    return false;
}

static bool may_be_in_domain(const State *state, uint32_t at) {
    return has_edge_beyond(state, at, PLACE_CANNOT_OPEN) &&
           has_edge_beyond(state, at, PLACE_CANNOT_CLOSE);
}

static bool has_edges(const State *state, Slice slice) {
    for (uint32_t i = slice.from.index; i < slice.to.index; i = item_end(state, i))
        if ((state->tokens[i].place & PLACE_EDGELESS) != PLACE_EDGELESS)
            return true;
    return false;
}

static bool stands_alone(const State *state, uint32_t at) {
    const Slice item = item_at(state, at);
    return item_before(state, item.from) == NO_INDEX && item_after(state, item.to) == NO_INDEX;
}

static void give_edge(State *premise, uint32_t item, unsigned edge) {
    if (item != NO_INDEX)
        premise->tokens[item] =
            with_place(premise->tokens[item], premise->tokens[item].place & ~edge);
}

/* Whether a domain that !C has inferred needs an item: as its last word, or to use its stoup. */
static bool is_needed_by_domain(const Token *gone, const State *premise, uint32_t at) {
    const uint32_t zone = zone_of(premise, at);
    return zone > 0 && (premise->tokens[zone - 1].place & PLACE_INFERRED) &&
           ((gone->place & PLACE_PINNED) ||
            (place_of_slice(premise, item_at(premise, zone - 1)) & PLACE_WORDLESS));
}

bool pass_on_edges(const Step *step, uint32_t at, State *premise, Slice rest) {
    if (!step->search->infers_brackets)
        return true;
    const State *const state = step->state;
    const Token *const gone = &state->tokens[at];
    const bool is_bang = gone->kind == ITEM_TYPE && gone->type->kind == TYPE_BANG;
    const bool fixes_zone = is_bang || (gone->place & PLACE_PINNED);
    const bool may_cross =
        has_edges(premise, rest) &&
        !(stands_alone(state, at) && (gone->place & PLACE_EDGELESS) == PLACE_EDGELESS);
    if (may_cross || (fixes_zone && may_be_in_domain(state, at)) ||
        ((!is_bang || has_word(gone)) && is_needed_by_domain(gone, premise, rest.from.index))) {
        note_bound(step->search, vanishing_bound);
        return false;
    }
    give_edge(premise, item_after(premise, rest.from), ~gone->place & PLACE_CANNOT_OPEN);
    give_edge(premise, item_before(premise, rest.to), ~gone->place & PLACE_CANNOT_CLOSE);
    for (uint32_t i = rest.from.index; i < rest.to.index && has_word(gone);
         i = item_end(premise, i))
        give_edge(premise, premise->tokens[i].kind == ITEM_OPEN_BRACKET ? NO_INDEX : i,
                  PLACE_WORDLESS);
    return true;
}
