#include "verify/rules.h"

#include "verify/configuration.h"
#include "verify/instance.h"
#include "verify/zone.h"

typedef struct {
    Store *store;
    Arena *arena;
    const Derivation *derivation;
    Configuration antecedent;
    const Type *type; /* the principal type, or the goal of a right rule */
} Step;

static const char wrong_premise[] = "a premise is not the one that the rule needs";
static const char wrong_conclusion[] = "the conclusion is not made of the premises";
static const char wrong_variant[] = "the rule is neither the first nor the second of its kind";

static const char *fault_unless(bool holds, const char *fault) {
    return holds ? NULL : fault;
}

static Configuration premise_antecedent(const Step *step, uint32_t premise) {
    return antecedent_of(step->derivation->premises[premise]->sequent);
}

static bool premise_proves(const Step *step, uint32_t premise, const Type *goal) {
    return types_equal(step->arena->budget, step->derivation->premises[premise]->sequent.goal,
                       goal);
}

static Places types_brought_in(const Step *step, uint32_t premise) {
    return places_of_own_labels(step->arena, premise_antecedent(step, premise), step->antecedent);
}

/* A stoup that a rule has put within the string is part of the stoup of that zone. So a rule that
 * joins two antecedents joins their stoups, and needs no word about them. */
static bool is_expected(const Step *step, Configuration expected, Configuration actual) {
    return configuration_matches(step->arena->budget, stoups_gathered(step->arena, expected),
                                 actual);
}

/* Each UNLABELLED type of `expected` must have a label that the conclusion lacks. */
static const char *expect_premise(const Step *step, uint32_t premise, Configuration expected,
                                  const Type *goal) {
    if (!premise_proves(step, premise, goal) ||
        !is_expected(step, expected, premise_antecedent(step, premise)))
        return wrong_premise;
    size_t unlabelled = 0;
    for (uint32_t i = 0; i < expected.length; i++)
        unlabelled += is_hypothesis(expected.items[i]) && expected.items[i].label == UNLABELLED;
    return fault_unless(types_brought_in(step, premise).count == unlabelled,
                        "a type that the rule brings in has an old label");
}

static const char *expect_conclusion(const Step *step, Configuration expected) {
    return fault_unless(is_expected(step, expected, step->antecedent), wrong_conclusion);
}

static Configuration new_figure(const Step *step, const Type *type) {
    return configuration_figure(step->arena, type, UNLABELLED);
}

static const Type *chosen_operand(const Step *step) {
    const uint32_t variant = step->derivation->rule.variant;
    return variant == 1 ? step->type->left : variant == 2 ? step->type->right : NULL;
}

static bool is_eigenvariable(const Step *step, Witness witness) {
    const bool atomic = witness.type ? witness.type->kind == TYPE_ATOM
                                     : witness.feature && witness.feature->arity == 0;
    return atomic && !sequent_mentions(step->arena->budget, step->derivation->sequent, witness);
}

/* Puts the body of a quantifier, at the step's witness, in *body. */
static const char *open_quantifier(const Step *step, const Type **body) {
    const Derivation *const derivation = step->derivation;
    const Witness witness = type_is(step->type, TYPE_QUANTIFIERS)
                                ? (Witness){.type = derivation->instance}
                                : (Witness){.feature = derivation->witness};
    *body = quantifier_instance(step->store, step->type, witness);
    if (!*body)
        return "the quantifier has no witness of its kind";
    const bool universal = type_is(step->type, KIND(TYPE_FORALL) | KIND(TYPE_FORALL_TYPE));
    const bool vacuous = *body == step->type->left;
    if (universal == (derivation->rule.kind == RULE_RIGHT) && !vacuous)
        return fault_unless(is_eigenvariable(step, witness), "the eigenvariable is not fresh");
    return NULL;
}

/* Left rules. */

static Configuration principal_figure(const Step *step) {
    const Item *const principal = &step->antecedent.items[step->derivation->principal];
    return configuration_figure(step->arena, step->type, principal->label);
}

