/* Random theorems, grown forwards from axioms. A rule that does not fit returns a sequent with no
 * goal, and another is tried. */
#include "support/generate.h"

#include "check/configuration.h"
#include "check/instance.h"
#include "check/naive.h"
#include "logic/unify.h"
#include "support/harness.h"

enum { ATTEMPTS = 12, LARGEST_SORT = 3, MOST_NAIVE_INFERENCES = 2000 };

#define RIGHT_ONLY (KIND(TYPE_LIST) | KIND(TYPE_DIFFERENCE))

static const Sequent misfit = {0};

static uint32_t below(Generator *generator, uint32_t bound) {
    return random_below(&generator->seed, bound);
}

static Configuration figure(const Generator *generator, const Type *type) {
    return configuration_figure(generator->store->arena, type, 0);
}

/* NULL if it would be ill sorted. */
static const Type *connect(Generator *generator, TypeKind kind, const Type *left, const Type *right,
                           uint32_t k) {
    k = kind == TYPE_UP || kind == TYPE_DOWN || kind == TYPE_WRAP ? k : 0;
    const int64_t sort = type_sort_of(kind, left, right, k);
    return sort == ILL_SORTED || sort > LARGEST_SORT
               ? NULL
               : type_make(generator->store, kind, left, right, k, NULL);
}

static const Type *implication(Generator *generator, TypeKind kind, const Type *argument,
                               const Type *result, uint32_t k) {
    return kind == TYPE_UNDER || kind == TYPE_DOWN ? connect(generator, kind, argument, result, k)
                                                   : connect(generator, kind, result, argument, k);
}

/* The place of one of the types, or NO_INDEX. */
static uint32_t random_place(Generator *generator, Sequent sequent) {
    uint32_t place = NO_INDEX, seen = 0;
    for (uint32_t i = 0; i < sequent.length; i++)
        if (sequent.items[i].kind == ITEM_TYPE && below(generator, ++seen) == 0)
            place = i;
    return place;
}

static Sequent replaced(const Generator *generator, Sequent sequent, uint32_t at,
                        Configuration part) {
    return sequent_of(
        configuration_replace(generator->store->arena, antecedent_of(sequent), at, part),
        sequent.goal);
}

static Sequent retyped(const Generator *generator, Sequent sequent, uint32_t at, const Type *type) {
    return type ? replaced(generator, sequent, at, figure(generator, type)) : misfit;
}

static Sequent with_goal(Sequent sequent, const Type *goal) {
    return sequent_of(antecedent_of(sequent), goal);
}

static Sequent spliced(const Generator *generator, Sequent sequent, uint32_t from, uint32_t to,
                       Configuration part) {
    return sequent_of(
        configuration_splice(generator->store->arena, antecedent_of(sequent), from, to, part),
        sequent.goal);
}

static uint32_t separators_before(Sequent sequent, uint32_t place) {
    return configuration_sort(configuration_slice(antecedent_of(sequent), 0, place));
}

/* Whether the items from `at` on are these, apart from labels. */
static bool stands_at(const Generator *generator, Sequent sequent, uint32_t at,
                      Configuration part) {
    return at + part.length <= sequent.length &&
           configuration_matches(generator->store->arena->budget, part,
                                 configuration_slice(antecedent_of(sequent), at, at + part.length));
}

static const Feature *abstract_feature(Store *store, const Feature *feature, const Feature *value,
                                       uint32_t binders) {
    if (feature == value)
        return feature_bound(store, binders);
    if (feature->arity == 0)
        return feature;
    const Feature *const argument = abstract_feature(store, feature->arguments[0], value, binders);
    return feature_functor(store, feature->name, &argument, 1);
}

static const Type *abstract(Store *store, const Type *type, const Feature *value,
                            uint32_t binders) {
    if (type && type->features)
        return type_atom(store, type->atom,
                         abstract_feature(store, type->features, value, binders));
    if (!type || !type->left)
        return type;
    binders += type_is(type, QUANTIFIERS);
    const Type *const left = abstract(store, type->left, value, binders);
    return type_with_operands(store, type, left, abstract(store, type->right, value, binders));
}

