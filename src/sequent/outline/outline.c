/* From a sequent of the search to one in outline. */
#include "sequent/outline/chart.h"

/* One of two parts takes what lies between them first. */
static bool entry_has_outline(Budget *budget, const Assignment *entry) {
    const Type *const type = undecorated(entry->type);
    if (entry->span_count == 1)
        return has_outline(budget, type, true);
    return entry->span_count == 2 && type->kind == TYPE_UP &&
           has_outline(budget, type->left, true) && has_outline(budget, type->right, false);
}

Outline *outline_new(Arena *arena, const Words *words, bool ignores_features) {
    const Problem *const problem = words->problem;
    bool is_covered =
        problem->word_count <= MOST_TILES && has_outline(arena->budget, problem->goal, false);
    for (uint32_t i = 0; is_covered && i < problem->assignment_count; i++)
        is_covered = entry_has_outline(arena->budget, &problem->assignments[i]);
    if (!is_covered)
        return NULL;
    Outline *const self = NEW(arena, Outline);
    self->arena = self->shapes.arena = arena_child(arena);
    self->words = words;
    self->ignores_features = ignores_features;
    self->contexts.shapes = &self->shapes;
    self->shapes.heeds_islands = !(problem_kinds(problem).right & KIND(TYPE_ANTIBRACKET));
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

/* A sequent in outline. Its tiles are those of the Outline, between the hypotheses at its edges. */
typedef struct {
    Hypotheses hypotheses;
    Span tiles;
} Sketch;

/* The number of tiles; or NO_INDEX if the sequent has separators or fillers, or too many. */
static uint32_t lay_tiles(Outline *self, const State *state, Tile *tiles, Hypotheses *hypotheses) {
    uint32_t count = 0;
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        const uint32_t width = token->kind == ITEM_WORD ? (uint32_t)(token->to - token->from) : 1;
        if (is_bracket(token))
            continue;
        if ((token->kind != ITEM_WORD && (token->kind != ITEM_TYPE || token->type->sort > 0)) ||
            count + width > MOST_TILES)
            return NO_INDEX;
        if (is_in_stoup(token))
            hypotheses->gaps |= undecorated(token->type)->targets;
        else if (token->kind == ITEM_TYPE && token->type->kind == TYPE_BANG)
            hypotheses->gaps |= undecorated(token->type->left)->targets;
        else if (token->kind == ITEM_TYPE)
            tiles[count++] = (Tile){0, shape_of(&self->shapes, token->type)};
        for (uint32_t word = token->from; token->kind == ITEM_WORD && word < token->to; word++)
            tiles[count++] = (Tile){word, NULL};
    }
    return count;
}

/* What is known of the last tiles is kept if these are the same. */
static void adopt_tiles(Outline *self, const Tile *tiles, uint32_t count) {
    bool are_same = count == self->tile_count;
    self->tile_count = count;
    self->run_ends[count] = (uint8_t)count;
    for (uint32_t i = count; i-- > 0;) {
        const bool goes_on =
            i + 1 < count && !tiles[i + 1].type && tiles[i + 1].word == tiles[i].word + 1;
        self->run_ends[i] = tiles[i].type ? (uint8_t)i
                            : goes_on     ? self->run_ends[i + 1]
                                          : (uint8_t)(i + 1);
        are_same = are_same && self->tiles[i].word == tiles[i].word &&
                   self->tiles[i].type == tiles[i].type;
        self->tiles[i] = tiles[i];
    }
    self->tiling += !are_same;
}

static bool sketch_of(Outline *self, const State *state, Sketch *sketch) {
    Tile tiles[MOST_TILES];
    *sketch = (Sketch){0};
    uint32_t from = 0,
             to = state->floats ? NO_INDEX : lay_tiles(self, state, tiles, &sketch->hypotheses);
    if (to == NO_INDEX)
        return false;
    if (to > 0 && tiles[0].type)
        sketch->hypotheses.left = tiles[from++].type;
    if (to > from && tiles[to - 1].type)
        sketch->hypotheses.right = tiles[--to].type;
    adopt_tiles(self, tiles + from, to - from);
    sketch->tiles = (Span){0, to - from};
    return true;
}

bool outline_admits(Outline *outline, const State *state) {
    Sketch sketch;
    return !sketch_of(outline, state, &sketch) ||
           recognise(outline, shape_of(&outline->shapes, state->goal), &sketch.hypotheses,
                     sketch.tiles, true);
}

bool outline_admits_words(Outline *outline, const State *state) {
    Hypotheses hypotheses = {0};
    const uint32_t first = after_stoup(state, 0);
    const bool is_empty = first == state->length;
    if (state->floats > 0 ||
        (!is_empty && (first + 1 < state->length || state->tokens[first].kind != ITEM_WORD)))
        return true;
    for (uint32_t i = 0; i < first; i++)
        hypotheses.gaps |= undecorated(state->tokens[i].type)->targets;
    const Span words =
        is_empty ? (Span){0, 0} : (Span){state->tokens[first].from, state->tokens[first].to};
    return recognise(outline, goal_shape_of(&outline->shapes, state->goal), &hypotheses, words,
                     false);
}

const bool *outline_heads(Outline *outline, Arena *arena, const State *state) {
    Sketch sketch;
    if (state->goal->kind != TYPE_ATOM || !sketch_of(outline, state, &sketch))
        return NULL;
    bool *const may_head = NEW_ARRAY(arena, bool, outline->words->problem->assignment_count);
    recognise_heads(outline, shape_of(&outline->shapes, state->goal), &sketch.hypotheses,
                    sketch.tiles, may_head);
    return may_head;
}
