#include "nets/shift_reduce.h"

#include "nets/key.h"
#include "nets/moves.h"

/* A state with the moves that are still to be tried from it. */
typedef struct {
    ParserState state;
    uint32_t option;
    size_t trail;
    ArenaMark mark;
} Choice;

/* The number of ways to finish from a state between two words. */
typedef struct {
    Keyed key;
    Natural count;
} Tally;

struct ShiftReduce {
    Arena *arena;
    const Lattice *lattice;
    uint32_t stack_bound;
    bool prune, was_cut;
    uint64_t *steps;
    Outlook outlook;
    Table tallies; /* listing adds only the dead ends */

    Mover lister;
    VECTOR(Choice) choices;
    size_t fruitful; /* so many of the choices have led to a net */
    Linking linking;
};

enum { OPTION_REDUCE, OPTION_SHIFT, LITERAL_OPTIONS };
enum { MOST_DEAD_NAMES = 32 };

static bool is_between_words(const ParserState *state) {
    return state->next == state->end;
}

static uint32_t point_of(const ShiftReduce *parser, const ParserState *state) {
    return state->next == 0 ? 0 : parser->lattice->steps[state->next - 1].to;
}

static bool is_final(const ShiftReduce *parser, const ParserState *state) {
    return is_between_words(state) && !state->pile &&
           point_of(parser, state) == parser->lattice->last_point;
}

static uint32_t option_count(const ShiftReduce *parser, const ParserState *state) {
    return is_between_words(state) ? parser->lattice->points[point_of(parser, state)].leaving_count
                                   : LITERAL_OPTIONS;
}

/* Whether what follows a literal might empty the stack. */
static bool may_finish_after(const ShiftReduce *parser, const Pile *pile, uint32_t literal) {
    const PointSet *const ends = &parser->outlook.ends[parser->lattice->steps[literal].to];
    return pile ? point_sets_meet(ends, &pile->exits)
                : point_set_has(ends, parser->lattice->last_point);
}

/* False if the top of the stack can never be linked. */
static bool find_exits(const ShiftReduce *parser, Arena *arena, Pile *top) {
    const Literals *const partners = &parser->outlook.partners[top->literal];
    const Step *const steps = parser->lattice->steps;
    if (partners->count == 0)
        return false;
    top->exits = point_set_between(arena, steps[partners->items[0]].from,
                                   steps[partners->items[partners->count - 1]].from);
    bool found = false;
    for (size_t i = 0; i < partners->count; i++) {
        if (may_finish_after(parser, top->below, partners->items[i])) {
            point_set_add(&top->exits, steps[partners->items[i]].from);
            found = true;
        }
    }
    return found;
}

static bool try_shift(ShiftReduce *parser, Mover *mover, ParserState *state) {
    ++*parser->steps;
    Pile *const top = move_shift(mover, state);
    if (parser->prune && !find_exits(parser, mover->unifier.arena, top))
        return false;
    const bool overflows = parser->stack_bound > 0 && top->height > parser->stack_bound;
    parser->was_cut |= overflows;
    return !overflows;
}

static bool try_reduce(ShiftReduce *parser, Mover *mover, ParserState *state) {
    if (!tops_are_dual(mover, state))
        return false;
    ++*parser->steps;
    if (parser->prune && !may_finish_after(parser, state->pile->below, state->next))
        return false;
    return move_reduce(mover, state) == OBSTACLE_NONE;
}

static bool try_option(ShiftReduce *parser, Mover *mover, ParserState *state, uint32_t option) {
    budget_tick(parser->arena->budget);
    if (!is_between_words(state))
        return option == OPTION_REDUCE ? try_reduce(parser, mover, state)
                                       : try_shift(parser, mover, state);
    /* Work on a graph grows with the names that it has ever used. */
    if (state->graph.group_limit > state->graph.groups.count + MOST_DEAD_NAMES)
        state->graph = graph_renumbered(mover->unifier.arena, &state->graph);
    const uint32_t first = parser->lattice->points[point_of(parser, state)].leaving[option];
    move_lex(mover, state, mover->frame->literals.items[first].tree);
    return true;
}

/* All that the rest of the parse depends on. Which words the literals came from is no part of it.
 */
static Key key_of(const ShiftReduce *parser, Mover *mover, const ParserState *state) {
    Key key = {.arena = mover->unifier.arena};
    key_add_pair(&key, point_of(parser, state), pile_height(state->pile));
    for (const Pile *pile = state->pile; pile; pile = pile->below) {
        const Type *const type = net_leaf(mover->frame, pile->literal)->type;
        key_add_pair(&key, 2 * type->atom->number + (type->features != NULL),
                     (uint32_t)mover->frame->literals.items[pile->literal].winding);
        if (type->features)
            key_add_cell(&key,
                         cell_of(&mover->unifier, type->features, (Scope){pile->variables, NULL}));
    }
    for (uint32_t i = 0; i < mover->shared_count; i++)
        key_add_cell(&key, mover->shared[i]);
    const SwitchGraph graph = graph_renumbered(key.arena, &state->graph);
    key_add_graph(&key, &graph);
    return key;
}

