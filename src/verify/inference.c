#include "verify/inference.h"

#include "verify/offer.h"
#include "verify/split.h"
#include "verify/zone.h"

static Configuration part(const Attempt *attempt, uint32_t from, uint32_t to) {
    return configuration_slice(attempt->antecedent, from, to);
}

static bool is_part_of_sort(const Attempt *attempt, uint32_t from, uint32_t to, uint32_t sort) {
    budget_tick(attempt->arena->budget);
    return configuration_has_part(attempt->antecedent, from, to) &&
           configuration_sort(part(attempt, from, to)) == sort;
}

static Configuration new_figure(const Attempt *attempt, const Type *type) {
    return configuration_figure(attempt->arena, type, UNLABELLED);
}

/* The premise in which the goal, or the principal type, has become `type`. */
static Sequent premise_with(const Attempt *attempt, const Type *type) {
    if (attempt->inference.rule.kind == RULE_RIGHT)
        return sequent_of(attempt->antecedent, type);
    return sequent_of(configuration_replace(attempt->arena, attempt->antecedent,
                                            attempt->inference.principal,
                                            new_figure(attempt, type)),
                      attempt->goal);
}

static bool offer_either(Attempt *attempt) {
    attempt->inference.rule.variant = 1;
    if (offer_one(attempt, premise_with(attempt, attempt->type->left)))
        return true;
    attempt->inference.rule.variant = 2;
    return offer_one(attempt, premise_with(attempt, attempt->type->right));
}

static bool offer_both(Attempt *attempt) {
    const Sequent first = premise_with(attempt, attempt->type->left);
    return offer(attempt, 2, first, premise_with(attempt, attempt->type->right));
}

/* Quantifiers. */

static Witness fresh_witness(const Attempt *attempt) {
    Store *const store = attempt->visitor->store;
    const Sequent conclusion = sequent_of(attempt->antecedent, attempt->goal);
    for (unsigned number = 0;; number++) {
        Text text = {.arena = attempt->arena};
        text_format(&text, "fresh %u", number);
        const Symbol *const name = symbol_intern(&store->symbols, text.bytes, text.length);
        const Witness witness =
            type_is(attempt->type, TYPE_QUANTIFIERS)
                ? (Witness){.type = type_atom(store, atom_intern(store, name, 0), NULL)}
                : (Witness){.feature = feature_functor(store, name, NULL, 0)};
        if (!sequent_mentions(attempt->arena->budget, conclusion, witness))
            return witness;
    }
}

static bool offer_instance(Attempt *attempt, Witness witness) {
    attempt->inference.witness = witness;
    return offer_one(attempt, premise_with(attempt, quantifier_instance(attempt->visitor->store,
                                                                        attempt->type, witness)));
}

static bool offer_features_within(Attempt *attempt, const Feature *feature) {
    for (uint32_t i = 0; i < feature->arity; i++) {
        const Feature *const argument = feature->arguments[i];
        budget_enter(attempt->arena->budget);
        if ((argument->bound_limit == 0 &&
             offer_instance(attempt, (Witness){.feature = argument})) ||
            offer_features_within(attempt, argument))
            return true;
    }
    return false;
}

static bool offer_features_of(Attempt *attempt, const Type *type) {
    budget_enter(attempt->arena->budget);
    return type &&
           ((type->features && offer_features_within(attempt, type->features)) ||
            offer_features_of(attempt, type->left) || offer_features_of(attempt, type->right));
}

static bool quantifier_rule(Attempt *attempt) {
    const TypeKind chooses = attempt->inference.rule.kind == RULE_LEFT ? TYPE_FORALL : TYPE_EXISTS;
    if (attempt->type->kind == chooses) {
        for (uint32_t i = 0; i < attempt->antecedent.length; i++)
            if (is_hypothesis(attempt->antecedent.items[i]) &&
                offer_features_of(attempt, attempt->antecedent.items[i].type))
                return true;
        if (offer_features_of(attempt, attempt->goal))
            return true;
    }
    return offer_instance(attempt, fresh_witness(attempt));
}