/* Binds a constant in the type at `at`, or in the goal, if it is there. */
static Sequent bind_constant(Generator *generator, TypeKind kind, Sequent sequent, uint32_t at,
                             const Feature *value) {
    Store *const store = generator->store;
    const Type *const type = at == NO_INDEX ? sequent.goal : sequent.items[at].type;
    const Type *const body = abstract(store, type, value, 0);
    if (body == type || !(generator->kinds & KIND(kind)))
        return sequent;
    Text name = {.arena = store->arena};
    text_format(&name, "v%u", body->depth);
    const Type *const quantified =
        type_make(store, kind, body, NULL, 0, symbol_named(&store->symbols, text_string(&name)));
    return at == NO_INDEX ? with_goal(sequent, quantified)
                          : retyped(generator, sequent, at, quantified);
}

/* Before a constant can be an eigenvariable, ∀L and ∃R must hide it everywhere else. */
static Sequent quantify(Generator *generator, TypeKind kind, Sequent sequent, uint32_t at) {
    Store *const store = generator->store;
    const Feature *const value = feature_functor(
        store, symbol_named(&store->symbols, below(generator, 2) ? "a" : "b"), NULL, 0);
    Sequent bound = bind_constant(generator, kind, sequent, at, value);
    if (bound.goal == sequent.goal && bound.items == sequent.items)
        return misfit;
    if ((kind == TYPE_FORALL) != (at == NO_INDEX))
        return bound;
    for (uint32_t i = 0; i < bound.length; i++)
        if (bound.items[i].kind == ITEM_TYPE)
            bound = bind_constant(generator, TYPE_FORALL, bound, i, value);
    bound = bind_constant(generator, TYPE_EXISTS, bound, NO_INDEX, value);
    return sequent_mentions(store->arena->budget, bound, (Witness){.feature = value}) ? misfit
                                                                                      : bound;
}

/* A&B or A⊓B on the left, A⊕B or A⊔B on the right. */
static const Type *weakened(Generator *generator, TypeKind kind, const Type *type) {
    const Type *const other =
        below(generator, 3) ? random_type(generator, below(generator, 2)) : type;
    return below(generator, 2) ? connect(generator, kind, type, other, 0)
                               : connect(generator, kind, other, type, 0);
}

/* The same connectives on their other sides: the second premise is the first, or follows from it.
 */
static const Type *doubled(Generator *generator, TypeKind kind, const Type *type) {
    const TypeKind dual = kind == TYPE_WITH   ? TYPE_PLUS
                          : kind == TYPE_PLUS ? TYPE_WITH
                          : kind == TYPE_MEET ? TYPE_JOIN
                                              : TYPE_MEET;
    const Type *const other =
        generator->kinds & KIND(dual) ? weakened(generator, dual, type) : NULL;
    return connect(generator, kind, type, other ? other : type, 0);
}

static Sequent implication_left(Generator *generator, TypeKind kind, Sequent minor, Sequent major,
                                uint32_t at) {
    const uint32_t k = 1 + (below(generator, 3) == 0);
    const Type *const type = implication(generator, kind, minor.goal, major.items[at].type, k);
    if (!type)
        return misfit;
    return replaced(generator, major, at,
                    functor_with_argument(generator->store->arena, type, figure(generator, type),
                                          antecedent_of(minor)));
}

static Sequent product_left(Generator *generator, TypeKind kind, Sequent sequent, uint32_t at) {
    Arena *const arena = generator->store->arena;
    const Configuration whole = antecedent_of(sequent);
    const uint32_t second = kind == TYPE_PRODUCT ? occurrence_end(whole, at) : at + 2;
    const Type *const first = sequent.items[at].type;
    if (second >= sequent.length || sequent.items[second].kind != ITEM_TYPE ||
        (kind == TYPE_WRAP && first->sort == 0))
        return misfit;
    const Type *const type = connect(generator, kind, first, sequent.items[second].type, 1);
    if (!type)
        return misfit;
    const Configuration parts = structure_of_type(arena, type);
    if (!stands_at(generator, sequent, at, parts))
        return misfit;
    return spliced(generator, sequent, at, at + parts.length, figure(generator, type));
}

static Sequent anaphor_left(Generator *generator, Sequent sequent, uint32_t at) {
    const uint32_t earlier = random_place(generator, sequent);
    if (earlier >= at)
        return misfit;
    return retyped(
        generator, sequent, at,
        connect(generator, TYPE_ANAPHOR, sequent.items[at].type, sequent.items[earlier].type, 0));
}

