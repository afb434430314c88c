/* Which rule may come next. The disciplines differ here and nowhere else. */
#include "sequent/canonical.h"
#include "sequent/lowered/search.h"
#include "sequent/stoup/stoup.h"

enum {
    SPINE_ANYTHING = SPINE_TAKES_LEFT | SPINE_TAKES_RIGHT | SPINE_TAKES_AROUND | SPINE_ENDS_OPEN
};

static bool is_positive(const Search *search, const Type *type) {
    if (type->kind != TYPE_ATOM)
        return connectives[type->kind].polarity == POLARITY_POSITIVE;
    if (!(search->positive_atoms & atom_bit(type->atom)))
        return false;
    for (uint32_t i = 0; i < search->options.bias_exception_count; i++)
        if (search->options.bias_exceptions[i] == type->atom->name)
            return !search->options.positive_bias;
    return search->options.positive_bias;
}

static bool goal_is_reversible(const State *state) {
    return connectives[state->goal->kind].polarity == POLARITY_NEGATIVE;
}

static bool token_is_positive(const Token *token) {
    return token->kind == ITEM_TYPE &&
           connectives[token->type->kind].polarity == POLARITY_POSITIVE && !is_in_stoup(token);
}

static bool token_is_reversible(const Token *token) {
    return token_is_positive(token) && !(token->marks & MARK_KEPT);
}

static uint32_t first_reversible(const State *state) {
    for (uint32_t i = 0; i < state->length; i++)
        if (token_is_reversible(&state->tokens[i]))
            return i;
    return NO_INDEX;
}

/* As ⟨⟩N⊓!N. To choose at once loses nothing, unless two premises could choose differently. */
static uint32_t first_choice_of_place(const Search *search, const State *state) {
    const KindSet placing = KIND(TYPE_BRACKET) | KIND(TYPE_BANG);
    if (search->options.discipline != DISCIPLINE_FOCUSED ||
        (search->kinds.left & (DISJUNCTIONS | TYPE_QUANTIFIERS)) ||
        (search->kinds.right & (CONJUNCTIONS | TYPE_QUANTIFIERS)) ||
        search->differences_are_fragile)
        return NO_INDEX;
    for (uint32_t i = 0; i < state->length; i++) {
        const Type *const type = state->tokens[i].type;
        if (state->tokens[i].kind == ITEM_TYPE && !is_in_stoup(&state->tokens[i]) &&
            type_is(type, CONJUNCTIONS) && type_is(type->left, placing) &&
            type_is(type->right, placing))
            return i;
    }
    return NO_INDEX;
}

/* □R and |R look at the antecedent, so under their goals a focus may stop at a type that they want.
 */
static bool may_set_aside(const Type *type, const Type *goal) {
    return type_is(type, BOXES) ? type_is(goal, BOXES)
                                : type->kind == TYPE_ANAPHOR && goal->kind == TYPE_ANAPHOR;
}

static unsigned spine_of_head(const Step *step, const Type *type) {
    const bool may_end_open =
        (type->spine & SPINE_ENDS_OPEN) || (type->targets & step->search->positive_atoms) ||
        ((type->spine & SPINE_PASSES_BOX) && type_is(step->state->goal, BOXES));
    return step->is_directed && !may_end_open ? type->spine : SPINE_ANYTHING;
}

unsigned spine_from(const Step *step, const Type *type) {
    return may_set_aside(type, step->state->goal) ? SPINE_ANYTHING : spine_of_head(step, type);
}

/* A focus that ends in a negative atom must end in the goal, with nothing left beside it. */
static inline bool may_be_head(const Step *step, const Type *type, bool has_left, bool has_right) {
    const Type *const goal = step->state->goal;
    const unsigned spine = spine_of_head(step, type);
    if (spine & SPINE_ENDS_OPEN)
        return true;
    return goal->kind == TYPE_ATOM && (type->targets & atom_bit(goal->atom)) &&
           (!has_left || (spine & (SPINE_TAKES_LEFT | SPINE_TAKES_AROUND))) &&
           (!has_right || (spine & (SPINE_TAKES_RIGHT | SPINE_TAKES_AROUND)));
}

