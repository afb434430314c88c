#include "figure/net/occurrence.h"

#include "logic/net.h"
#include "print/type.h"

Occurrence *occurrence_part(Arena *arena, Occurrence *whole, unsigned n) {
    if (!whole->parts[n])
        whole->parts[n] = NEW(arena, Occurrence);
    return whole->parts[n];
}

static Occurrence *argument_of(Trail *trail, Occurrence *whole, const Type *type) {
    return occurrence_part(trail->arena, whole, !takes_left(type));
}

static Occurrence *result_of(Trail *trail, Occurrence *whole, const Type *type) {
    return occurrence_part(trail->arena, whole, takes_left(type));
}

static Occurrence *add_root(Trail *trail, const Type *type, const Assignment *assignment) {
    Occurrence *const occurrence = NEW(trail->arena, Occurrence);
    PUSH(trail->arena, trail->roots, (Root){occurrence, type, assignment});
    return occurrence;
}

/* An identity on a compound type stands for those on its atoms. */
static void identify(Trail *trail, Occurrence *a, Occurrence *b, const Type *type) {
    budget_enter(trail->arena->budget);
    if (type_is(type, KIND(TYPE_ATOM) | KIND(TYPE_VARIABLE)))
        PUSH(trail->arena, trail->axioms, (Axiom){{a, b}});
    if (type_is(type, TYPE_QUANTIFIERS))
        a->keeps_variable = b->keeps_variable = true;
    for (unsigned n = 0; n < connective_of(type)->arity; n++)
        identify(trail, occurrence_part(trail->arena, a, n), occurrence_part(trail->arena, b, n),
                 type_operand(type, n));
}

/* Sequent proofs. */

/* What a sequent's types are occurrences of. Punctuation has NULL. */
typedef struct {
    Occurrence **items, *goal;
} Places;

typedef VECTOR(Occurrence *) Occurrences;

typedef struct {
    Trail *trail;
    Occurrences by_label; /* all NULL between uses */
} Follower;

static Occurrence **labelled(Follower *follower, const Item *item) {
    while (follower->by_label.count <= item->label)
        PUSH(follower->trail->arena, follower->by_label, NULL);
    return &follower->by_label.items[item->label];
}

/* The occurrences of `to`, where its labels are those of `from`; else NULL. */
static Occurrence **carried_over(Follower *follower, const Sequent *from, Occurrence *const *known,
                                 const Sequent *to) {
    Occurrence **const carried = NEW_ARRAY(follower->trail->arena, Occurrence *, to->length);
    for (uint32_t i = 0; i < from->length; i++)
        if (item_shows_type(&from->items[i]))
            *labelled(follower, &from->items[i]) = known[i];
    for (uint32_t i = 0; i < to->length; i++)
        if (item_shows_type(&to->items[i]))
            carried[i] = *labelled(follower, &to->items[i]);
    for (uint32_t i = 0; i < from->length; i++)
        if (item_shows_type(&from->items[i]))
            *labelled(follower, &from->items[i]) = NULL;
    return carried;
}

/* A premise while a rule fills in the types that it brings in, from the left. */
typedef struct {
    const Sequent *sequent;
    Places places;
    uint32_t next;
} Premise;

static void bring_in(Premise *premise, Occurrence *occurrence) {
    while (premise->places.items[premise->next] ||
           !item_shows_type(&premise->sequent->items[premise->next]))
        premise->next++;
    premise->places.items[premise->next] = occurrence;
}

/* Which operand goes on into the n-th premise, for a rule that takes one at a time. */
static unsigned operand_in_premise(const Derivation *step, uint32_t n) {
    const bool chooses = (KIND(step->rule.connective) & ADDITIVES) && step->premise_count == 1;
    return chooses ? step->rule.variant - 1 : n;
}

static void note_instance(Occurrence *quantifier, const Derivation *step) {
    const bool has_eigenvariable =
        (step->rule.connective == TYPE_FORALL_TYPE) == (step->rule.kind == RULE_RIGHT);
    quantifier->keeps_variable |=
        has_eigenvariable || (quantifier->instance && quantifier->instance != step->instance);
    quantifier->instance = step->instance;
}

