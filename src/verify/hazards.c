#include "verify/hazards.h"

#include "verify/instance.h"

enum { SPARE_CONTRACTIONS = 2 };

/* Below the top level of an atom's arguments, a witness may be a feature that occurs nowhere. */
static bool has_variable_under_functor(Budget *budget, const Type *type) {
    if (!type)
        return false;
    budget_enter(budget);
    for (uint32_t i = 0; type->features && i < type->features->arity; i++) {
        const Feature *const argument = type->features->arguments[i];
        if (argument->kind == FEATURE_FUNCTOR && argument->bound_limit > 0)
            return true;
    }
    return has_variable_under_functor(budget, type->left) ||
           has_variable_under_functor(budget, type->right);
}

/* Of a type on the left: by ⟨⟩L or by []⁻¹R. */
static bool brings_in_brackets(const Type *type) {
    return (type->same & KIND(TYPE_BRACKET)) || (type->opposite & KIND(TYPE_ANTIBRACKET));
}

static bool stores_new_brackets(Budget *budget, const Type *type, bool is_on_left) {
    if (!((is_on_left ? type->same : type->opposite) & KIND(TYPE_BANG)))
        return false;
    budget_enter(budget);
    if (type->kind == TYPE_BANG && is_on_left)
        return brings_in_brackets(type->left);
    for (unsigned n = 0; n < connective_of(type)->arity; n++) {
        const Variance variance = connective_of(type)->operands[n].variance;
        const Type *const operand = type_operand(type, n);
        if ((variance != VARIANCE_OPPOSITE && stores_new_brackets(budget, operand, is_on_left)) ||
            (variance != VARIANCE_SAME && stores_new_brackets(budget, operand, !is_on_left)))
            return true;
    }
    return false;
}

Hazards hazards_of(Budget *budget, Sequent sequent) {
    KindSet left = sequent.goal->opposite, right = sequent.goal->same;
    bool nested = has_variable_under_functor(budget, sequent.goal);
    bool endless = stores_new_brackets(budget, sequent.goal, false);
    for (uint32_t i = 0; i < sequent.length; i++) {
        const Item item = sequent.items[i];
        if (!is_hypothesis(item))
            continue;
        left |= item.type->same;
        right |= item.type->opposite;
        nested = nested || has_variable_under_functor(budget, item.type);
        endless =
            endless || (item.kind == ITEM_STOUP ? brings_in_brackets(item.type)
                                                : stores_new_brackets(budget, item.type, true));
    }
    return (Hazards){.needs_guess = nested || (left & KIND(TYPE_FORALL_TYPE)) ||
                                    (right & KIND(TYPE_EXISTS_TYPE)),
                     .may_contract_endlessly = endless,
                     .compares_terms = (left & KIND(TYPE_JOIN)) || (right & KIND(TYPE_MEET)),
                     .excludes = (right & KIND(TYPE_DIFFERENCE)) != 0};
}

uint32_t contraction_allowance(Sequent sequent) {
    uint32_t pairs = 0;
    for (uint32_t i = 0; i < sequent.length; i++)
        pairs += sequent.items[i].kind == ITEM_OPEN_BRACKET;
    return pairs + SPARE_CONTRACTIONS;
}
