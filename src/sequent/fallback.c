#include "sequent/fallback.h"

#include "sequent/inferred/edges.h"

static bool subtracts_only_unit(Budget *budget, const Type *type) {
    if (!type || !((type->same | type->opposite) & KIND(TYPE_DIFFERENCE)))
        return true;
    budget_enter(budget);
    return (type->kind != TYPE_DIFFERENCE || type->right->kind == TYPE_I) &&
           subtracts_only_unit(budget, type->left) && subtracts_only_unit(budget, type->right);
}

/* Γ ⇒ I only asks whether Γ is empty, as long as no unit can vanish from Γ. */
bool has_fragile_difference(Budget *budget, const Problem *problem, ProblemKinds kinds) {
    if (!(kinds.right & KIND(TYPE_DIFFERENCE)))
        return false;
    bool is_robust = !(kinds.left & UNITS) && subtracts_only_unit(budget, problem->goal);
    for (uint32_t i = 0; is_robust && i < problem->assignment_count; i++)
        is_robust = subtracts_only_unit(budget, problem->assignments[i].type);
    return !is_robust;
}

typedef bool Trait(const Type *type, bool is_on_left, bool is_among_words);

/* Whether any part of a type has a trait. A part is among the words unless it is a hypothesis at an
 * edge. */
static bool has_part(Budget *budget, const Type *type, bool is_on_left, bool is_among_words,
                     Trait *trait) {
    budget_enter(budget);
    const Connective *const connective = connective_of(type);
    bool has = trait(type, is_on_left, is_among_words);
    for (unsigned n = 0; !has && n < connective->arity; n++) {
        const Variance variance = connective->operands[n].variance;
        const bool stays =
            variance == VARIANCE_SAME ? is_among_words : !type_is(type, SLASHES | KIND(TYPE_DOWN));
        has = (variance != VARIANCE_OPPOSITE &&
               has_part(budget, type_operand(type, n), is_on_left, stays, trait)) ||
              (variance != VARIANCE_SAME &&
               has_part(budget, type_operand(type, n), !is_on_left, stays, trait));
    }
    return has;
}

static bool problem_has_part(const Search *search, Trait *trait) {
    const Problem *const problem = search->problem;
    bool has = has_part(search->arena->budget, problem->goal, false, false, trait);
    for (uint32_t i = 0; !has && i < problem->assignment_count; i++)
        has = has_part(search->arena->budget, problem->assignments[i].type, true, true, trait);
    return has;
}

/* Its left rule can carry a filler from one zone to another. */
static bool moves_fillers(const Type *type, bool is_on_left, bool is_among_words) {
    (void)is_among_words;
    if (!is_on_left || !type_is(type, IMPLICATIONS | BRACKET_MODALITIES))
        return false;
    const bool is_infix = type->kind == TYPE_DOWN;
    return (type->right && type_argument(type)->sort > is_infix) ||
           ((is_infix || !type->right) && type->sort > 0);
}

static bool brackets_words(const Type *type, bool is_on_left, bool is_among_words) {
    return type->kind == TYPE_BRACKET && is_on_left && is_among_words;
}

static bool copies_modality(const Type *type, bool is_on_left, bool is_among_words) {
    (void)is_among_words;
    return type->kind == TYPE_BANG && is_on_left &&
           ((type->same | type->opposite) & BRACKET_MODALITIES);
}

/* A ghost finds no domain in a bracket that ⟨⟩L makes, nor in one whose words have gone. */
static bool ghosts_miss_domains(const Search *search) {
    return problem_has_part(search, brackets_words) ||
           (words_may_vanish(search) && problem_has_part(search, copies_modality));
}

/* Focusing places a type of a stoup as late as it can, and copies it as early. That is too late if
 * its place moves to another zone, and too early if a unit has emptied the domain. */
static bool stoups_defeat_focusing(const Search *search) {
    bool has_domains = (search->kinds.left | search->kinds.right) & BRACKET_MODALITIES;
    for (uint32_t i = 0; i < search->problem->length; i++)
        has_domains |= search->problem->items[i].kind == ITEM_OPEN_BRACKET;
    return search->has_stoups && has_domains &&
           ((search->kinds.left & UNITS) || problem_has_part(search, moves_fillers) ||
            (search->infers_brackets && ghosts_miss_domains(search)));
}

/* ⊕L is not reversible below a difference, nor a unit's left rule where it may leave an antecedent
 * or a member of a list empty. */
bool defeats_focusing(const Search *search) {
    const bool counts_units =
        search->problem->forbids_empty_antecedents || (search->kinds.right & KIND(TYPE_LIST));
    return (search->differences_are_fragile && (search->kinds.left & DISJUNCTIONS)) ||
           (counts_units && (search->kinds.left & UNITS)) || stoups_defeat_focusing(search);
}
