/* Sequents as the search sees them. A stretch of words whose entries are still to be chosen is one
 * token, so a sequent is a few tokens however long the sentence. Hypotheses are bare types: where
 * they came from, and which feature variables they share, is left to the wiring of each inference.
 */
#ifndef SEQUENT_STATE_H
#define SEQUENT_STATE_H

#include "logic/sequent.h"

typedef enum {
    MARK_FOCUS = 1,
    MARK_BOXED = 2,    /* of words: only entries with □ or ■ outermost may be chosen */
    MARK_UNHOSTED = 2, /* of a type; see lowered/search.c */
    /* The next five belong to canonical.c. */
    MARK_LAST_LAYER = 4,
    MARK_PREVIOUS_LAYER = 8,
    MARK_NEWEST = 16,
    MARK_SET_ASIDE = 32,
    MARK_APART = 64,
    MARK_KEPT = 128,      /* of a unit: it waits for an axiom, as a positive atom does */
    MARK_CONTRACTED = 128 /* of a bracket; see stoup/contraction.c */
} Mark;

/* Where a token stands. The first four are for inferred/edges.h, and mean other things in a stoup,
 * which is the first tokens of the whole or of a bracketed domain. */
typedef enum {
    PLACE_CANNOT_OPEN = 1,
    PLACE_CANNOT_CLOSE = 2,
    PLACE_WORDLESS = 4,
    PLACE_PINNED = 8,
    PLACE_IN_STOUP = 16,
    PLACE_ANY = 31,
    PLACE_INFERRED = 4, /* of a pair of brackets */
    STOUP_GHOST = 1,    /* see stoup/sharing.c */
    STOUP_FRESH = 2     /* see stoup/contraction.c */
} Place;

/* Where a premise's hypothesis comes from: the n-th hypothesis of the conclusion, a copy of it, the
 * B of that hypothesis B|A, or the n-th type that the rule brings in. */
enum { SOURCE_NUMBER = 0x1FFF, SOURCE_COPY = 0x2000, SOURCE_PRONOUN = 0x4000, SOURCE_NEW = 0x8000 };

typedef struct {
    const Type *type;
    union {
        struct {
            uint16_t from, to;
        }; /* of words */
        struct {
            uint16_t group, group_size;
        }; /* of a type, for canonical.c */
    };
    unsigned kind : 3; /* an ItemKind; ITEM_TYPE in a stoup too */
    unsigned place : 5;
    uint8_t marks;
    uint16_t source;
} Token;

typedef struct {
    Token *tokens;
    const Type *goal;
    uint32_t length;
    bool goal_in_focus;
    bool may_keep_units; /* its term will be compared with another; see same_term.c */
    /* For canonical.c. */
    bool has_groups;
    uint8_t layers, touched;
    uint8_t contractions; /* of prolific types, on the way from the root */
    /* For a lowered search; see lowered/search.c. */
    uint8_t hosts;
    uint8_t floats;       /* how many more hypotheses it has, which may stand anywhere */
    const Type *floating; /* their type, if there are any */
} State;

/* A place between tokens, or before a word inside a stretch; `word` is 0 otherwise. */
typedef struct {
    uint32_t index, word;
} Cut;

typedef struct {
    Cut from, to;
} Slice;

static inline Token new_hypothesis(const Type *type, uint32_t number) {
    return (Token){.type = type, .kind = ITEM_TYPE, .source = (uint16_t)(SOURCE_NEW | number)};
}

static inline Token with_place(Token token, unsigned place) {
    token.place = place & PLACE_ANY;
    return token;
}

static inline bool is_in_stoup(const Token *token) {
    return token->place & PLACE_IN_STOUP;
}

static inline bool is_ghost(const Token *token) {
    return is_in_stoup(token) && (token->place & STOUP_GHOST);
}

/* The index after the stoup that begins at `index`. */
static inline uint32_t after_stoup(const State *state, uint32_t index) {
    while (index < state->length && is_in_stoup(&state->tokens[index]))
        index++;
    return index;
}

static inline Cut cut_before(uint32_t index) {
    return (Cut){index, 0};
}

static inline bool cut_precedes(Cut a, Cut b) {
    return a.index < b.index || (a.index == b.index && a.word < b.word);
}

static inline bool slice_is_empty(Slice slice) {
    return !cut_precedes(slice.from, slice.to);
}

static inline Slice whole(const State *state) {
    return (Slice){cut_before(0), cut_before(state->length)};
}

/* All but the outermost stoup. */
static inline Slice string_of(const State *state) {
    return (Slice){cut_before(after_stoup(state, 0)), cut_before(state->length)};
}