/* The premise is Δ⟨part⟩ ⇒ C, where the conclusion is Δ⟨principal⟩ ⇒ C. */
static const char *expect_replaced(const Step *step, uint32_t premise, Configuration part) {
    const Configuration expected =
        configuration_replace(step->arena, step->antecedent, step->derivation->principal, part);
    return expect_premise(step, premise, expected, step->derivation->sequent.goal);
}

static const char *expect_operand(const Step *step, uint32_t premise, const Type *operand) {
    return expect_replaced(step, premise, new_figure(step, operand));
}

static bool brings_in(const Step *step, uint32_t premise, uint32_t place, const Type *type) {
    const Item item = premise_antecedent(step, premise).items[place];
    return item.kind == ITEM_TYPE && types_equal(step->arena->budget, item.type, type);
}

/* The conclusion is Δ⟨part⟩ ⇒ C, where the last premise is Δ⟨result⟩ ⇒ C. */
static const char *expect_result(const Step *step, const Type *result, Configuration part) {
    const uint32_t major = step->derivation->premise_count - 1;
    const Places places = types_brought_in(step, major);
    if (places.count != 1 || !brings_in(step, major, places.items[0], result) ||
        !premise_proves(step, major, step->derivation->sequent.goal))
        return wrong_premise;
    return expect_conclusion(
        step,
        configuration_replace(step->arena, premise_antecedent(step, major), places.items[0], part));
}

static const char *implication_left(const Step *step) {
    if (!premise_proves(step, 0, type_argument(step->type)))
        return wrong_premise;
    return expect_result(step, type_result(step->type),
                         functor_with_argument(step->arena, step->type, principal_figure(step),
                                               premise_antecedent(step, 0)));
}

static const char *anaphor_left(const Step *step) {
    const Type *const wanted = step->type->right;
    const Places places = types_brought_in(step, 1);
    if (!premise_proves(step, 0, wanted) || places.count != 2 ||
        !brings_in(step, 1, places.items[0], wanted) ||
        !brings_in(step, 1, places.items[1], step->type->left) ||
        !premise_proves(step, 1, step->derivation->sequent.goal))
        return wrong_premise;
    const Configuration with_anaphor = configuration_replace(
        step->arena, premise_antecedent(step, 1), places.items[1], principal_figure(step));
    return expect_conclusion(step, configuration_replace(step->arena, with_anaphor, places.items[0],
                                                         premise_antecedent(step, 0)));
}

static const char *defined_left(const Step *step) {
    if (is_defined_as_product(step->type))
        return expect_replaced(step, 0, structure_of_type(step->arena, step->type));
    return expect_result(step, step->type->left,
                         configuration_with_unit(step->arena, step->type, principal_figure(step)));
}

static const char *left_rule(const Step *step) {
    const Type *const type = step->type, *body;
    const char *fault;
    if (type_is(type, IMPLICATIONS))
        return implication_left(step);
    if (type_is(type, DEFINED_CONNECTIVES))
        return defined_left(step);
    if (type_is(type, QUANTIFIERS)) {
        fault = open_quantifier(step, &body);
        return fault ? fault : expect_operand(step, 0, body);
    }
    switch (type->kind) {
    case TYPE_PRODUCT:
    case TYPE_I:
    case TYPE_WRAP:
    case TYPE_J:
    case TYPE_BRACKET:
        return expect_replaced(step, 0, structure_of_type(step->arena, type));
    case TYPE_WITH:
    case TYPE_MEET:
        body = chosen_operand(step);
        return body ? expect_operand(step, 0, body) : wrong_variant;
    case TYPE_PLUS:
    case TYPE_JOIN:
        fault = expect_operand(step, 0, type->left);
        return fault ? fault : expect_operand(step, 1, type->right);
    case TYPE_BOX:
    case TYPE_IBOX:
        return expect_operand(step, 0, type->left);
    case TYPE_ANTIBRACKET:
        return expect_result(step, type->left,
                             configuration_bracket(step->arena, principal_figure(step)));
    case TYPE_ANAPHOR:
        return anaphor_left(step);
    case TYPE_BANG:
        return expect_replaced(step, 0, stoup_of_one(step->arena, type->left, UNLABELLED));
    default:
        return "the type has no left rule";
    }
}

/* Rules on a type in a stoup. */

