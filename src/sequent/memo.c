#include "sequent/memo.h"

typedef struct {
    Node *node;
    uint32_t column; /* 0 in a vacant slot */
    bool is_bounded;
} Slot;

/* The slots are open-addressed by column. Most rows need only the one that they carry. */
typedef struct MemoRow {
    TableLink link;
    const Type *goal, *floating;
    uint64_t header;
    Slot *slots, first;
    uint32_t length, count, mask;
    struct {
        const Type *type;
        uint64_t key;
    } tokens[];
} MemoRow;

static uint64_t token_key(const Token *token, const Token *stretch) {
    return token->from | (uint64_t)(token == stretch ? 0 : token->to) << 16 |
           (uint64_t)token->kind << 32 | (uint64_t)token->place << 35 |
           (uint64_t)token->marks << 40;
}

/* The small members of a State, which lie side by side. */
static uint64_t header_key(const State *state) {
    _Static_assert(offsetof(State, floats) - offsetof(State, goal_in_focus) == sizeof(uint64_t) - 1,
                   "the key has each of them");
    uint64_t key;
    memcpy(&key, (const char *)state + offsetof(State, goal_in_focus), sizeof key);
    return key;
}

static bool is_row_of(const MemoRow *row, const State *state, uint64_t header,
                      const Token *stretch) {
    if (row->goal != state->goal || row->floating != state->floating || row->header != header ||
        row->length != state->length)
        return false;
    for (uint32_t i = 0; i < state->length; i++)
        if (row->tokens[i].type != state->tokens[i].type ||
            row->tokens[i].key != token_key(&state->tokens[i], stretch))
            return false;
    return true;
}

static MemoRow *new_row(Memo *memo, const State *state, const Token *stretch, uint64_t hash) {
    MemoRow *const row =
        arena_allocate(memo->arena, sizeof *row + state->length * sizeof *row->tokens);
    *row = (MemoRow){.goal = state->goal,
                     .floating = state->floating,
                     .header = header_key(state),
                     .length = state->length,
                     .slots = &row->first};
    for (uint32_t i = 0; i < state->length; i++) {
        row->tokens[i].type = state->tokens[i].type;
        row->tokens[i].key = token_key(&state->tokens[i], stretch);
    }
    table_add(&memo->rows, memo->arena, &row->link, hash);
    return row;
}

MemoPlace memo_place(Memo *memo, const State *state) {
    const Token *stretch = NULL;
    const uint64_t header = header_key(state);
    uint64_t hash = hash_mix(header, state->goal->link.hash);
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        if (!stretch && token->kind == ITEM_WORD)
            stretch = token;
        hash = hash_mix(hash, token_key(token, stretch) + ((uint64_t)(uintptr_t)token->type << 13));
    }
    const uint32_t column = stretch ? stretch->to : 1;
    for (TableLink *link = table_first(&memo->rows, hash); link; link = table_next(link))
        if (is_row_of((MemoRow *)link, state, header, stretch))
            return (MemoPlace){(MemoRow *)link, column};
    return (MemoPlace){new_row(memo, state, stretch, hash), column};
}

/* The column's slot, or a vacant one; in a row of one slot, that slot whatever it holds. */
static Slot *slot_for(const MemoRow *row, uint32_t column) {
    uint32_t i = column & row->mask;
    while (row->mask && row->slots[i].column && row->slots[i].column != column)
        i = (i + 1) & row->mask;
    return &row->slots[i];
}

bool memo_recall(MemoPlace place, Memory *memory) {
    const Slot *const slot = slot_for(place.row, place.column);
    *memory = (Memory){slot->node, slot->is_bounded};
    return slot->column == place.column;
}

static void widen(Memo *memo, MemoRow *row) {
    const Slot *const old = row->slots, *const end = old + row->mask + 1;
    row->mask = row->mask ? 2 * row->mask + 1 : 7;
    row->slots = NEW_ARRAY(memo->arena, Slot, row->mask + 1);
    for (const Slot *slot = old; slot < end; slot++)
        if (slot->column)
            *slot_for(row, slot->column) = *slot;
}

void memo_record(Memo *memo, MemoPlace place, Memory memory) {
    MemoRow *const row = place.row;
    if (slot_for(row, place.column)->column != place.column && 4 * row->count++ > 3 * row->mask)
        widen(memo, row);
    *slot_for(row, place.column) = (Slot){memory.node, place.column, memory.is_bounded};
}
