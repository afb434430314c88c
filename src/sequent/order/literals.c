#include "sequent/order/literals.h"

/* The stride leaves room for the windings, and spreads atoms over the classes of order.c. */
enum { WINDINGS = 128, ATOM_STRIDE = WINDINGS + 7 };

/* (S↑N)⊙I is an S that lacks an N anywhere, which is just an S once N is erased. */
static bool has_medial_gap(const Type *type) {
    const bool is_bridged =
        type->kind == TYPE_BRIDGE || (type->kind == TYPE_WRAP && type->right->kind == TYPE_I);
    return is_bridged && type->left->kind == TYPE_UP && type->left->right->kind == TYPE_ATOM &&
           type->left->right->sort == 0;
}

static Literal literal_of(const Atom *atom, int winding) {
    return atom->number * ATOM_STRIDE + (Literal)(WINDINGS / 2 + winding);
}

static bool append_atom(Row *row, const Atom *atom, int winding) {
    if (atom->is_uncounted || (row->licence.erased & atom_bit(atom)))
        return true;
    if (row->count == LONGEST_ROW)
        return false;
    row->literals[row->count++] = literal_of(atom, winding);
    return true;
}

unsigned stray_kind(Literal literal) {
    return (literal / ATOM_STRIDE * 2 + literal % ATOM_STRIDE % 2) % STRAY_KINDS;
}

bool row_add_stray(Row *row, const Type *atom, int winding) {
    if (!row->licence.allows_strays || row->stray_count == MOST_STRAYS || atom->kind != TYPE_ATOM ||
        atom->sort > 0 || atom->atom->is_uncounted)
        return false;
    row->strays[row->stray_count++] = (uint8_t)stray_kind(literal_of(atom->atom, winding + 1));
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
    return ((row->licence.erased & gap) || row_add_stray(row, extraction->right, 0)) &&
           row_append(row, extraction->left, winding);
}

/* (S↑A)↓S is used where an A could stand, and changes nothing else. (S↑A)↓(N\S) also takes an N. */
static bool append_infix(Row *row, const Type *infix, int winding) {
    if (infix->kind != TYPE_DOWN || !type_is(infix->left, KIND(TYPE_UP) | KIND(TYPE_SPLIT)) ||
        infix->left->sort != 1)
        return false;
    const Type *const scope = infix->left->left;
    const Type *result = infix->right;
    for (; result != scope && type_is(result, SLASHES); result = type_result(result))
        if (!row_add_stray(row, type_argument(result), 1))
            return false;
    const bool is_same = result == scope || (result->atom && result->atom == scope->atom);
    return is_same && result->sort == 0 &&
           (!infix->left->right || row_append(row, infix->left->right, winding));
}

bool row_add_stoup_type(Row *row, const Type *type) {
    while (type_is(type, FEATURE_QUANTIFIERS | BOXES))
        type = type->left;
    row->gaps |= type->kind == TYPE_ATOM ? type->targets : 0;
    return type->kind == TYPE_ATOM && (row->licence.erased & type->targets);
}

bool row_append(Row *row, const Type *type, int winding) {
    if (type->sort > 0 || type->depth >= WINDINGS / 2 - 1)
        return false;
    if (type->kind == TYPE_ATOM)
        return append_atom(row, type->atom, winding);
    if (type->kind == TYPE_I)
        return true;
    if (type_is(type, LAMBEK_CONNECTIVES))
        return append_pair(row, type, winding, takes_left(type), -takes_right(type));
    if (type_is(type, FEATURE_QUANTIFIERS | BOXES | BRACKET_MODALITIES | KIND(TYPE_DIFFERENCE)))
        return row_append(row, type->left, winding);
    if (type->kind == TYPE_BANG)
        return winding % 2 ? row_append(row, type->left, winding)
                           : row_add_stoup_type(row, type->left);
    if (type_is(type, ADDITIVES))
        return append_additive(row, type, winding);
    if (winding % 2 != 0)
        return has_medial_gap(type) && append_gapped(row, type->left, winding);
    return append_infix(row, type, winding);
}

bool rows_of_entry(const Type *type, Licence licence, EntryRows *entry) {
    entry->count = 0;
    for (uint32_t choices = 0, end = 1; choices < end; choices++) {
        Row *const row = &entry->rows[entry->count];
        row_begin(row, licence, choices);
        const bool is_covered = row_append(row, type, 0);
        entry->gaps = row->gaps;
        if (!is_covered)
            return false;
        end = 1U << row->choice_count > end ? 1U << row->choice_count : end;
        entry->count += choices >> row->choice_count == 0;
    }
    return true;
}
