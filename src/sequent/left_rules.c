/* The left rules: (12) to (14) of Morrill and Valentín (2018), and those of docs/connectives.md. In
 * Δ⟨Γ⟩ the occurrence Γ may be discontinuous; what lies in its gaps becomes the result's fillers.
 */
#include "sequent/canonical.h"
#include "sequent/inferred/edges.h"
#include "sequent/stoup/stoup.h"

/* A ⇒ A, for an atom or a unit whose fillers are the separators of its figure. */
static void identity(Step *step) {
    const State *const state = step->state;
    const Type *const type = step->inference.type;
    if (step->at != 0 || state->length != (type->sort ? 2 * type->sort + 2 : 1) ||
        state->goal->atom != type->atom || state->goal->kind != type->kind)
        return;
    for (uint32_t i = 0; i < type->sort; i++)
        if (state->tokens[2 * i + 2].kind != ITEM_SEPARATOR)
            return;
    step->inference.move = MOVE_IDENTITY;
    if (step->search->options.ignore_features ||
        features_may_unify(type->features, state->goal->features))
        attempt(step, NULL, 0);
}

/* An instance of a left rule for \ / ↓ ↑ being put together. */
typedef struct {
    const Step *step;
    const Type *type; /* in full, if it is defined; then the unit's premise is left out */
    const Type *argument, *result;
    Slice functor;
    const Slice *functor_fillers;
    Slice region; /* Γ, with the gaps still filled */
    Slice *gaps;
    uint32_t functor_gap; /* for ↓: the gap of Γ in which the functor stands; else NO_INDEX */
    Slice *fillers;
    State premises[2];
} Implication;

static Slice *append_slices(Slice *to, const Slice *from, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        *to++ = from[i];
    return to;
}

/* Returns the slice that the result replaces. */
static Slice gather_fillers(const Implication *rule) {
    const Type *const type = rule->type;
    const Slice *const own = rule->functor_fillers, *const gaps = rule->gaps;
    const uint32_t gap_count = rule->argument->sort, k = type->index;
    Slice *next = rule->fillers;
    switch (type->kind) {
    case TYPE_OVER: /* Δ⟨C/B, Γ⟩ */
        append_slices(append_slices(next, own, type->sort), gaps, gap_count);
        return (Slice){rule->functor.from, rule->region.to};
    case TYPE_UNDER: /* Δ⟨Γ, A\C⟩ */
        append_slices(append_slices(next, gaps, gap_count), own, type->sort);
        return (Slice){rule->region.from, rule->functor.to};
    case TYPE_UP: /* Δ⟨C↑B |k Γ⟩ */
        next = append_slices(append_slices(next, own, k - 1), gaps, gap_count);
        append_slices(next, own + k, type->sort - k);
        return rule->functor;
    default: /* Δ⟨Γ |k A↓C⟩ */
        next = append_slices(append_slices(next, gaps, k - 1), own, type->sort);
        append_slices(next, gaps + k, gap_count - k);
        return rule->region;
    }
}

static void note_bare_boundaries(const Implication *rule, Slice block, State *main) {
    Cut from = block.from;
    for (uint32_t i = 0; i <= rule->result->sort; i++) {
        const bool is_last = i == rule->result->sort;
        if (slice_is_empty((Slice){from, is_last ? block.to : rule->fillers[i].from}))
            note_bare_boundary(rule->step->state, from, main);
        if (!is_last)
            from = rule->fillers[i].to;
    }
}

/* From Γ ⇒ A and Δ⟨C⟩ ⇒ D. */
static void infer_implication(const Implication *rule) {
    const State *const state = rule->step->state;
    State premises[] = {rule->premises[0], rule->premises[1]};
    Cut from = rule->region.from;
    for (uint32_t i = 0; i < rule->argument->sort; i++) {
        put_slice(&premises[0], state, (Slice){from, rule->gaps[i].from});
        put_token(&premises[0],
                  placed_for(rule->step, (Token){.kind = ITEM_SEPARATOR}, rule->gaps[i]));
        from = rule->gaps[i].to;
    }
    put_slice(&premises[0], state, (Slice){from, rule->region.to});

    const Slice block = gather_fillers(rule);
    put_before(&premises[1], state, block.from);
    const uint32_t at = premises[1].length;
    put_item(&premises[1], placed_for(rule->step, new_hypothesis(rule->result, 0), block), state,
             rule->fillers);
    put_after(&premises[1], state, block.to);
    if (state->layers > 0)
        note_bare_boundaries(rule, block, &premises[1]);
    if (rule->type == rule->step->inference.type)
        attempt_parts(rule->step, premises, 1, at);
    else
        attempt(rule->step, &premises[1], 1);
}

