/* The right rules: (12) to (14) of Morrill and Valentín (2018), and those of docs/connectives.md.
 */
#include "sequent/canonical.h"
#include "sequent/inferred/edges.h"
#include "sequent/lowered/search.h"
#include "sequent/stoup/stoup.h"

static const char difference_bound[] =
    "where a difference excludes some bracketing of its words, no other is inferred for them; type "
    "the brackets, and turn inference off";

static State draft(const Step *step, const Type *goal, uint32_t extra) {
    return state_draft(step->search->scratch, step->state, goal, extra);
}

State same_antecedent(const Step *step, const Type *goal) {
    State premise = draft(step, goal, 0);
    put_slice(&premise, step->state, whole(step->state));
    return premise;
}

/* The figure of a type at a Place, with the string of the conclusion for its k-th separator unless
 * k is 0. That of a unit is its structure. */
static void put_figure(State *premise, const Step *step, const Type *type, uint32_t k,
                       unsigned place) {
    const Token separator =
        placed(step->search, (Token){.kind = ITEM_SEPARATOR}, PLACE_OF_HYPOTHESIS);
    if (type_is(step->state->goal, DEFINED_CONNECTIVES)) {
        if (type->sort > 0)
            put_token(premise, separator);
        return;
    }
    put_token(premise, placed(step->search, new_hypothesis(type, 0), place));
    for (uint32_t i = 0; i < type->sort; i++) {
        put_filler_edge(premise, type, i);
        if (i + 1 == k)
            put_slice(premise, step->state, string_of(step->state));
        else
            put_token(premise, separator);
    }
    put_filler_edge(premise, type, type->sort);
}

static uint32_t kth_separator(const State *state, uint32_t k) {
    uint32_t index = 0;
    while (state->tokens[index].kind != ITEM_SEPARATOR || --k > 0)
        index++;
    return index;
}

/* A |k Γ ⇒ C or A, Γ ⇒ C or Γ, B ⇒ C or Γ |k B ⇒ C. The goal is given in full. */
static void implication_right(const Step *step, const Type *goal) {
    const State *const state = step->state;
    const Type *const argument = type_argument(goal);
    const Slice string = string_of(state);
    const bool is_up = goal->kind == TYPE_UP, is_down = goal->kind == TYPE_DOWN;
    const uint32_t at = is_up                     ? kth_separator(state, goal->index)
                        : goal->kind == TYPE_OVER ? state->length
                                                  : string.from.index;
    State premise = draft(step, type_result(goal), 2 * argument->sort + 2);
    put_before(&premise, state, cut_before(at));
    put_figure(&premise, step, argument, is_down ? goal->index : 0,
               is_up ? state->tokens[at].place : PLACE_OF_HYPOTHESIS);
    put_after(&premise, state, is_down ? string.to : cut_before(at + is_up));
    if (state->goal->kind != TYPE_SPLIT ||
        pass_on_edges(step, at, &premise, (Slice){cut_before(at), cut_before(at)}))
        attempt(step, &premise, 1);
}

/* 1, Γ ⇒ ▷A and Γ, 1 ⇒ ◁A from Γ ⇒ A. */
static void injection_right(const Step *step) {
    const State *const state = step->state;
    const uint32_t at = connective_of(state->goal)->definition.has_unit_on_left
                            ? after_stoup(state, 0)
                            : state->length - 1;
    if (state->tokens[at].kind != ITEM_SEPARATOR)
        return;
    State premise = draft(step, state->goal->left, 0);
    put_before(&premise, state, cut_before(at));
    put_after(&premise, state, cut_before(at + 1));
    attempt(step, &premise, 1);
}

/* Δ, Γ ⇒ A•B from Δ ⇒ A and Γ ⇒ B, and likewise for a list. */
static void concatenation_right(const Step *step, const Type *left, const Type *right) {
    const State *const state = step->state;
    const State drafts[] = {draft(step, left, 0), draft(step, right, 0)};
    Cut cut = string_of(state).from;
    do {
        State premises[] = {drafts[0], drafts[1]};
        put_before(&premises[0], state, cut);
        put_after(&premises[1], state, cut);
        if (separators_in(&premises[0], whole(&premises[0])) == left->sort)
            attempt_parts(step, premises, 0, NO_INDEX);
    } while (cut_forward(state, &cut));
}

/* Then the premise Γ ⇒ I has no rule but IR. */
static bool keeps_focus_on_units(const Step *step) {
    return (step->discipline == DISCIPLINE_FOCUSED || step->discipline == DISCIPLINE_STRONG) &&
           !step->state->may_keep_units && !(step->search->kinds.left & KIND(TYPE_FORALL_TYPE));
}

/* Δ |k Γ ⇒ A⊙B from Δ ⇒ A and Γ ⇒ B. The goal is given in full. */
static void wrap_right(const Step *step, const Type *goal) {
    const State *const state = step->state;
    const bool is_bridge = goal != state->goal;
    const State drafts[] = {draft(step, goal->left, 2), draft(step, goal->right, 0)};
    const bool must_be_empty =
        is_bridge || (goal->right->kind == TYPE_I && !step->search->options.no_prune &&
                      (!(step->search->kinds.left & UNITS) || keeps_focus_on_units(step)));
    Slice inner = string_of(state);
    do {
        if (separators_in(state, (Slice){cut_before(0), inner.from}) + 1 != goal->index)
            continue;
        inner.to = inner.from;
        do {
            if (separators_in(state, inner) != goal->right->sort)
                continue;
            State premises[] = {drafts[0], drafts[1]};
            put_before(&premises[0], state, inner.from);
            const uint32_t at = premises[0].length;
            put_token(&premises[0], placed_for(step, (Token){.kind = ITEM_SEPARATOR}, inner));
            put_after(&premises[0], state, inner.to);
            put_slice(&premises[1], state, inner);
            if (is_bridge)
                attempt(step, premises, 1);
            else
                attempt_parts(step, premises, 0, at);
        } while (!must_be_empty && cut_forward(state, &inner.to));
    } while (cut_advance(state, &inner.from));
}