static void follow_left_rule(Trail *trail, const Derivation *step, Occurrence *principal,
                             uint32_t n, Premise *premise) {
    const Item *const item = &step->sequent.items[step->principal];
    const Type *const type = item->type;
    if (item->kind == ITEM_STOUP) {
        bring_in(premise, principal);
    } else if (connective_of(type)->meaning == MEANING_FUNCTION && n == 0) {
        premise->places.goal = argument_of(trail, principal, type);
    } else if (connective_of(type)->meaning == MEANING_FUNCTION) {
        if (type->kind == TYPE_ANAPHOR)
            bring_in(premise, argument_of(trail, principal, type));
        bring_in(premise, result_of(trail, principal, type));
    } else if (type->left) {
        bring_in(premise, occurrence_part(trail->arena, principal, operand_in_premise(step, n)));
        if (type_is(type, PRODUCTS))
            bring_in(premise, occurrence_part(trail->arena, principal, 1));
    }
}

/* |R has no axiom for the antecedents that it binds, but they are the goal's all the same. */
static void bind_anaphors(Follower *follower, const Derivation *step, Places places,
                          Premise *premise) {
    Trail *const trail = follower->trail;
    const Sequent *const sequent = &step->sequent;
    Occurrence **const kept =
        carried_over(follower, premise->sequent, premise->places.items, sequent);
    for (uint32_t i = 0; i < sequent->length; i++) {
        if (kept[i] || !places.items[i])
            continue;
        const Type *const anaphor = sequent->items[i].type;
        identify(trail, argument_of(trail, places.goal, sequent->goal),
                 argument_of(trail, places.items[i], anaphor), type_argument(anaphor));
        bring_in(premise, result_of(trail, places.items[i], anaphor));
    }
}

static void follow_right_rule(Follower *follower, const Derivation *step, Places places, uint32_t n,
                              Premise *premise) {
    Trail *const trail = follower->trail;
    const Type *const goal = step->sequent.goal;
    if (goal->kind == TYPE_ANAPHOR)
        bind_anaphors(follower, step, places, premise);
    else if (type_is(goal, IMPLICATIONS))
        bring_in(premise, argument_of(trail, places.goal, goal));
    if (connective_of(goal)->meaning == MEANING_FUNCTION)
        premise->places.goal = result_of(trail, places.goal, goal);
    else if (goal->kind != TYPE_LIST || n == 0)
        premise->places.goal =
            occurrence_part(trail->arena, places.goal, operand_in_premise(step, n));
}

static void follow_step(Follower *follower, const Derivation *step, Places places) {
    Trail *const trail = follower->trail;
    budget_enter(trail->arena->budget);
    const RuleKind kind = step->rule.kind;
    const bool is_left = kind == RULE_IDENTITY || kind == RULE_LEFT;
    Occurrence *const principal = is_left ? places.items[step->principal] : places.goal;
    if (kind == RULE_IDENTITY)
        identify(trail, principal, places.goal, step->sequent.goal);
    else if (kind != RULE_FOCUS && (KIND(step->rule.connective) & TYPE_QUANTIFIERS))
        note_instance(principal, step);
    for (uint32_t n = 0; n < step->premise_count; n++) {
        const Sequent *const above = &step->premises[n]->sequent;
        Premise premise = {
            above, {carried_over(follower, &step->sequent, places.items, above), places.goal}, 0};
        if (kind == RULE_LEFT)
            follow_left_rule(trail, step, principal, n, &premise);
        else if (kind == RULE_RIGHT)
            follow_right_rule(follower, step, places, n, &premise);
        follow_step(follower, step->premises[n], premise.places);
    }
}

static void follow_derivation(Trail *trail, const Derivation *derivation) {
    const Sequent *const sequent = &derivation->sequent;
    const Places places = {NEW_ARRAY(trail->arena, Occurrence *, sequent->length),
                           add_root(trail, sequent->goal, NULL)};
    for (uint32_t i = 0; i < sequent->length; i++)
        if (sequent->items[i].kind == ITEM_TYPE)
            places.items[i] = add_root(trail, sequent->items[i].type,
                                       &trail->problem->assignments[sequent->items[i].label]);
    follow_step(&(Follower){.trail = trail}, derivation, places);
}

