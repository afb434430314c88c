#include "sequent/literals.h"

/* The stride leaves room for the windings, and spreads atoms over the classes of order.c. */
enum { WINDINGS = 128, ATOM_STRIDE = WINDINGS + 7 };

/* (S↑A)↓S is used where an A could stand, and changes nothing else. */
static bool is_in_situ(const Type *type) {
    return type->kind == TYPE_DOWN && type->left->kind == TYPE_UP && type->left->sort == 1 &&
           type->right->kind == TYPE_ATOM && type->right->sort == 0 &&
           type->left->left->atom == type->right->atom;
}

/* (S↑N)⊙I is an S that lacks an N anywhere, which is just an S once N is erased. */
static bool has_medial_gap(const Type *type) {
    return type->kind == TYPE_WRAP && type->right->kind == TYPE_I && type->left->kind == TYPE_UP &&
           type->left->right->kind == TYPE_ATOM && type->left->right->sort == 0;
}

static bool append_atom(Row *row, const Atom *atom, int winding) {
    if (atom->is_uncounted || (row->erased & atom_bit(atom)))
        return true;
    if (row->count == LONGEST_ROW)
        return false;
    row->literals[row->count++] = atom->number * ATOM_STRIDE + (Literal)(WINDINGS / 2 + winding);
    return true;
}

/* An adjoint reverses a product. */
static bool append_pair(Row *row, const Type *type, int winding, int left_turn, int right_turn) {
    if (winding % 2 == 0)
        return row_append(row, type->left, winding + left_turn) &&
               row_append(row, type->right, winding + right_turn);
    return row_append(row, type->right, winding + right_turn) &&
           row_append(row, type->left, winding + left_turn);
}

/* Where a proof has a branch for each side, the left branch alone must pass. */
static bool append_additive(Row *row, const Type *type, int winding) {
    const bool is_choice = type_is(type, CONJUNCTIONS) == (winding % 2 == 0);
    if (is_choice && row->choice_count == MOST_CHOICES)
        return false;
    const bool chooses_right = is_choice && (row->choices >> row->choice_count++ & 1);
    return row_append(row, chooses_right ? type->right : type->left, winding);
}

static bool append_gapped(Row *row, const Type *extraction, int winding) {
    const uint64_t gap = atom_bit(extraction->right->atom);
    row->gaps |= gap;
    return (row->erased & gap) && row_append(row, extraction->left, winding);
}

bool row_append(Row *row, const Type *type, int winding) {
    if (type->sort > 0 || type->depth >= WINDINGS / 2 - 1)
        return false;
    if (type->kind == TYPE_ATOM)
        return append_atom(row, type->atom, winding);
    if (type_is(type, LAMBEK_CONNECTIVES))
        return append_pair(row, type, winding, takes_left(type), -takes_right(type));
    if (type_is(type, FEATURE_QUANTIFIERS | BOXES | BRACKET_MODALITIES | KIND(TYPE_DIFFERENCE)))
        return row_append(row, type->left, winding);
    if (type_is(type, ADDITIVES))
        return append_additive(row, type, winding);
    if (winding % 2 != 0)
        return has_medial_gap(type) && append_gapped(row, type->left, winding);
    return is_in_situ(type) && row_append(row, type->left->right, winding);
}