static inline bool token_opens(const Token *token) {
    return token->kind == ITEM_OPEN || token->kind == ITEM_OPEN_BRACKET;
}

static inline bool token_closes(const Token *token) {
    return token->kind == ITEM_CLOSE || token->kind == ITEM_CLOSE_BRACKET;
}

/* The index after the mate of an opening token. */
uint32_t after_mate(const State *state, uint32_t open);

/* The index after an item: a type with its fillers, a bracketed domain, a separator or a stretch.
 */
static inline uint32_t item_end(const State *state, uint32_t index) {
    const Token *const token = &state->tokens[index];
    if (token->kind == ITEM_TYPE && token->type->sort > 0)
        return after_mate(state, index + 1);
    return token->kind == ITEM_OPEN_BRACKET ? after_mate(state, index) : index + 1;
}

static inline Slice item_at(const State *state, uint32_t index) {
    return (Slice){cut_before(index), cut_before(item_end(state, index))};
}

/* Move a cut over one word or item of its own level. False at the edge of the level. */
bool cut_forward(const State *state, Cut *cut);
bool cut_backward(const State *state, Cut *cut);
/* Moves to the next cut at any level. False at the end of the configuration. */
bool cut_advance(const State *state, Cut *cut);
/* The item whose fillers or brackets hold the one at `index`, or NO_INDEX. */
uint32_t enclosing_item(const State *state, uint32_t index);
/* The index at which the stoup begins in whose zone that item stands. */
uint32_t zone_of(const State *state, uint32_t index);
/* Moves to the next cut of the same zone, in fillers too. False at its end. */
bool cut_advance_in_zone(const State *state, Cut *cut);
/* These two give NO_INDEX if there is none. */
uint32_t focused_token(const State *state);
uint32_t token_of_word(const State *state, uint32_t word);
uint32_t separators_in(const State *state, Slice slice);
const Slice *fillers_of(Arena *arena, const State *state, uint32_t index);

/* An empty premise with room for a sequent's tokens and so many more. */
static inline State state_draft(Arena *arena, const State *conclusion, const Type *goal,
                                uint32_t extra) {
    return (State){.tokens = RAW_ARRAY(arena, Token, conclusion->length + extra),
                   .goal = goal,
                   .may_keep_units = conclusion->may_keep_units,
                   .has_groups = conclusion->has_groups,
                   .contractions = conclusion->contractions};
}

/* The same for a premise that keeps the conclusion's goal. */
static inline State state_draft_main(Arena *arena, const State *conclusion, uint32_t extra) {
    State draft = *conclusion;
    draft.tokens = RAW_ARRAY(arena, Token, conclusion->length + extra);
    draft.length = 0;
    return draft;
}

static inline void put_token(State *draft, Token token) {
    draft->tokens[draft->length++] = token;
}

static inline void put_punctuation(State *draft, ItemKind kind) {
    _Static_assert(ITEM_WORD == 7, "it masks the kinds that a token can have");
    put_token(draft, (Token){.kind = kind & ITEM_WORD});
}

static inline void put_slice(State *draft, const State *state, Slice slice) {
    if (slice_is_empty(slice))
        return;
    Token *const first = draft->tokens + draft->length;
    const uint32_t count = slice.to.index + (slice.to.word != 0) - slice.from.index;
    for (uint32_t i = 0; i < count; i++)
        first[i] = state->tokens[slice.from.index + i];
    if (slice.from.word)
        first->from = (uint16_t)slice.from.word;
    if (slice.to.word)
        first[count - 1].to = (uint16_t)slice.to.word;
    draft->length += count;
}

static inline void put_before(State *draft, const State *state, Cut cut) {
    put_slice(draft, state, (Slice){cut_before(0), cut});
}

static inline void put_after(State *draft, const State *state, Cut cut) {
    put_slice(draft, state, (Slice){cut, cut_before(state->length)});
}

/* The punctuation before the n-th filler of a type, or after the last. */
static inline void put_filler_edge(State *draft, const Type *type, uint32_t n) {
    if (type->sort > 0)
        put_punctuation(draft, n == 0 ? ITEM_OPEN : n < type->sort ? ITEM_COLON : ITEM_CLOSE);
}

/* A type with as many fillers as its sort. */
static inline void put_item(State *draft, Token token, const State *state, const Slice *fillers) {
    put_token(draft, token);
    for (uint32_t i = 0; i < token.type->sort; i++) {
        put_filler_edge(draft, token.type, i);
        put_slice(draft, state, fillers[i]);
    }
    put_filler_edge(draft, token.type, token.type->sort);
}

#endif