/* Labelled deductions. As they are normal, the axioms are where a run of eliminations meets one of
 * introductions. */

static Occurrence **hypothesis(Follower *follower, uint32_t number) {
    return labelled(follower, &(Item){.label = number});
}

static Occurrence *follow_eliminations(Follower *follower, const LabelledStep *step);

/* Passes structural steps, and ◇E and •E, whose type is that of their last premise. */
static const LabelledStep *logical_step(Follower *follower, const LabelledStep *step) {
    for (; step->premise_count > 0; step = step->premises[step->premise_count - 1]) {
        if (step->kind == STEP_INTRODUCTION ||
            (step->kind == STEP_ELIMINATION && !step->discharged[0]))
            break;
        if (step->kind != STEP_ELIMINATION)
            continue;
        Occurrence *const whole = follow_eliminations(follower, step->premises[0]);
        for (unsigned n = 0; n < 2 && step->discharged[n]; n++)
            *hypothesis(follower, step->discharged[n]) =
                occurrence_part(follower->trail->arena, whole, n);
    }
    return step;
}

static void follow_introductions(Follower *follower, const LabelledStep *step, Occurrence *goal) {
    Trail *const trail = follower->trail;
    budget_enter(trail->arena->budget);
    step = logical_step(follower, step);
    if (step->kind != STEP_INTRODUCTION) {
        identify(trail, follow_eliminations(follower, step), goal, step->type);
    } else if (step->discharged[0]) {
        *hypothesis(follower, step->discharged[0]) = argument_of(trail, goal, step->type);
        follow_introductions(follower, step->premises[0], result_of(trail, goal, step->type));
    } else {
        for (unsigned n = 0; n < step->premise_count; n++)
            follow_introductions(follower, step->premises[n],
                                 occurrence_part(trail->arena, goal, n));
    }
}

static Occurrence *follow_eliminations(Follower *follower, const LabelledStep *step) {
    Trail *const trail = follower->trail;
    budget_enter(trail->arena->budget);
    step = logical_step(follower, step);
    if (step->kind == STEP_ENTRY)
        return add_root(trail, step->type, &trail->problem->assignments[step->number]);
    if (step->kind == STEP_HYPOTHESIS)
        return *hypothesis(follower, step->number);
    const Type *const type = step->premises[0]->type;
    Occurrence *const whole = follow_eliminations(follower, step->premises[0]);
    if (step->premise_count == 2)
        follow_introductions(follower, step->premises[1], argument_of(trail, whole, type));
    return result_of(trail, whole, type);
}

/* Nets. */

static void follow_net(Trail *trail, const Net *net) {
    Occurrence **const nodes = RAW_ARRAY(trail->arena, Occurrence *, net->nodes.count);
    for (uint32_t tree = 0; tree < net->trees.count; tree++)
        nodes[net->trees.items[tree].root] =
            add_root(trail, net_root(net, tree)->type, net->trees.items[tree].assignment);
    for (size_t index = 0; index < net->nodes.count; index++) {
        const NetNode *const node = &net->nodes.items[index];
        for (unsigned side = 0; node->kind != NODE_LITERAL && side < 2; side++)
            nodes[node->children[side]] =
                occurrence_part(trail->arena, nodes[index], side != node->is_output);
    }
    const NetLiteral *const literals = net->literals.items;
    for (uint32_t left = 0; left < net->literals.count; left++)
        if (left < literals[left].partner)
            identify(trail, nodes[literals[left].node],
                     nodes[literals[literals[left].partner].node], net_leaf(net, left)->type);
}

Trail follow_proof(Arena *arena, const Reading *reading) {
    Trail trail = {.arena = arena, .problem = reading->problem};
    if (reading->derivation)
        follow_derivation(&trail, reading->derivation);
    else if (reading->deduction)
        follow_introductions(&(Follower){.trail = &trail}, reading->deduction,
                             add_root(&trail, reading->deduction->type, NULL));
    else
        follow_net(&trail, reading->net);
    return trail;
}