static Tally *add_tally(ShiftReduce *parser, const Key *key) {
    Tally *const tally = NEW(parser->arena, Tally);
    key_file(key, &parser->tallies, parser->arena, &tally->key);
    return tally;
}

static Choice choice_at(const Mover *mover, const ParserState *state) {
    return (Choice){*state, 0, mover->unifier.trail.count, arena_mark(mover->unifier.arena)};
}

static void return_to(Mover *mover, const Choice *choice) {
    unifier_undo(&mover->unifier, choice->trail);
    arena_release(mover->unifier.arena, choice->mark);
}

static void add_parses(ShiftReduce *parser, Mover *mover, const ParserState *state, Natural *sum) {
    budget_enter(parser->arena->budget);
    Tally *tally = NULL;
    bool is_known = false;
    if (is_between_words(state)) {
        Key key = key_of(parser, mover, state);
        tally = (Tally *)key_find(&key, &parser->tallies);
        is_known = tally != NULL;
        if (!is_known) {
            tally = add_tally(parser, &key);
            if (is_final(parser, state))
                tally->count = natural_of(parser->arena, 1);
        }
    }
    const Choice choice = choice_at(mover, state);
    for (uint32_t option = 0; !is_known && option < option_count(parser, state); option++) {
        ParserState next = *state;
        if (try_option(parser, mover, &next, option))
            add_parses(parser, mover, &next, tally ? &tally->count : sum);
        return_to(mover, &choice);
    }
    if (tally)
        natural_add(parser->arena, sum, &tally->count);
}

Natural shift_reduce_count(ShiftReduce *parser) {
    Mover counter = mover_new(&parser->lattice->frame, parser->arena, arena_child(parser->arena));
    Natural count = {0};
    add_parses(parser, &counter, &(ParserState){0}, &count);
    return count;
}

static bool is_dead_end(ShiftReduce *parser, const ParserState *state) {
    if (parser->tallies.count == 0 || !is_between_words(state))
        return false;
    Key key = key_of(parser, &parser->lister, state);
    const Tally *const tally = (Tally *)key_find(&key, &parser->tallies);
    return tally && tally->count.length == 0;
}

static void leave_choice(ShiftReduce *parser) {
    const ParserState *const state = &parser->choices.items[--parser->choices.count].state;
    if (parser->choices.count < parser->fruitful) {
        parser->fruitful = parser->choices.count;
    } else if (is_between_words(state)) {
        Key key = key_of(parser, &parser->lister, state);
        if (!key_find(&key, &parser->tallies))
            add_tally(parser, &key);
    }
}

const Linking *shift_reduce_next(ShiftReduce *parser) {
    Mover *const mover = &parser->lister;
    while (parser->choices.count > 0) {
        Choice *const choice = &parser->choices.items[parser->choices.count - 1];
        return_to(mover, choice);
        ParserState state = choice->state;
        const uint32_t option = choice->option++;
        if (option == option_count(parser, &state)) {
            leave_choice(parser);
        } else if (try_option(parser, mover, &state, option) && !is_dead_end(parser, &state)) {
            if (!is_between_words(&choice->state) && option == OPTION_REDUCE)
                linking_add(&parser->linking, choice->state.pile->literal, choice->state.next);
            if (is_final(parser, &state)) {
                parser->fruitful = parser->choices.count;
                return &parser->linking;
            }
            PUSH(parser->arena, parser->choices, choice_at(mover, &state));
        }
    }
    return NULL;
}

bool shift_reduce_was_cut(const ShiftReduce *parser) {
    return parser->was_cut;
}

ShiftReduce *shift_reduce_new(Arena *arena, const Lattice *lattice, uint32_t stack_bound,
                              bool prune, uint64_t *steps) {
    ShiftReduce *const parser = NEW(arena, ShiftReduce);
    parser->arena = arena;
    parser->lattice = lattice;
    parser->stack_bound = stack_bound;
    parser->prune = prune;
    parser->steps = steps;
    if (prune)
        parser->outlook = outlook_of(arena, lattice, true);
    parser->lister = mover_new(&lattice->frame, arena, arena_child(arena));
    parser->linking = linking_new(arena, lattice);
    PUSH(arena, parser->choices, choice_at(&parser->lister, &(ParserState){0}));
    return parser;
}