/* ⊕R, ⊔R, ∀R, ∃R, ?R: from Γ ⇒ A. */
static void operand_right(Step *step, const Type *operand, uint32_t variant) {
    State premise = same_antecedent(step, operand);
    step->inference.variant = variant;
    attempt(step, &premise, 1);
}

/* &R, ⊓R: from Γ ⇒ A and Γ ⇒ B. */
static void both_operands_right(const Step *step) {
    State premises[] = {same_antecedent(step, step->state->goal->left),
                        same_antecedent(step, step->state->goal->right)};
    attempt_branches(step, premises);
}

static bool has_unboxed_entry(const Search *search, const Token *stretch) {
    for (uint32_t i = search->words.first[stretch->from]; i < search->words.first[stretch->to]; i++)
        if (!type_is(search->problem->assignments[i].type, BOXES))
            return true;
    return false;
}

/* □R, ■R: from Γ ⇒ A, if every type in Γ is a □ or a ■. */
static void box_right(const Step *step) {
    State premise = same_antecedent(step, step->state->goal->left);
    for (Token *token = premise.tokens; token < premise.tokens + premise.length; token++) {
        if (token->kind == ITEM_TYPE && !type_is(token->type, BOXES))
            return;
        if (token->kind == ITEM_WORD && has_unboxed_entry(step->search, token))
            token->marks |= MARK_BOXED;
    }
    forget_groups(&premise);
    attempt(step, &premise, 1);
}

/* Γ ⇒ A−B from Γ ⇒ A, where Γ ⇒ B is unprovable. Features and entries may still defeat a proof of
 * Γ ⇒ B, so it goes into the edge for constraints.c to weigh. A bounded search for it shows
 * nothing. */
static void difference_right(const Step *step) {
    Search *const search = step->search;
    State premises[] = {same_antecedent(step, step->state->goal->left),
                        same_antecedent(step, step->state->goal->right)};
    if (is_cut_short(search))
        return;
    ++*search->steps;
    if (!is_admissible(search, &premises[0]) ||
        (premises[0].has_groups && !admit_side_premise(&premises[0])))
        return;
    forget_groups(&premises[1]);
    Node *nodes[] = {solve(search, &premises[0]), NULL};
    if (!nodes[0])
        return;
    const uint64_t bounds_met = search->bounds_met;
    if (is_admissible(search, &premises[1]))
        nodes[1] = solve_fully(search, &premises[1]);
    if (nodes[1] && search->differences_are_fragile &&
        may_infer_brackets(&search->words, step->state))
        note_bound(search, difference_bound);
    if (search->bounds_met == bounds_met && !(nodes[1] && search->options.ignore_features))
        add_edge(step, premises, nodes, nodes[1] ? 2 : 1);
}

void apply_right_rule(Step *step) {
    const State *const state = step->state;
    const Type *const goal = state->goal;
    step->inference.variant = goal->index;
    switch (goal->kind) {
    case TYPE_UNDER:
    case TYPE_OVER:
    case TYPE_DOWN:
    case TYPE_UP:
        implication_right(step, goal);
        break;
    case TYPE_SPLIT:
    case TYPE_RIGHT_PROJECTION:
    case TYPE_LEFT_PROJECTION:
        implication_right(step, type_in_full(step->search->forest->store, goal));
        break;
    case TYPE_BRIDGE:
        wrap_right(step, type_in_full(step->search->forest->store, goal));
        break;
    case TYPE_RIGHT_INJECTION:
    case TYPE_LEFT_INJECTION:
        injection_right(step);
        break;
    case TYPE_BANG:
        bang_right(step);
        break;
    case TYPE_PRODUCT:
        concatenation_right(step, goal->left, goal->right);
        break;
    case TYPE_WRAP:
        if (!step->search->lowering || !float_gap(step))
            wrap_right(step, goal);
        break;
    case TYPE_I: /* Λ ⇒ I */
    case TYPE_J: /* 1 ⇒ J */
        if (state->length == goal->sort)
            attempt(step, NULL, 0);
        break;
    case TYPE_WITH:
    case TYPE_MEET:
        both_operands_right(step);
        break;
    case TYPE_PLUS:
    case TYPE_JOIN:
        operand_right(step, goal->left, 1);
        operand_right(step, goal->right, 2);
        break;
    case TYPE_FORALL:
    case TYPE_EXISTS:
        operand_right(step, goal->left, 0);
        break;
    case TYPE_BOX:
    case TYPE_IBOX:
        box_right(step);
        break;
    case TYPE_BRACKET:
        bracket_right(step);
        break;
    case TYPE_ANTIBRACKET:
        antibracket_right(step);
        break;
    case TYPE_ANAPHOR:
        anaphor_right(step);
        break;
    case TYPE_LIST:
        operand_right(step, goal->left, 1);
        step->inference.variant = 2;
        concatenation_right(step, goal->left, goal);
        break;
    case TYPE_DIFFERENCE:
        difference_right(step);
        break;
    case TYPE_FORALL_TYPE:
    case TYPE_EXISTS_TYPE:
        category_quantifier_rule(step);
        break;
    default: /* An atom is proved from the left. */
        break;
    }
}