static const char *placement(const Step *step) {
    const uint32_t principal = step->derivation->principal;
    return expect_result(step, step->type,
                         configuration_slice(step->antecedent, principal, principal + 1));
}

static const char *contraction(const Step *step) {
    Arena *const arena = step->arena;
    const Configuration premise = premise_antecedent(step, 0);
    const Places places = types_brought_in(step, 0);
    if (places.count != 1 || !premise_proves(step, 0, step->derivation->sequent.goal))
        return wrong_premise;
    const uint32_t copy = places.items[0], from = zone_start(premise, copy);
    if (premise.items[copy].kind != ITEM_STOUP ||
        !types_equal(arena->budget, premise.items[copy].type, step->type))
        return wrong_premise;
    if (from == 0 ||
        zone_start(premise, from - 1) != zone_start(step->antecedent, step->derivation->principal))
        return "the copy is not in a domain of the zone of its original";
    const Configuration rest = configuration_without(arena, premise, copy);
    const uint32_t to = zone_end(rest, from);
    const Configuration host = configuration_slice(rest, from, to);
    if (configuration_type_count(host) == 0)
        return "the domain of the copy holds no other type";
    return expect_conclusion(
        step, configuration_splice(arena, rest, from, to, configuration_bracket(arena, host)));
}

/* Right rules. */

static const char *expect_goal(const Step *step, uint32_t premise, const Type *goal) {
    return expect_premise(step, premise, step->antecedent, goal);
}

static const char *product_right(const Step *step) {
    if (!premise_proves(step, 0, step->type->left) || !premise_proves(step, 1, step->type->right))
        return wrong_premise;
    return expect_conclusion(step,
                             product_of_parts(step->arena, step->type, premise_antecedent(step, 0),
                                              premise_antecedent(step, 1)));
}

static const char *list_right(const Step *step) {
    if (step->derivation->premise_count == 1)
        return expect_goal(step, 0, step->type->left);
    const Configuration first = premise_antecedent(step, 0), rest = premise_antecedent(step, 1);
    if (!premise_proves(step, 0, step->type->left) || !premise_proves(step, 1, step->type))
        return wrong_premise;
    if (first.length == 0 || rest.length == 0)
        return "a member of a longer list is empty";
    return expect_conclusion(step, configuration_append(step->arena, first, rest));
}

static const char *anaphor_right(const Step *step) {
    const Places places =
        places_of_own_labels(step->arena, step->antecedent, premise_antecedent(step, 0));
    if (places.count == 0)
        return "no anaphor is bound";
    Item *const items =
        COPY_ARRAY(step->arena, Item, step->antecedent.items, step->antecedent.length);
    for (size_t i = 0; i < places.count; i++) {
        Item *const item = &items[places.items[i]];
        if (item->kind != ITEM_TYPE)
            return "a type that is bound is in a stoup";
        if (item->type->kind != TYPE_ANAPHOR ||
            !types_equal(step->arena->budget, item->type->right, step->type->right))
            return "a type that is bound does not want the goal's antecedent";
        *item = (Item){ITEM_TYPE, item->type->left, UNLABELLED, NO_INDEX};
    }
    return expect_premise(step, 0, (Configuration){items, step->antecedent.length},
                          step->type->left);
}

static const char *defined_right(const Step *step) {
    const Type *const type = step->type;
    if (!is_defined_as_product(type))
        return expect_premise(step, 0, configuration_with_unit(step->arena, type, step->antecedent),
                              type->left);
    if (!premise_proves(step, 0, type->left))
        return wrong_premise;
    return expect_conclusion(
        step, configuration_with_unit(step->arena, type, premise_antecedent(step, 0)));
}