/* Left rules. */

static bool implication_left(Attempt *attempt, const Type *type) {
    const Splits splits =
        implication_splits(attempt->arena, attempt->antecedent, attempt->inference.principal, type);
    for (size_t i = 0; i < splits.count; i++) {
        const Split split = splits.items[i];
        const Parting parting = {
            {sequent_of(split.minor, type_argument(type)), sequent_of(split.major, attempt->goal)},
            .keeper = 1};
        if (offer_sharing(attempt, parting, split.result))
            return true;
    }
    return false;
}

static bool anaphor_left(Attempt *attempt) {
    const Type *const wanted = attempt->type->right;
    const Configuration resolved = antecedent_of(premise_with(attempt, attempt->type->left));
    for (uint32_t to = 0; to <= attempt->inference.principal; to++)
        for (uint32_t from = 0; from <= to; from++) {
            if (!is_part_of_sort(attempt, from, to, 0))
                continue;
            const Configuration major = configuration_splice(attempt->arena, resolved, from, to,
                                                             new_figure(attempt, wanted));
            const Parting parting = {
                {sequent_of(part(attempt, from, to), wanted), sequent_of(major, attempt->goal)},
                .keeper = 1};
            if (offer_sharing(attempt, parting, from))
                return true;
        }
    return false;
}

static bool is_bracketed(const Attempt *attempt, uint32_t from, uint32_t to) {
    const Configuration whole = attempt->antecedent;
    return from > 0 && from <= to && to < whole.length &&
           whole.items[from - 1].kind == ITEM_OPEN_BRACKET && zone_end(whole, from) == to;
}

static bool antibracket_left(Attempt *attempt) {
    const uint32_t from = attempt->inference.principal;
    const uint32_t to = occurrence_end(attempt->antecedent, from);
    if (!is_bracketed(attempt, from, to))
        return false;
    const Configuration opened = antecedent_of(premise_with(attempt, attempt->type->left));
    return offer_one(attempt,
                     sequent_of(configuration_splice(attempt->arena, opened, from - 1, to + 1,
                                                     configuration_slice(opened, from, to)),
                                attempt->goal));
}

static bool offer_replaced(Attempt *attempt, Configuration replacement) {
    return offer_one(attempt,
                     sequent_of(configuration_replace(attempt->arena, attempt->antecedent,
                                                      attempt->inference.principal, replacement),
                                attempt->goal));
}

static bool left_rule(Attempt *attempt) {
    const Type *const type = attempt->type;
    if (type_is(type, IMPLICATIONS))
        return implication_left(attempt, type);
    if (type_is(type, DEFINED_CONNECTIVES))
        return is_defined_as_product(type)
                   ? offer_replaced(attempt, structure_of_type(attempt->arena, type))
                   : implication_left(attempt, type_in_full(attempt->visitor->store, type));
    if (type_is(type, QUANTIFIERS))
        return quantifier_rule(attempt);
    switch (type->kind) {
    case TYPE_PRODUCT:
    case TYPE_I:
    case TYPE_WRAP:
    case TYPE_J:
    case TYPE_BRACKET:
        return offer_replaced(attempt, structure_of_type(attempt->arena, type));
    case TYPE_WITH:
    case TYPE_MEET:
        return offer_either(attempt);
    case TYPE_PLUS:
    case TYPE_JOIN:
        return offer_both(attempt);
    case TYPE_BOX:
    case TYPE_IBOX:
        return offer_one(attempt, premise_with(attempt, type->left));
    case TYPE_ANTIBRACKET:
        return antibracket_left(attempt);
    case TYPE_ANAPHOR:
        return anaphor_left(attempt);
    case TYPE_BANG:
        return offer_replaced(attempt, stoup_of_one(attempt->arena, type->left, UNLABELLED));
    default:
        return false;
    }
}

/* Rules on a type in a stoup. */

