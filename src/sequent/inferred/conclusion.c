#include "sequent/inferred/conclusion.h"

static const Sequent nothing = {NULL, 0, NULL};
static const Item separator = {ITEM_SEPARATOR, NULL, NO_INDEX, NO_INDEX};

static const Sequent *premise_of(const BareStep *bare, uint32_t n) {
    return &bare->step->premises[n]->sequent;
}

Sequent without_copy(Arena *arena, const Sequent *row, uint32_t at, Doubling doubling) {
    const uint32_t zone = row_zone(row, at), end = row_level_end(row, at) - 1;
    const Sequent rest = row_splice(arena, row, at, at + 1, &nothing);
    const uint32_t outside = doubling == DOUBLED_BY_INNER, from = zone - outside,
                   to = end + outside;
    const Sequent doubled = row_bracketed(arena, &(Sequent){rest.items + from, to - from, NULL},
                                          doubling != DOUBLED_BY_BOTH);
    return row_splice(arena, &rest, from, to, &doubled);
}

/* Δ, Γ or Δ |k Γ. */
static Sequent joined(Arena *arena, const Sequent *left, const Sequent *right, uint32_t k) {
    const uint32_t at = k ? row_separator(left, k) : left->length;
    return row_splice(arena, left, at, at + (k > 0), right);
}

static Sequent implication_left(Store *store, const BareStep *bare) {
    Arena *const arena = store->arena;
    const Type *const own = bare->inference->type, *const type =
                                                       own->right ? own : type_in_full(store, own);
    const Sequent functor = row_figure(arena, bare->principal),
                  argument = own->right ? *premise_of(bare, 0)
                                        : (Sequent){&separator, type_argument(type)->sort, NULL};
    const Sequent block = takes_left(type) ? joined(arena, &argument, &functor, type->index)
                                           : joined(arena, &functor, &argument, type->index);
    return row_replace(arena, premise_of(bare, own->right != NULL), bare->fresh[0], &block);
}

/* For a rule with one premise: the items that only its conclusion has, and only its premise. */
typedef struct {
    const Sequent *conclusion, *premise;
    bool *is_taken, *is_given;
    unsigned place; /* of what is taken, if it may be that nothing is given for it */
    bool vanishes;
    uint32_t stored; /* where the premise of !L has its type; else NO_INDEX */
} Edit;

/* A type with its braces; and with the separators that stand alone in them, but for the k-th. */
static void mark_type(const Sequent *row, uint32_t at, bool *marks, bool with_separators,
                      uint32_t k) {
    const uint32_t sort = row->items[at].type->sort;
    marks[at] = true;
    for (uint32_t n = 1, edge = at + 1; sort > 0 && n <= sort + 1; n++) {
        marks[edge] = true;
        if (n > sort)
            break;
        marks[edge + 1] |= with_separators && n != k;
        edge = row_level_end(row, edge + 1);
    }
}

/* Whether what is taken from `at` on comes before an inferred bracket. It goes within one that
 * has its edge, or the stoup that it goes to. */
static bool precedes(const Edit *edit, uint32_t at, uint32_t bracket_at) {
    const Sequent *const row = edit->conclusion;
    const bool is_opening = edit->premise->items[bracket_at].kind == ITEM_OPEN_BRACKET;
    if (!edit->vanishes || at == row->length || !edit->is_taken[at])
        return false;
    if (edit->stored != NO_INDEX)
        return is_opening != row_pair_holds(edit->premise, bracket_at, edit->stored);
    const bool is_first = row->items[at].kind != ITEM_CLOSE && row->items[at].kind != ITEM_COLON;
    while (at + 1 < row->length && edit->is_taken[at + 1])
        at++;
    const bool is_last = row->items[at].kind != ITEM_OPEN && row->items[at].kind != ITEM_COLON;
    const bool opens = is_first && !(edit->place & PLACE_CANNOT_OPEN);
    return is_opening ? !opens && (is_first || is_last)
                      : is_last && !opens && !(edit->place & PLACE_CANNOT_CLOSE);
}

/* The conclusion, with the premise's inferred brackets and stoups. */
static Sequent merged(Arena *arena, const Edit *edit) {
    const Sequent *const conclusion = edit->conclusion;
    Items items = {0};
    uint32_t at = 0;
    int braces = 0; /* of what is given; a bracket stays within them */
    for (uint32_t i = 0; i < edit->premise->length; i++) {
        const Item *const item = &edit->premise->items[i];
        const bool is_extra = is_inferred(item) || item->kind == ITEM_STOUP;
        braces += edit->is_given[i] ? (item->kind == ITEM_OPEN) - (item->kind == ITEM_CLOSE) : 0;
        if (!is_extra || (is_inferred(item) && braces == 0 && precedes(edit, at, i)))
            while (at < conclusion->length && edit->is_taken[at])
                PUSH(arena, items, conclusion->items[at++]);
        if (!edit->is_given[i])
            PUSH(arena, items, is_extra ? *item : conclusion->items[at++]);
    }
    items_add(arena, &items, conclusion, at, conclusion->length);
    return items_row(items);
}