static const char *right_rule(const Step *step) {
    Arena *const arena = step->arena;
    const Type *const type = step->type, *body;
    const char *fault;
    if (type_is(type, IMPLICATIONS))
        return expect_premise(step, 0,
                              functor_with_argument(arena, type, step->antecedent,
                                                    new_figure(step, type_argument(type))),
                              type_result(type));
    if (type_is(type, DEFINED_CONNECTIVES))
        return defined_right(step);
    if (type_is(type, QUANTIFIERS)) {
        fault = open_quantifier(step, &body);
        return fault ? fault : expect_goal(step, 0, body);
    }
    switch (type->kind) {
    case TYPE_PRODUCT:
    case TYPE_WRAP:
        return product_right(step);
    case TYPE_I:
    case TYPE_J:
        return expect_conclusion(step, structure_of_type(arena, type));
    case TYPE_WITH:
    case TYPE_MEET:
        fault = expect_goal(step, 0, type->left);
        return fault ? fault : expect_goal(step, 1, type->right);
    case TYPE_PLUS:
    case TYPE_JOIN:
        body = chosen_operand(step);
        return body ? expect_goal(step, 0, body) : wrong_variant;
    case TYPE_BOX:
    case TYPE_IBOX:
        if (!configuration_is_modalised(step->antecedent))
            return "a type of the antecedent is not under a box";
        return expect_goal(step, 0, type->left);
    case TYPE_BRACKET:
        if (!premise_proves(step, 0, type->left))
            return wrong_premise;
        return expect_conclusion(step, configuration_bracket(arena, premise_antecedent(step, 0)));
    case TYPE_ANTIBRACKET:
        return expect_premise(step, 0, configuration_bracket(arena, step->antecedent), type->left);
    case TYPE_ANAPHOR:
        return anaphor_right(step);
    case TYPE_LIST:
        return list_right(step);
    case TYPE_DIFFERENCE:
        return expect_goal(step, 0, type->left);
    case TYPE_BANG:
        if (!is_one_stoup_type(step->antecedent))
            return "the antecedent is not one type in the stoup";
        return expect_goal(step, 0, type->left);
    default:
        return "the type has no right rule";
    }
}

static uint32_t premises_of(Rule rule) {
    const KindSet kind = KIND(rule.connective);
    if (rule.kind == RULE_IDENTITY || rule.kind == RULE_FOCUS)
        return rule.kind == RULE_FOCUS;
    if (rule.kind == RULE_LEFT)
        return kind & (IMPLICATIONS | DISJUNCTIONS | KIND(TYPE_ANAPHOR)) ? 2 : 1;
    if (rule.connective == TYPE_LIST)
        return rule.variant == 2 ? 2 : 1;
    if (kind & UNITS)
        return 0;
    return kind & (PRODUCTS | CONJUNCTIONS) ? 2 : 1;
}

static bool names_connective(Rule rule, const Type *type) {
    const bool has_one_variant = type->index > 0 || type->kind == TYPE_BANG;
    return rule.connective == type->kind && (!has_one_variant || rule.variant == type->index);
}

static bool acts_on_stoup(Rule rule) {
    return rule.kind == RULE_LEFT && rule.connective == TYPE_BANG &&
           (rule.variant == BANG_PLACE || rule.variant == BANG_CONTRACT);
}

const char *rule_fault(Store *scratch, const Derivation *derivation) {
    const Sequent sequent = derivation->sequent;
    const Rule rule = derivation->rule;
    Step step = {scratch, scratch->arena, derivation, antecedent_of(sequent), sequent.goal};
    if (derivation->premise_count != premises_of(rule))
        return "the rule has another number of premises";
    if (rule.kind == RULE_FOCUS)
        return expect_goal(&step, 0, sequent.goal);
    if (rule.kind != RULE_RIGHT) {
        if (derivation->principal >= sequent.length ||
            sequent.items[derivation->principal].kind !=
                (acts_on_stoup(rule) ? ITEM_STOUP : ITEM_TYPE))
            return acts_on_stoup(rule) ? "the principal item is not in a stoup"
                                       : "the principal item is not a type of the string";
        step.type = sequent.items[derivation->principal].type;
    }
    if (rule.kind == RULE_IDENTITY)
        return fault_unless(configuration_matches(step.arena->budget,
                                                  new_figure(&step, sequent.goal), step.antecedent),
                            "the two sides of an axiom differ");
    if (acts_on_stoup(rule))
        return rule.variant == BANG_PLACE ? placement(&step) : contraction(&step);
    if (!names_connective(rule, step.type))
        return "the rule is for another connective";
    return rule.kind == RULE_LEFT ? left_rule(&step) : right_rule(&step);
}