/* The region is all that a unit may be: empty for I, and one gap for J. */
static void take_unit(const Implication *rule) {
    if (rule->argument->sort > 0)
        rule->gaps[0] = rule->region;
    if (rule->argument->sort > 0 || slice_is_empty(rule->region))
        infer_implication(rule);
}

/* Chooses the gaps of Γ from the n-th on. Every separator of the region must lie in one. */
static void choose_gaps(const Implication *rule, uint32_t n, Cut from) {
    const State *const state = rule->step->state;
    if (rule->type != rule->step->inference.type) {
        take_unit(rule);
        return;
    }
    if (n == rule->argument->sort) {
        if (state->goal->sort == 0 || separators_in(state, (Slice){from, rule->region.to}) == 0)
            infer_implication(rule);
        return;
    }
    budget_enter(rule->step->search->arena->budget);
    if (n == rule->functor_gap) {
        rule->gaps[n] = rule->functor;
        if (separators_in(state, (Slice){from, rule->functor.from}) == 0)
            choose_gaps(rule, n + 1, rule->functor.to);
        return;
    }
    const Cut limit = rule->functor_gap != NO_INDEX && n < rule->functor_gap ? rule->functor.from
                                                                             : rule->region.to;
    for (;;) {
        Cut to = from;
        do {
            rule->gaps[n] = (Slice){from, to};
            choose_gaps(rule, n + 1, to);
        } while (cut_forward(state, &to) && !cut_precedes(limit, to));
        if (!cut_precedes(from, limit) || state->tokens[from.index].kind == ITEM_SEPARATOR)
            return;
        cut_advance(state, &from);
    }
}

/* Low attachment: an argument on the right takes all the words that it can. Not so a function,
 * which could then take any words that lack something. */
static void shrink_region(Implication *rule, Slice core) {
    const State *const state = rule->step->state;
    Cut to = core.to;
    while (cut_forward(state, &to))
        continue;
    do {
        rule->region = (Slice){core.from, to};
        choose_gaps(rule, 0, core.from);
    } while (cut_precedes(core.to, to) && !is_cut_short(rule->step->search) &&
             cut_backward(state, &to));
}

/* Tries the regions that grow from `core` in the directions allowed. If the result must end in the
 * goal and cannot take anything more from a side, the region reaches that edge of the
 * configuration. */
FRAMELESS void grow_region(Implication *rule, Slice core, bool leftwards, bool rightwards) {
    const State *const state = rule->step->state;
    const unsigned spine = spine_from(rule->step, rule->result);
    const bool fills_left = leftwards && !(spine & (SPINE_TAKES_LEFT | SPINE_TAKES_AROUND));
    const bool fills_right = rightwards && !(spine & (SPINE_TAKES_RIGHT | SPINE_TAKES_AROUND));
    if ((fills_left || fills_right) && enclosing_item(state, core.from.index) != NO_INDEX)
        return;
    if (rule->step->search->options.ranks && !leftwards && rightwards && !fills_right &&
        !type_is(rule->argument, IMPLICATIONS)) {
        shrink_region(rule, core);
        return;
    }
    Cut from = fills_left ? string_of(state).from : core.from;
    do {
        Cut to = fills_right ? cut_before(state->length) : core.to;
        do {
            rule->region = (Slice){from, to};
            choose_gaps(rule, 0, from);
        } while (rightwards && cut_forward(state, &to));
    } while (leftwards && cut_backward(state, &from));
}