static bool token_may_be_head(const Step *step, const State *state, uint32_t at) {
    return may_be_head(step, state->tokens[at].type, at > after_stoup(state, 0),
                       item_end(state, at) < state->length);
}

static Step step_on_token(const Step *base, const State *state, uint32_t at, uint32_t assignment) {
    Step step = *base;
    step.state = state;
    step.at = at;
    step.inference.move = MOVE_LEFT;
    step.inference.type = state->tokens[at].type;
    step.inference.hypothesis = assignment == NO_INDEX ? state->tokens[at].source : NO_INDEX;
    step.inference.assignment = assignment;
    return step;
}

static void left_rule(const Step *base, uint32_t at) {
    Step step = step_on_token(base, base->state, at, NO_INDEX);
    apply_left_rule(&step);
}

typedef void Action(Step *step);

FRAMELESS void act_on_entry(const Step *base, uint32_t index, uint32_t entry, Action *act) {
    Search *const search = base->search;
    if (search->lowering && !may_take_scope(search->lowering, base->state, entry))
        return;
    if (search->regrets && search->regrets[entry] > allowance_of(search)) {
        note_missing(search, search->regrets[entry]);
        return;
    }
    const ArenaMark mark = arena_mark(search->scratch);
    State chosen;
    if (words_choose(search->scratch, base->state, &search->problem->assignments[entry], &index,
                     &chosen)) {
        Step step = step_on_token(base, &chosen, index, entry);
        act(&step);
    }
    arena_release(search->scratch, mark);
}

static inline bool entry_may_be_head(const Step *base, uint32_t index, uint32_t entry) {
    const Token *const stretch = &base->state->tokens[index];
    const bool is_first = index == after_stoup(base->state, 0),
               is_last = index + 1 == base->state->length;
    const Assignment *const assignment = &base->search->problem->assignments[entry];
    const uint32_t from = assignment->spans[0].from,
                   to = assignment->spans[assignment->span_count - 1].to;
    if (base->may_head && !base->may_head[entry] &&
        !(spine_of_head(base, assignment->type) & SPINE_ENDS_OPEN))
        return false;
    return may_be_head(base, assignment->type, !is_first || from > stretch->from,
                       to < stretch->to || (!is_last && to == stretch->to)) &&
           (!(stretch->marks & MARK_BOXED) || type_is(assignment->type, BOXES));
}

/* In a hurry one proof will do, but feature variables may defeat it, and most often because its
 * head is the wrong form of the right word. Where failures are cheap, each other form gets a proof
 * too. */
static void act_on_homonyms(const Step *base, uint32_t index, uint32_t entry,
                            const uint64_t *head_atoms, Action *act) {
    Search *const search = base->search;
    if (!search->tests_features_early || search->quest.in_hand == INFINITE_COST)
        return;
    const Assignment *const entries = search->problem->assignments;
    const Quest content = search->quest;
    for (uint32_t i = entry + 1; i < search->words.first[entries[entry].spans[0].from + 1]; i++) {
        search->quest.is_content = false;
        search->quest.in_hand = INFINITE_COST;
        search->quest.allowance = content.in_hand;
        if (head_atoms[i] && entry_may_be_head(base, index, i))
            act_on_entry(base, index, i, act);
    }
    search->quest.is_content = content.is_content;
    search->quest.in_hand = content.in_hand;
    search->quest.allowance = content.allowance;
}

FRAMELESS void act_on_words(const Step *base, uint32_t index, const uint64_t *head_atoms,
                            uint32_t except, Action *act) {
    const Search *const search = base->search;
    const Token *const stretch = &base->state->tokens[index];
    const Type *const goal = base->state->goal;
    const uint64_t wanted =
        base->is_directed && goal->kind == TYPE_ATOM ? atom_bit(goal->atom) : UINT64_MAX;
    const uint32_t end = search->words.first[stretch->to];
    for (uint32_t i = search->words.first[stretch->from]; i < end; i++) {
        if (!(head_atoms[i] & wanted) || !entry_may_be_head(base, index, i) || i == except)
            continue;
        act_on_entry(base, index, i, act);
        if (is_cut_short(search)) {
            act_on_homonyms(base, index, i, head_atoms, act);
            return;
        }
    }
}

