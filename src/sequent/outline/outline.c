/* From a sequent of the search to one in outline. */
#include "sequent/outline/chart.h"

/* One of two parts takes what lies between them first. */
static bool entry_has_outline(Budget *budget, const Assignment *entry) {
    const Type *const type = undecorated(entry->type);
    if (entry->span_count == 1)
        return has_outline(budget, type, true);
    return entry->span_count == 2 && type->kind == TYPE_UP && has_outline(budget, type->left, true) && has_outline(budget, type->right, false);
}

Outline *outline_new(Arena *arena, const Words *words) {
    const Problem *const problem = words->problem;
    bool is_covered = problem->word_count <= MOST_TILES && has_outline(arena->budget, problem->goal, false);
    for (uint32_t i = 0; is_covered && i < problem->assignment_count; i++)
        is_covered = entry_has_outline(arena->budget, &problem->assignments[i]);
    if (!is_covered)
        return NULL;
    Outline *const self = NEW(arena, Outline);
    self->arena = self->shapes.arena = arena_child(arena);
    self->words = words;
    self->entries = RAW_ARRAY(arena, Shape *, problem->assignment_count);
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        self->entries[i] = shape_of(&self->shapes, problem->assignments[i].type);
        plans_of(&self->shapes, self->entries[i]);
    }
    return self;
}

static bool is_bracket(const Token *token) {
    return token->kind == ITEM_OPEN_BRACKET || token->kind == ITEM_CLOSE_BRACKET;
}

static bool is_loose(const Token *token) {
    return is_in_stoup(token) || (token->type && undecorated(token->type)->kind == TYPE_BANG);
}

/* The tiles of a sequent, and its loose hypotheses. NO_INDEX if it has gaps, or too many tiles. */
static uint32_t lay_tiles(Outline *self, const State *state, Hypotheses *hypotheses) {
    uint32_t count = 0;
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        const uint32_t width = token->kind == ITEM_WORD ? (uint32_t)(token->to - token->from) : 1;
        if (is_bracket(token))
            continue;
        if ((token->kind != ITEM_WORD && (token->kind != ITEM_TYPE || token->type->sort > 0)) || count + width > MOST_TILES)
            return NO_INDEX;
        if (is_loose(token))
            add_loose(self, hypotheses, shape_of(&self->shapes, token->type));
        else if (token->kind == ITEM_TYPE)
            self->tiles[count++] = (Tile){0, shape_of(&self->shapes, token->type)};
        for (uint32_t word = token->from; token->kind == ITEM_WORD && word < token->to; word++)
            self->tiles[count++] = (Tile){word, NULL};
    }
    return count;
}

static void find_runs(Outline *self, uint32_t count) {
    const Tile *const tiles = self->tiles;
    self->run_ends[count] = (uint8_t)count;
    for (uint32_t i = count; i-- > 0;) {
        const bool goes_on = i + 1 < count && !tiles[i + 1].type && tiles[i + 1].word == tiles[i].word + 1;
        self->run_ends[i] = tiles[i].type ? (uint8_t)i : goes_on ? self->run_ends[i + 1] : (uint8_t)(i + 1);
    }
}

static bool admits(Outline *self, const State *state, bool may_tile) {
    Hypotheses hypotheses = {0};
    const Token *const first = state->tokens;
    if (state->goal->sort > 0 || state->floats > 0)
        return true;
    if (state->length == 1 && first->kind == ITEM_WORD)
        return recognise(self, shape_of(&self->shapes, state->goal), &hypotheses, (Span){first->from, first->to}, false);
    Span span = {0, lay_tiles(self, state, &hypotheses)};
    if (span.to == NO_INDEX)
        return true;
    if (span.to > 0 && self->tiles[0].type)
        hypotheses.left = self->tiles[span.from++].type;
    if (span.to > span.from && self->tiles[span.to - 1].type)
        hypotheses.right = self->tiles[--span.to].type;
    find_runs(self, span.to);
    if (!may_tile && span.to > self->run_ends[span.from])
        return true;
    self->tiling++;
    return recognise(self, shape_of(&self->shapes, state->goal), &hypotheses, span, true);
}

bool outline_admits(Outline *outline, const State *state) {
    return admits(outline, state, true);
}

bool outline_admits_at_once(Outline *outline, const State *state) {
    return admits(outline, state, false);
}