static Sequent bracket_left(Generator *generator, Sequent sequent, uint32_t at) {
    const Type *const type = connect(generator, TYPE_BRACKET, sequent.items[at].type, NULL, 0);
    const Configuration parts = structure_of_type(generator->store->arena, type);
    if (at == 0 || !stands_at(generator, sequent, at - 1, parts))
        return misfit;
    return spliced(generator, sequent, at - 1, at - 1 + parts.length, figure(generator, type));
}

static Sequent left_rule(Generator *generator, TypeKind kind, Sequent sequent, Sequent minor) {
    Arena *const arena = generator->store->arena;
    const uint32_t at = random_place(generator, sequent);
    if (at == NO_INDEX)
        return misfit;
    const Type *const type = sequent.items[at].type;
    if (KIND(kind) & IMPLICATIONS)
        return implication_left(generator, kind, minor, sequent, at);
    switch (kind) {
    case TYPE_PRODUCT:
    case TYPE_WRAP:
        return product_left(generator, kind, sequent, at);
    case TYPE_I:
        return spliced(generator, sequent, at, at,
                       figure(generator, connect(generator, kind, NULL, NULL, 0)));
    case TYPE_J:
        return spliced(
            generator, sequent, at, occurrence_end(antecedent_of(sequent), at),
            configuration_wrap(arena, figure(generator, connect(generator, kind, NULL, NULL, 0)), 1,
                               configuration_slice(antecedent_of(sequent), at,
                                                   occurrence_end(antecedent_of(sequent), at))));
    case TYPE_WITH:
    case TYPE_MEET:
        return retyped(generator, sequent, at, weakened(generator, kind, type));
    case TYPE_PLUS:
    case TYPE_JOIN:
        return retyped(generator, sequent, at, doubled(generator, kind, type));
    case TYPE_FORALL:
    case TYPE_EXISTS:
        return quantify(generator, kind, sequent, at);
    case TYPE_BOX:
    case TYPE_IBOX:
        return retyped(generator, sequent, at, connect(generator, kind, type, NULL, 0));
    case TYPE_BRACKET:
        return bracket_left(generator, sequent, at);
    case TYPE_ANTIBRACKET:
        return replaced(generator, sequent, at,
                        configuration_bracket(
                            arena, figure(generator, connect(generator, kind, type, NULL, 0))));
    case TYPE_ANAPHOR:
        return anaphor_left(generator, sequent, at);
    default:
        return misfit;
    }
}

static Sequent down_right(Generator *generator, Sequent sequent) {
    if (sequent.length < 3 || sequent.items[0].kind != ITEM_TYPE ||
        sequent.items[0].type->sort != 1 ||
        occurrence_end(antecedent_of(sequent), 0) != sequent.length)
        return misfit;
    return sequent_of(configuration_slice(antecedent_of(sequent), 2, sequent.length - 1),
                      connect(generator, TYPE_DOWN, sequent.items[0].type, sequent.goal, 1));
}

static Sequent implication_right(Generator *generator, TypeKind kind, Sequent sequent) {
    const uint32_t at = kind == TYPE_UNDER  ? 0
                        : kind == TYPE_OVER ? sequent.length - 1
                                            : random_place(generator, sequent);
    if (at >= sequent.length || sequent.items[at].kind != ITEM_TYPE)
        return misfit;
    const Type *const argument = sequent.items[at].type;
    const Configuration hypothesis =
        configuration_figure(generator->store->arena, argument, UNLABELLED);
    if (!stands_at(generator, sequent, at, hypothesis))
        return misfit;
    const Sequent rest = spliced(generator, sequent, at, at + hypothesis.length,
                                 kind == TYPE_UP ? configuration_separator() : (Configuration){0});
    return with_goal(rest, implication(generator, kind, argument, sequent.goal,
                                       1 + separators_before(sequent, at)));
}

static Sequent product_right(Generator *generator, TypeKind kind, Sequent first, Sequent second) {
    const Type *const goal =
        connect(generator, kind, first.goal, second.goal, 1 + below(generator, first.goal->sort));
    if (!goal)
        return misfit;
    return sequent_of(product_of_parts(generator->store->arena, goal, antecedent_of(first),
                                       antecedent_of(second)),
                      goal);
}

/* First puts each type under a box, by the left rule. */
static Sequent box_right(Generator *generator, TypeKind kind, Sequent sequent) {
    for (uint32_t i = 0; i < sequent.length; i++)
        if (sequent.items[i].kind == ITEM_TYPE && !type_is(sequent.items[i].type, BOXES))
            sequent = retyped(generator, sequent, i,
                              connect(generator, random_kind(generator, generator->kinds & BOXES),
                                      sequent.items[i].type, NULL, 0));
    return with_goal(sequent, connect(generator, kind, sequent.goal, NULL, 0));
}

