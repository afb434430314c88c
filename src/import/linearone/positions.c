#include "import/linearone/positions.h"

#define REASON                                                                                     \
    "its formula of first-order linear logic uses string positions as no connective of ours does"

/* The positions are variables. */
typedef struct {
    const LinearFormula *formula;
    uint32_t from, to;
} Placed;

/* The quantifiers that stand directly above a connective or an atom, from the inside. */
typedef struct Prefix {
    struct Prefix *outer;
    const LinearFormula *quantifier;
    bool binds_position;
} Prefix;

static bool feature_has(LinearOne *grammar, const PrologTerm *feature, uint32_t variable) {
    prolog_step(grammar->program, feature);
    for (const PrologTerm *part = feature->first; part; part = part->next)
        if (feature_has(grammar, part, variable))
            return true;
    return feature->variable == variable;
}

static void require_no_feature(LinearOne *grammar, const LinearFormula *formula,
                               uint32_t position) {
    if (formula->name)
        prolog_step(grammar->program, formula->name);
    const PrologTerm *feature = formula->features;
    for (uint32_t i = 0; i < formula->feature_count; i++, feature = feature->next)
        if (feature_has(grammar, feature, position))
            linearone_leave_out(grammar, REASON);
    if (formula->left)
        require_no_feature(grammar, formula->left, position);
    if (formula->right)
        require_no_feature(grammar, formula->right, position);
}

static const LinearFormula *made(LinearOne *grammar, LinearFormula formula) {
    return COPY_ARRAY(grammar->arena, LinearFormula, &formula, 1);
}

static Placed place_atom(LinearOne *grammar, LinearFormula atom) {
    if (atom.feature_count < 2)
        linearone_leave_out(grammar, REASON);
    atom.feature_count -= 2;
    const PrologTerm *from = atom.features;
    for (uint32_t i = 0; i < atom.feature_count; i++)
        from = from->next;
    if (from->kind != PROLOG_VARIABLE || from->next->kind != PROLOG_VARIABLE)
        linearone_leave_out(grammar, REASON);
    return (Placed){made(grammar, atom), from->variable, from->next->variable};
}

/* Only quantifiers of one kind commute, so no other may stand between it and its connective. */
static bool claim(Prefix *prefix, TypeKind kind, uint32_t variable) {
    for (; prefix && prefix->quantifier->kind == kind; prefix = prefix->outer)
        if (prefix->quantifier->name->variable == variable) {
            prefix->binds_position = true;
            return true;
        }
    return false;
}

static Placed joined(LinearOne *grammar, TypeKind kind, Placed left, Placed right, uint32_t from,
                     uint32_t to) {
    const LinearFormula formula = {.kind = kind, .left = left.formula, .right = right.formula};
    return (Placed){made(grammar, formula), from, to};
}

static Placed place_implication(LinearOne *grammar, Placed result, Placed argument,
                                Prefix *prefix) {
    if (argument.from == result.from && claim(prefix, TYPE_FORALL, argument.from))
        return joined(grammar, TYPE_UNDER, argument, result, argument.to, result.to);
    if (argument.to == result.to && claim(prefix, TYPE_FORALL, argument.to))
        return joined(grammar, TYPE_OVER, result, argument, result.from, argument.from);
    if (argument.from != argument.to || !claim(prefix, TYPE_EXISTS, argument.from))
        linearone_leave_out(grammar, REASON);
    const Placed gapped = joined(grammar, TYPE_UP, result, argument, result.from, result.to);
    return joined(grammar, TYPE_BRIDGE, gapped, (Placed){0}, result.from, result.to);
}

static Placed place(LinearOne *grammar, const LinearFormula *formula, Prefix *prefix);

static Placed place_quantified(LinearOne *grammar, LinearFormula quantified, Prefix *outer) {
    Prefix prefix = {outer, &quantified, false};
    Placed body = place(grammar, quantified.left, &prefix);
    const uint32_t variable = quantified.name->variable;
    if (body.from == variable || body.to == variable)
        linearone_leave_out(grammar, REASON);
    quantified.left = body.formula;
    if (prefix.binds_position)
        require_no_feature(grammar, body.formula, variable);
    else
        body.formula = made(grammar, quantified);
    return body;
}

static Placed place(LinearOne *grammar, const LinearFormula *formula, Prefix *prefix) {
    budget_enter(grammar->arena->budget);
    if (formula->kind == TYPE_ATOM)
        return place_atom(grammar, *formula);
    if (KIND(formula->kind) & QUANTIFIERS)
        return place_quantified(grammar, *formula, prefix);
    if (formula->kind != TYPE_UNDIRECTED && formula->kind != TYPE_PRODUCT)
        linearone_leave_out(grammar, REASON);
    const Placed left = place(grammar, formula->left, NULL);
    const Placed right = place(grammar, formula->right, NULL);
    if (formula->kind == TYPE_UNDIRECTED)
        return place_implication(grammar, left, right, prefix);
    if (left.to != right.from || !claim(prefix, TYPE_EXISTS, left.to))
        linearone_leave_out(grammar, REASON);
    return joined(grammar, TYPE_PRODUCT, left, right, left.from, right.to);
}

const LinearFormula *linearone_without_positions(LinearOne *grammar, const LinearFormula *formula,
                                                 const PrologTerm *from, const PrologTerm *to) {
    const Placed whole = place(grammar, formula, NULL);
    if (whole.from != from->variable || whole.to != to->variable || whole.from == whole.to)
        linearone_leave_out(grammar, REASON);
    require_no_feature(grammar, whole.formula, whole.from);
    require_no_feature(grammar, whole.formula, whole.to);
    return whole.formula;
}