/* The infix that the best lowered proof needs first; or NO_INDEX. */
FRAMELESS uint32_t act_on_first_infix(const Step *base, Action *act) {
    const Search *const search = base->search;
    if (!search->lowered)
        return NO_INDEX;
    const uint32_t entry = lowered_first_infix(search->lowered, base->state, allowance_of(search));
    if (entry == NO_INDEX)
        return entry;
    const uint32_t index =
        token_of_word(base->state, search->problem->assignments[entry].spans[0].from);
    if (entry_may_be_head(base, index, entry))
        act_on_entry(base, index, entry, act);
    return entry;
}

/* Acts on each antecedent type without a reversible rule, and on each entry that could become one.
 * Infixes come last: a wrong one fails only after all sets of the others, and a first proof would
 * wait. */
FRAMELESS void act_on_heads(const Step *base, Action *act) {
    const State *const state = base->state;
    const uint32_t done = act_on_first_infix(base, act);
    for (uint32_t i = 0; i < state->length; i++) {
        const Token *const token = &state->tokens[i];
        if (token->kind == ITEM_WORD) {
            act_on_words(base, i, base->search->head_atoms, done, act);
        } else if (token->kind == ITEM_TYPE && !is_in_stoup(token) && !token_is_positive(token) &&
                   !(token->marks & MARK_SET_ASIDE) && token_may_be_head(base, state, i)) {
            Step step = step_on_token(base, state, i, NO_INDEX);
            act(&step);
        }
    }
    for (uint32_t i = 0; base->search->infix_atoms && i < state->length; i++)
        if (state->tokens[i].kind == ITEM_WORD)
            act_on_words(base, i, base->search->infix_atoms, done, act);
}

/* A positive atom is placed only for its axiom. */
static void act_on_stoups(const Step *base) {
    const State *const state = base->state;
    for (uint32_t i = 0; i < state->length; i++) {
        const Type *const type = state->tokens[i].type;
        if (!is_in_stoup(&state->tokens[i]) || !may_be_head(base, type, false, false) ||
            (type->kind == TYPE_ATOM && is_positive(base->search, type)))
            continue;
        Step step = step_on_token(base, state, i, NO_INDEX);
        place_from_stoup(&step);
    }
}

static void match_stoup_atom(const Step *base) {
    const State *const state = base->state;
    if (state->length != 1 || !is_in_stoup(state->tokens) ||
        state->tokens->type->atom != state->goal->atom)
        return;
    Step step = step_on_token(base, state, 0, NO_INDEX);
    step.inference.is_focused = false;
    place_from_stoup(&step);
}

static void match_positive_atom(Step *step) {
    step->inference.variant = VARIANT_POSITIVE_IDENTITY;
    if (step->inference.type->kind == TYPE_ATOM)
        apply_left_rule(step);
}

static void right_rule(const Step *base) {
    Step step = *base;
    step.inference.move = MOVE_RIGHT;
    step.inference.type = step.state->goal;
    if (type_is(step.state->goal, UNITS) && step.state->length > 0 &&
        (step.state->tokens[0].marks & MARK_KEPT))
        left_rule(base, 0);
    else if (step.state->goal->kind != TYPE_ATOM)
        apply_right_rule(&step);
    else if (is_positive(step.search, step.state->goal) && after_stoup(step.state, 0) > 0)
        match_stoup_atom(base);
    else if (is_positive(step.search, step.state->goal))
        act_on_heads(base, match_positive_atom);
}

static void each_reversible_left_rule(const Step *base) {
    for (uint32_t i = 0; i < base->state->length; i++)
        if (token_is_reversible(&base->state->tokens[i]))
            left_rule(base, i);
}

static Step in_focus(const Step *base) {
    Step step = *base;
    step.inference.is_focused = true;
    return step;
}

static void focus_and_apply(Step *step) {
    if (!is_positive(step->search, step->inference.type))
        apply_left_rule(step);
}