static Sequent antibracket_right(Generator *generator, Sequent sequent) {
    const Configuration whole = antecedent_of(sequent);
    if (sequent.length < 2 || sequent.items[0].kind != ITEM_OPEN_BRACKET ||
        !configuration_has_part(whole, 1, sequent.length - 1))
        return misfit;
    return sequent_of(configuration_slice(whole, 1, sequent.length - 1),
                      connect(generator, TYPE_ANTIBRACKET, sequent.goal, NULL, 0));
}

static Sequent anaphor_right(Generator *generator, Sequent sequent) {
    const Type *const wanted = random_type(generator, 0);
    const uint32_t chosen = random_place(generator, sequent);
    for (uint32_t i = 0; i < sequent.length; i++)
        if (i == chosen || (sequent.items[i].kind == ITEM_TYPE && below(generator, 4) == 0))
            sequent = retyped(generator, sequent, i,
                              connect(generator, TYPE_ANAPHOR, sequent.items[i].type, wanted, 0));
    if (chosen == NO_INDEX)
        return misfit;
    return with_goal(sequent, connect(generator, TYPE_ANAPHOR, sequent.goal, wanted, 0));
}

static Sequent list_right(Generator *generator, Sequent sequent) {
    const Sequent list = with_goal(sequent, connect(generator, TYPE_LIST, sequent.goal, NULL, 0));
    const bool twice = sequent.length <= 3 && below(generator, 2);
    return twice ? spliced(generator, list, 0, 0, antecedent_of(sequent)) : list;
}

static bool has_free_variable(Sequent sequent) {
    for (uint32_t i = 0; i < sequent.length; i++)
        if (sequent.items[i].kind == ITEM_TYPE && sequent.items[i].type->free_limit > 0)
            return true;
    return sequent.goal->free_limit > 0;
}

static Sequent relabelled(const Generator *generator, Sequent sequent) {
    Item *const items = COPY_ARRAY(generator->store->arena, Item, sequent.items, sequent.length);
    for (uint32_t i = 0, count = 0; i < sequent.length; i++)
        if (items[i].kind == ITEM_TYPE)
            items[i].origin = items[i].label = count++;
    return (Sequent){items, sequent.length, sequent.goal};
}

static Sequent difference_right(Generator *generator, Sequent sequent) {
    const Type *const excluded = random_type(generator, below(generator, 2));
    const Type *const goal = connect(generator, TYPE_DIFFERENCE, sequent.goal, excluded, 0);
    if (!goal || has_free_variable(with_goal(sequent, goal)) ||
        naive_prove(generator->store, relabelled(generator, with_goal(sequent, excluded)), false,
                    MOST_NAIVE_INFERENCES)
                .verdict != NAIVE_UNDERIVABLE)
        return misfit;
    return with_goal(sequent, goal);
}

static Sequent right_rule(Generator *generator, TypeKind kind, Sequent sequent, Sequent other) {
    switch (kind) {
    case TYPE_UNDER:
    case TYPE_OVER:
    case TYPE_UP:
        return implication_right(generator, kind, sequent);
    case TYPE_DOWN:
        return down_right(generator, sequent);
    case TYPE_PRODUCT:
    case TYPE_WRAP:
        return product_right(generator, kind, sequent, other);
    case TYPE_WITH:
    case TYPE_MEET:
        return with_goal(sequent, doubled(generator, kind, sequent.goal));
    case TYPE_PLUS:
    case TYPE_JOIN:
        return with_goal(sequent, weakened(generator, kind, sequent.goal));
    case TYPE_FORALL:
    case TYPE_EXISTS:
        return quantify(generator, kind, sequent, NO_INDEX);
    case TYPE_BOX:
    case TYPE_IBOX:
        return box_right(generator, kind, sequent);
    case TYPE_BRACKET:
        return sequent_of(configuration_bracket(generator->store->arena, antecedent_of(sequent)),
                          connect(generator, kind, sequent.goal, NULL, 0));
    case TYPE_ANTIBRACKET:
        return antibracket_right(generator, sequent);
    case TYPE_ANAPHOR:
        return anaphor_right(generator, sequent);
    case TYPE_LIST:
        return list_right(generator, sequent);
    case TYPE_DIFFERENCE:
        return difference_right(generator, sequent);
    default:
        return misfit;
    }
}