static void implication_left(Step *step, const Type *type) {
    const State *const state = step->state;
    Arena *const scratch = step->search->scratch;
    Implication rule;
    rule.step = step;
    rule.type = type;
    rule.argument = type_argument(type);
    rule.result = type_result(type);
    rule.functor = item_at(state, step->at);
    rule.functor_fillers = type->sort ? fillers_of(scratch, state, step->at) : NULL;
    rule.gaps = RAW_ARRAY(scratch, Slice, rule.argument->sort + rule.result->sort);
    rule.fillers = rule.gaps + rule.argument->sort;
    rule.functor_gap = type->kind == TYPE_DOWN ? type->index - 1 : NO_INDEX;
    rule.premises[0] = state_draft(scratch, state, rule.argument, 2 * rule.argument->sort);
    rule.premises[1] = state_draft_main(scratch, state, 2 * rule.result->sort + 3);
    step->inference.variant = type->index;
    step->inference.kept_goals = type == step->inference.type ? 2 : 1;

    if (type->kind == TYPE_OVER) {
        grow_region(&rule, (Slice){rule.functor.to, rule.functor.to}, false, true);
    } else if (type->kind == TYPE_UNDER) {
        grow_region(&rule, (Slice){rule.functor.from, rule.functor.from}, true, false);
    } else if (type->kind == TYPE_DOWN) {
        for (uint32_t item = step->at; item != NO_INDEX; item = enclosing_item(state, item))
            grow_region(&rule, item_at(state, item), true, true);
    } else if (rule.functor_fillers) {
        grow_region(&rule, rule.functor_fillers[type->index - 1], false, false);
    }
}

State replace_principal(const Step *step, const Type *type) {
    State premise = state_draft_main(step->search->scratch, step->state, 0);
    put_slice(&premise, step->state, whole(step->state));
    premise.tokens[step->at] = with_place(new_hypothesis(type, 0), premise.tokens[step->at].place);
    return premise;
}

/* &L, ⊓L, ∀L, ∃L, □L, ■L: from Δ⟨A⟩ ⇒ C. */
static void operand_left(Step *step, const Type *operand, uint32_t variant) {
    State premise = replace_principal(step, operand);
    step->inference.variant = variant;
    attempt(step, &premise, 1);
}

/* ⊕L, ⊔L: from Δ⟨A⟩ ⇒ C and Δ⟨B⟩ ⇒ C. */
static void both_operands_left(Step *step) {
    State premises[] = {replace_principal(step, step->inference.type->left),
                        replace_principal(step, step->inference.type->right)};
    step->inference.kept_goals = 3;
    attempt_branches(step, premises);
}

static void keep_unit(Step step) {
    State premise = state_draft_main(step.search->scratch, step.state, 0);
    put_slice(&premise, step.state, whole(step.state));
    premise.tokens[step.at].marks |= MARK_KEPT;
    step.inference.move = MOVE_CHOOSE;
    attempt(&step, &premise, 1);
}

static void unit_left(Step *step) {
    if (step->state->tokens[step->at].marks & MARK_KEPT) {
        identity(step);
        return;
    }
    structure_left(step);
    if (step->state->may_keep_units)
        keep_unit(*step);
}

void apply_left_rule(Step *step) {
    const Type *const type = step->inference.type;
    step->inference.kept_goals = 1;
    switch (type->kind) {
    case TYPE_ATOM:
        identity(step);
        break;
    case TYPE_UNDER:
    case TYPE_OVER:
    case TYPE_DOWN:
    case TYPE_UP:
        implication_left(step, type);
        break;
    case TYPE_SPLIT:
    case TYPE_RIGHT_PROJECTION:
    case TYPE_LEFT_PROJECTION:
        implication_left(step, type_in_full(step->search->forest->store, type));
        break;
    case TYPE_PRODUCT:
    case TYPE_WRAP:
    case TYPE_BRIDGE:
    case TYPE_RIGHT_INJECTION:
    case TYPE_LEFT_INJECTION:
    case TYPE_BRACKET:
        structure_left(step);
        break;
    case TYPE_ANTIBRACKET:
        antibracket_left(step);
        break;
    case TYPE_BANG:
        bang_left(step);
        break;
    case TYPE_I:
    case TYPE_J:
        unit_left(step);
        break;
    case TYPE_WITH:
    case TYPE_MEET:
        operand_left(step, type->left, 1);
        operand_left(step, type->right, 2);
        break;
    case TYPE_PLUS:
    case TYPE_JOIN:
        both_operands_left(step);
        break;
    case TYPE_FORALL:
    case TYPE_EXISTS:
    case TYPE_BOX:
    case TYPE_IBOX:
        operand_left(step, type->left, 0);
        break;
    case TYPE_ANAPHOR:
        anaphor_left(step);
        break;
    case TYPE_FORALL_TYPE:
    case TYPE_EXISTS_TYPE:
        category_quantifier_rule(step);
        break;
    default: /* ? and − have no left rule. */
        break;
    }
}