static Edit edit_of(Arena *arena, const BareStep *bare) {
    const Sequent *const conclusion = &bare->step->sequent, *const premise = premise_of(bare, 0);
    return (Edit){conclusion,
                  premise,
                  NEW_ARRAY(arena, bool, conclusion->length + 1),
                  NEW_ARRAY(arena, bool, premise->length + 1),
                  bare->place,
                  false,
                  NO_INDEX};
}

static Sequent structure_left(Arena *arena, const BareStep *bare) {
    const Type *const type = bare->inference->type;
    Edit edit = edit_of(arena, bare);
    edit.vanishes = type_is(type, UNITS | INJECTIONS | KIND(TYPE_BANG));
    mark_type(edit.conclusion, bare->step->principal, edit.is_taken, false, 0);
    for (unsigned n = 0; n < connective_of(type)->arity; n++)
        mark_type(edit.premise, row_find(edit.premise, bare->fresh[n]), edit.is_given, false, 0);
    if (type->kind == TYPE_BANG)
        edit.stored = row_find(edit.premise, bare->fresh[0]);
    if (type->kind == TYPE_BRACKET) {
        const uint32_t at = row_find(edit.premise, bare->fresh[0]);
        edit.is_given[at - 1] = edit.is_given[row_level_end(edit.premise, at)] = true;
    }
    return merged(arena, &edit);
}

/* Which of its separators the unit of a defined connective is, or lies at. */
static uint32_t place_of_unit(const Type *type, uint32_t sort) {
    return type->index ? type->index : connective_of(type)->definition.has_unit_on_left ? 1 : sort;
}

static Sequent edited_right(Arena *arena, const BareStep *bare) {
    const Type *const goal = bare->inference->type;
    Edit edit = edit_of(arena, bare);
    edit.vanishes = type_is(goal, KIND(TYPE_SPLIT) | INJECTIONS);
    if (type_is(goal, IMPLICATIONS))
        mark_type(edit.premise, row_find(edit.premise, bare->fresh[0]), edit.is_given, true,
                  goal->kind == TYPE_DOWN ? goal->index : 0);
    if (type_is(goal, KIND(TYPE_BRIDGE) | PROJECTIONS))
        edit.is_given[row_separator(edit.premise, place_of_unit(goal, goal->left->sort))] = true;
    if (edit.vanishes || goal->kind == TYPE_UP)
        edit.is_taken[row_separator(edit.conclusion, place_of_unit(goal, goal->sort))] = true;
    return merged(arena, &edit);
}

static Sequent right_conclusion(Arena *arena, const BareStep *bare) {
    const Type *const goal = bare->inference->type;
    const Sequent *const first = premise_of(bare, 0);
    if (goal->kind == TYPE_BRACKET)
        return row_bracketed(arena, first, bare->inference->infers_domain);
    if (goal->kind == TYPE_ANTIBRACKET)
        return (Sequent){first->items + 1, first->length - 2, NULL};
    if (bare->step->premise_count == 2 && !type_is(goal, ADDITIVES))
        return joined(arena, first, premise_of(bare, 1), goal->index);
    return edited_right(arena, bare);
}

static Sequent left_conclusion(Store *store, const BareStep *bare) {
    Arena *const arena = store->arena;
    const Type *const type = bare->inference->type;
    Sequent figure = row_figure(arena, bare->principal);
    if (type_is(type, IMPLICATIONS | KIND(TYPE_SPLIT) | PROJECTIONS))
        return implication_left(store, bare);
    if (type->kind == TYPE_ANAPHOR) {
        const Sequent resolved = row_replace(arena, premise_of(bare, 1), bare->fresh[1], &figure);
        return row_replace(arena, &resolved, bare->fresh[0], premise_of(bare, 0));
    }
    if (type_is(type,
                PRODUCTS | UNITS | DEFINED_CONNECTIVES | KIND(TYPE_BRACKET) | KIND(TYPE_BANG)))
        return structure_left(arena, bare);
    if (type->kind == TYPE_ANTIBRACKET)
        figure = row_bracketed(arena, &figure, bare->inference->infers_domain);
    return row_replace(arena, premise_of(bare, 0), bare->fresh[0], &figure);
}

Sequent full_antecedent(Store *store, const BareStep *bare) {
    Arena *const arena = store->arena;
    if (bare->step->premise_count == 0)
        return bare->step->sequent;
    const Sequent *const premise = premise_of(bare, 0);
    Sequent row = *premise;
    if (bare->inference->move == MOVE_LEFT)
        row = left_conclusion(store, bare);
    else if (bare->inference->move == MOVE_RIGHT)
        row = right_conclusion(arena, bare);
    else if (bare->inference->move == MOVE_PLACE)
        row = row_replace(arena, premise, bare->fresh[0], &(Sequent){&bare->principal, 1, NULL});
    else if (bare->inference->move == MOVE_CONTRACT)
        row = without_copy(arena, premise, row_find(premise, bare->fresh[0]),
                           (Doubling)bare->inference->doubling);
    return row_with_stoups_first(arena, &row);
}