static bool keeps_to_rules(const Generator *generator, Sequent sequent) {
    if (!sequent.goal || (generator->nonempty && sequent.length == 0))
        return false;
    KindSet left = sequent.goal->opposite, right = sequent.goal->same;
    for (uint32_t i = 0; i < sequent.length; i++)
        if (sequent.items[i].kind == ITEM_TYPE) {
            left |= sequent.items[i].type->same;
            right |= sequent.items[i].type->opposite;
        }
    return !(left & RIGHT_ONLY) && !((left | right) & TYPE_QUANTIFIERS);
}

static Sequent axiom(Generator *generator) {
    const KindSet units =
        generator->kinds & (KIND(TYPE_J) | (generator->nonempty ? 0 : KIND(TYPE_I)));
    if (units && below(generator, 8) == 0) {
        const Type *const unit = connect(generator, random_kind(generator, units), NULL, NULL, 0);
        return sequent_of(structure_of_type(generator->store->arena, unit), unit);
    }
    const Type *const atom = random_type(generator, 0);
    return sequent_of(figure(generator, atom), atom);
}

/* Implications on the left come most often: they make long antecedents, and so ambiguity. */
static Sequent grow(Generator *generator, uint32_t rules) {
    if (rules == 0)
        return axiom(generator);
    const bool binary = below(generator, 2);
    const uint32_t share = binary ? below(generator, rules) : 0;
    const Sequent other = grow(generator, share), sequent = grow(generator, rules - 1 - share);
    const KindSet with_two_premises = IMPLICATIONS | KIND(TYPE_PRODUCT) | KIND(TYPE_WRAP);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        const bool joins = binary && attempt < ATTEMPTS / 2;
        const TypeKind kind =
            random_kind(generator, generator->kinds & (joins ? with_two_premises : ~(KindSet)0));
        const bool on_left = joins ? (KIND(kind) & IMPLICATIONS) != 0 : below(generator, 2);
        const Sequent grown = on_left ? left_rule(generator, kind, sequent, other)
                                      : right_rule(generator, kind, sequent, other);
        if (keeps_to_rules(generator, grown))
            return grown;
    }
    return sequent;
}

static Sequent mutate(Generator *generator, Sequent sequent) {
    const uint32_t a = random_place(generator, sequent), b = random_place(generator, sequent);
    const Type *const fresh = random_type(generator, below(generator, 3));
    if (a == NO_INDEX || below(generator, 6) == 0)
        return fresh->sort == sequent.goal->sort ? with_goal(sequent, fresh) : misfit;
    const Type *const first = sequent.items[a].type, *const second = sequent.items[b].type;
    if (first != second && first->sort == second->sort)
        return retyped(generator, retyped(generator, sequent, a, second), b, first);
    if (type_is(first, LAMBEK_KINDS) && (generator->kinds & LAMBEK_KINDS) == LAMBEK_KINDS)
        return retyped(generator, sequent, a,
                       connect(generator, first->kind == TYPE_UNDER ? TYPE_OVER : TYPE_UNDER,
                               first->right, first->left, 0));
    return fresh->sort == first->sort ? retyped(generator, sequent, a, fresh) : misfit;
}

static Sequent renumbered(const Generator *generator, Sequent sequent) {
    if (!has_free_variable(sequent))
        return sequent;
    Arena *const arena = generator->store->arena;
    Unifier unifier = {.arena = arena, .trail_arena = arena};
    const Scope scope = {.free = cell_variables(&unifier, RANDOM_FREE_VARIABLES)};
    uint32_t count = 0;
    for (uint32_t i = 0; i < sequent.length; i++)
        if (sequent.items[i].kind == ITEM_TYPE)
            sequent =
                retyped(generator, sequent, i,
                        type_instantiate(generator->store, sequent.items[i].type, scope, &count));
    return with_goal(sequent, type_instantiate(generator->store, sequent.goal, scope, &count));
}

Sequent random_theorem(Generator *generator, uint32_t rules) {
    return relabelled(generator, renumbered(generator, grow(generator, rules)));
}

Sequent random_sequent(Generator *generator, uint32_t rules) {
    const Sequent theorem = grow(generator, rules);
    const Sequent mutant = below(generator, 3) == 0 ? mutate(generator, theorem) : misfit;
    return relabelled(generator,
                      renumbered(generator, keeps_to_rules(generator, mutant) ? mutant : theorem));
}