static bool placement(Attempt *attempt) {
    const uint32_t principal = attempt->inference.principal;
    const Configuration rest =
        configuration_without(attempt->arena, attempt->antecedent, principal);
    const uint32_t start = zone_start(rest, principal), end = zone_end(rest, principal);
    for (uint32_t at = start; at <= end; at++)
        if (zone_start(rest, at) == start && configuration_has_part(rest, at, at) &&
            offer_one(attempt, sequent_of(configuration_splice(attempt->arena, rest, at, at,
                                                               new_figure(attempt, attempt->type)),
                                          attempt->goal)))
            return true;
    return false;
}

static bool contraction(Attempt *attempt) {
    Arena *const arena = attempt->arena;
    const Configuration whole = attempt->antecedent;
    const uint32_t start = zone_start(whole, attempt->inference.principal),
                   end = zone_end(whole, start);
    for (uint32_t at = start; at < end; at++) {
        if (whole.items[at].kind != ITEM_OPEN_BRACKET)
            continue;
        const uint32_t open = at, close = zone_end(whole, open + 1);
        at = close;
        if (!is_bracketed(attempt, open + 2, close - 1) ||
            configuration_type_count(part(attempt, open, close)) == 0)
            continue;
        const Configuration host =
            configuration_append(arena, stoup_of_one(arena, attempt->type, UNLABELLED),
                                 part(attempt, open + 2, close - 1));
        if (offer_one(attempt, sequent_of(configuration_splice(arena, whole, open + 1, close, host),
                                          attempt->goal)))
            return true;
    }
    return false;
}

/* Right rules. */

static bool offer_halves(Attempt *attempt, const Type *left, const Type *right) {
    const Configuration whole = attempt->antecedent;
    const uint32_t start = stoup_end(whole, 0);
    for (uint32_t at = start; at <= whole.length; at++) {
        const Parting parting = {{sequent_of(part(attempt, 0, at), left),
                                  sequent_of(part(attempt, at, whole.length), right)},
                                 .keeper = 0};
        if (is_part_of_sort(attempt, start, at, left->sort) && offer_sharing(attempt, parting, 0))
            return true;
    }
    return false;
}

static bool wrap_right(Attempt *attempt, const Type *type) {
    const Configuration whole = attempt->antecedent;
    for (uint32_t from = 0; from <= whole.length; from++)
        for (uint32_t to = from; to <= whole.length; to++) {
            if (configuration_sort(part(attempt, 0, from)) != type->index - 1 ||
                !is_part_of_sort(attempt, from, to, type->right->sort))
                continue;
            const Configuration outer =
                configuration_splice(attempt->arena, whole, from, to, configuration_separator());
            const Parting parting = {
                {sequent_of(outer, type->left), sequent_of(part(attempt, from, to), type->right)},
                .keeper = 0};
            if (offer_sharing(attempt, parting, from))
                return true;
        }
    return false;
}

static bool product_right(Attempt *attempt, const Type *type) {
    return type->kind == TYPE_WRAP ? wrap_right(attempt, type)
                                   : offer_halves(attempt, type->left, type->right);
}

static bool defined_right(Attempt *attempt) {
    const Type *const type = attempt->type;
    if (is_defined_as_product(type))
        return product_right(attempt, type_in_full(attempt->visitor->store, type));
    return offer_one(
        attempt,
        sequent_of(configuration_with_unit(attempt->arena, type, attempt->antecedent), type->left));
}

/* Binds each non-empty set of the anaphors from `start` on. */
static bool anaphor_right(Attempt *attempt, Configuration so_far, uint32_t start) {
    for (uint32_t at = start; at < so_far.length; at++) {
        const Item *const item = &so_far.items[at];
        if (item->kind != ITEM_TYPE || item->type->kind != TYPE_ANAPHOR ||
            !types_equal(attempt->arena->budget, item->type->right, attempt->type->right))
            continue;
        const Configuration bound = configuration_replace(attempt->arena, so_far, at,
                                                          new_figure(attempt, item->type->left));
        if (offer_one(attempt, sequent_of(bound, attempt->type->left)) ||
            anaphor_right(attempt, bound, at + 1))
            return true;
    }
    return false;
}