/* Contractions are settled before any focus. */
static void focus_beside_stoups(const Step *base) {
    Step focused = in_focus(base);
    const uint32_t choice = first_choice_of_place(base->search, base->state);
    if (choice != NO_INDEX) {
        left_rule(&focused, choice);
        return;
    }
    const State settled = contract_fresh_types(base);
    focused.state = &settled;
    right_rule(&focused);
    act_on_heads(&focused, focus_and_apply);
    act_on_stoups(&focused);
}

/* In the other disciplines they may come whenever there is no focus. */
static void use_stoups_freely(const Step *base, const Step *placing) {
    if (!base->search->has_stoups)
        return;
    contract_freely(base);
    act_on_stoups(placing);
}

/* Reversible rules first, in a fixed order; then one focus, kept while its subtypes allow. */
FRAMELESS void expand_strongly(const Step *base) {
    const State *const state = base->state;
    const Step focused = in_focus(base);
    uint32_t at = focused_token(state);
    if (at != NO_INDEX) {
        left_rule(&focused, at);
    } else if (state->goal_in_focus) {
        right_rule(&focused);
    } else if (goal_is_reversible(state)) {
        right_rule(base);
    } else if ((at = first_reversible(state)) != NO_INDEX) {
        left_rule(base, at);
    } else if (base->search->has_stoups) {
        focus_beside_stoups(base);
    } else {
        right_rule(&focused);
        act_on_heads(&focused, focus_and_apply);
    }
}

static void focus_only(Step *step) {
    if (is_positive(step->search, step->inference.type))
        return;
    State premise = state_draft_main(step->search->scratch, step->state, 0);
    put_slice(&premise, step->state, whole(step->state));
    premise.tokens[step->at].marks |= MARK_FOCUS;
    step->inference.move = MOVE_FOCUS;
    step->inference.kept_goals = 1;
    conclude(step, &premise, 1);
}

static void focus_on_goal(const Step *base) {
    Step step = *base;
    State premise = *base->state;
    premise.goal_in_focus = true;
    step.inference.move = MOVE_FOCUS;
    step.inference.type = premise.goal;
    step.inference.kept_goals = 1;
    conclude(&step, &premise, 1);
}

/* A focus is kept, but reversible rules may come at any time. */
static void expand_weakly(Step *base) {
    const State *const state = base->state;
    const uint32_t at = focused_token(state);
    base->is_directed &= !has_reversible_rule(state);
    const Step focused = in_focus(base);
    each_reversible_left_rule(base);
    if (goal_is_reversible(state))
        right_rule(base);
    if (at != NO_INDEX) {
        left_rule(&focused, at);
    } else if (state->goal_in_focus) {
        right_rule(&focused);
    } else {
        if (is_positive(base->search, state->goal))
            focus_on_goal(base);
        else if (!goal_is_reversible(state))
            right_rule(&focused);
        act_on_heads(base, focus_only);
        use_stoups_freely(base, &focused);
    }
}

/* Reversible right rules first. Then backchaining on one type competes with the rules that uniform
 * proof does not cover: any other right rule, and any reversible left rule. */
static void expand_uniformly(const Step *base) {
    const Step focused = in_focus(base);
    const uint32_t at = focused_token(base->state);
    if (at != NO_INDEX) {
        left_rule(&focused, at);
        return;
    }
    right_rule(base);
    if (goal_is_reversible(base->state))
        return;
    each_reversible_left_rule(base);
    act_on_heads(&focused, apply_left_rule);
    use_stoups_freely(base, &focused);
}

static void expand_plainly(Step *base) {
    base->is_directed = false;
    right_rule(base);
    each_reversible_left_rule(base);
    act_on_heads(base, apply_left_rule);
    use_stoups_freely(base, base);
}

bool has_reversible_rule(const State *state) {
    return goal_is_reversible(state) || first_reversible(state) != NO_INDEX;
}