static bool list_right(Attempt *attempt) {
    attempt->inference.rule.variant = 1;
    if (offer_one(attempt, premise_with(attempt, attempt->type->left)))
        return true;
    attempt->inference.rule.variant = 2;
    return offer_halves(attempt, attempt->type->left, attempt->type);
}

static bool right_rule(Attempt *attempt) {
    const Type *const type = attempt->type;
    const Configuration whole = attempt->antecedent;
    if (type_is(type, IMPLICATIONS))
        return offer_one(attempt,
                         sequent_of(functor_with_argument(attempt->arena, type, whole,
                                                          new_figure(attempt, type_argument(type))),
                                    type_result(type)));
    if (type_is(type, QUANTIFIERS))
        return quantifier_rule(attempt);
    if (type_is(type, DEFINED_CONNECTIVES))
        return defined_right(attempt);
    switch (type->kind) {
    case TYPE_PRODUCT:
    case TYPE_WRAP:
        return product_right(attempt, type);
    case TYPE_I:
    case TYPE_J:
        return whole.length == type->sort && offer_axiom(attempt);
    case TYPE_WITH:
    case TYPE_MEET:
        return offer_both(attempt);
    case TYPE_PLUS:
    case TYPE_JOIN:
        return offer_either(attempt);
    case TYPE_BOX:
    case TYPE_IBOX:
        return configuration_is_modalised(whole) &&
               offer_one(attempt, premise_with(attempt, type->left));
    case TYPE_BRACKET:
        return is_bracketed(attempt, 1, whole.length - 1) &&
               offer_one(attempt, sequent_of(part(attempt, 1, whole.length - 1), type->left));
    case TYPE_ANTIBRACKET:
        return offer_one(attempt,
                         sequent_of(configuration_bracket(attempt->arena, whole), type->left));
    case TYPE_ANAPHOR:
        return anaphor_right(attempt, whole, 0);
    case TYPE_LIST:
        return list_right(attempt);
    case TYPE_BANG:
        return is_one_stoup_type(whole) && offer_one(attempt, premise_with(attempt, type->left));
    case TYPE_DIFFERENCE:
        return offer_one(attempt, premise_with(attempt, type->left));
    default:
        return false;
    }
}

static Attempt *aim(Attempt *attempt, RuleKind kind, const Type *type, uint32_t principal) {
    attempt->type = type;
    attempt->inference =
        (Inference){.rule = {kind, type->kind, type->index}, .principal = principal};
    return attempt;
}

static Attempt *aim_at_stoup(Attempt *attempt, BangRule rule, uint32_t principal) {
    attempt->type = attempt->antecedent.items[principal].type;
    attempt->inference = (Inference){.rule = {RULE_LEFT, TYPE_BANG, rule}, .principal = principal};
    return attempt;
}

static bool is_axiom(const Attempt *attempt) {
    return attempt->goal->kind == TYPE_ATOM &&
           configuration_matches(attempt->arena->budget, new_figure(attempt, attempt->goal),
                                 attempt->antecedent);
}

bool for_each_inference(InferenceVisitor *visitor, Sequent conclusion) {
    Attempt attempt = {.visitor = visitor,
                       .arena = visitor->store->arena,
                       .antecedent = antecedent_of(conclusion),
                       .goal = conclusion.goal};
    if (is_axiom(&attempt))
        return offer_axiom(aim(&attempt, RULE_IDENTITY, conclusion.goal, 0));
    if (right_rule(aim(&attempt, RULE_RIGHT, conclusion.goal, NO_INDEX)))
        return true;
    for (uint32_t i = 0; i < conclusion.length; i++)
        if (conclusion.items[i].kind == ITEM_TYPE &&
            left_rule(aim(&attempt, RULE_LEFT, conclusion.items[i].type, i)))
            return true;
    for (uint32_t i = 0; i < conclusion.length; i++)
        if (conclusion.items[i].kind == ITEM_STOUP &&
            (placement(aim_at_stoup(&attempt, BANG_PLACE, i)) ||
             contraction(aim_at_stoup(&attempt, BANG_CONTRACT, i))))
            return true;
    return false;
}