void expand(Search *search, const State *state) {
    Step base = {.search = search,
                 .state = state,
                 .at = NO_INDEX,
                 .inference = {.hypothesis = NO_INDEX, .assignment = NO_INDEX},
                 .discipline = search->options.discipline,
                 .is_directed = !search->options.no_prune};
    /* Any left rule may be what makes the side condition of −R true. */
    if (state->goal->kind == TYPE_DIFFERENCE && search->differences_are_fragile &&
        focused_token(state) == NO_INDEX)
        base.discipline = DISCIPLINE_PLAIN;
    if (search->outline && base.discipline != DISCIPLINE_PLAIN && !has_reversible_rule(state) &&
        focused_token(state) == NO_INDEX)
        base.may_head = outline_heads(search->outline, search->scratch, state);
    if (base.discipline == DISCIPLINE_PLAIN)
        expand_plainly(&base);
    else if (base.discipline == DISCIPLINE_UNIFORM)
        expand_uniformly(&base);
    else if (base.discipline == DISCIPLINE_WEAK)
        expand_weakly(&base);
    else
        expand_strongly(&base);
}

static uint32_t result_token(const State *premise) {
    uint32_t at = 0;
    while (premise->tokens[at].kind != ITEM_TYPE ||
           (premise->tokens[at].source & ~SOURCE_COPY) != SOURCE_NEW)
        at++;
    return at;
}

static void release(const Step *step, State *premises, uint32_t count, uint32_t at) {
    if (step->discipline != DISCIPLINE_FOCUSED || admit_release(&premises[count - 1], at))
        conclude(step, premises, count);
}

static void set_aside(const Step *step, const State *premises, uint32_t count, uint32_t at) {
    State copies[MOST_PREMISES];
    memcpy(copies, premises, count * sizeof *premises);
    const State *const main = &premises[count - 1];
    copies[count - 1].tokens = COPY_ARRAY(step->search->scratch, Token, main->tokens, main->length);
    release(step, copies, count, at);
}

static void pass_focus_to_result(const Step *step, State *premises, uint32_t count) {
    State *const main = &premises[count - 1];
    const uint32_t at = result_token(main);
    const Type *const result = main->tokens[at].type;
    if (is_positive(step->search, result)) {
        release(step, premises, count, at);
        return;
    }
    const bool is_boxed_in_stoup = step->inference.move == MOVE_PLACE && type_is(result, BOXES);
    if (may_set_aside(result, main->goal) && !is_boxed_in_stoup)
        set_aside(step, premises, count, at);
    if (!token_may_be_head(step, main, at))
        return;
    main->tokens[at].marks |= MARK_FOCUS;
    if (main->layers > 0 && !(spine_of_head(step, result) & SPINE_ENDS_OPEN))
        forget_layers(main);
    conclude(step, premises, count);
}

void place_focus(const Step *step, State *premises, uint32_t count) {
    const Inference *const inference = &step->inference;
    if (!inference->is_focused || count == 0) {
        conclude(step, premises, count);
        return;
    }
    const bool is_neutral = connectives[inference->type->kind].polarity == POLARITY_NEUTRAL ||
                            inference->type->kind == TYPE_BANG;
    const bool has_main =
        inference->move == MOVE_LEFT || inference->move == MOVE_PLACE || step->inference.has_result;
    /* A category variable may be eliminated under any goal. */
    const bool goals_keep_focus = step->discipline != DISCIPLINE_UNIFORM && !is_neutral &&
                                  !(step->search->kinds.left & KIND(TYPE_FORALL_TYPE));
    if (has_main && premises[count - 1].layers > 0)
        note_dependencies(step, premises, count);
    for (State *side = premises; side < premises + count - has_main; side++) {
        side->goal_in_focus = goals_keep_focus && is_positive(step->search, side->goal);
        if (side->has_groups && !admit_side_premise(side))
            return;
    }
    if (!has_main) {
        conclude(step, premises, count);
    } else if (inference->move == MOVE_LEFT && inference->type->kind == TYPE_ANAPHOR) {
        if (step->discipline == DISCIPLINE_FOCUSED)
            group_antecedent_and_pronoun(&premises[count - 1]);
        conclude(step, premises, count);
    } else {
        pass_focus_to_result(step, premises, count);
    }
}
