#include "sequent/unfold.h"

typedef struct {
    const Item *items;
    uint32_t count;
} Row;

typedef struct {
    Store *store;
    const Eliminated *eliminated;
    Scheme scheme;
    const Derivation *premises[MOST_SCHEME_ARGUMENTS]; /* by argument; none for the provider */
    Row arguments[MOST_SCHEME_ARGUMENTS];
    Row left, right; /* U and V */
} Restorer;

static const Row no_items = {NULL, 0};

static Row row_of(const Sequent *sequent, uint32_t from, uint32_t to) {
    return from < to ? (Row){sequent->items + from, to - from} : no_items;
}

static Sequent sequent_of(Arena *arena, Row before, Row middle, Row after, const Type *goal) {
    const Row rows[] = {before, middle, after};
    Item *const items = RAW_ARRAY(arena, Item, before.count + middle.count + after.count);
    uint32_t length = 0;
    for (size_t r = 0; r < COUNT_OF(rows); r++)
        for (uint32_t i = 0; i < rows[r].count; i++)
            items[length++] = rows[r].items[i];
    return (Sequent){items, length, goal};
}

static Derivation *new_step(Arena *arena, Sequent sequent, RuleKind kind, TypeKind connective,
                            uint32_t principal) {
    budget_tick(arena->budget);
    const Derivation step = {.rule = {kind, connective, 0},
                             .sequent = sequent,
                             .principal = principal,
                             .focus = principal};
    return COPY_ARRAY(arena, Derivation, &step, 1);
}

static const Derivation *identity_on(Arena *arena, const Item *item) {
    return new_step(arena, (Sequent){item, 1, item->type}, RULE_IDENTITY, TYPE_ATOM, 0);
}

/* A place in a chain of left rules: a sequent, its principal item, and where its proof is to go. */
typedef struct {
    Sequent sequent;
    uint32_t at;
    const Derivation **proof;
} Spot;

/* Applies the principal slash to what the minor premise proves. The result is a new item, unless
 * one is given. */
static void apply_slash(const Restorer *restorer, Spot *spot, const Derivation *minor,
                        const Item *given) {
    Arena *const arena = restorer->store->arena;
    const Item *const functor = &spot->sequent.items[spot->at];
    const bool is_over = takes_right(functor->type);
    Derivation *const step =
        new_step(arena, spot->sequent, RULE_LEFT, functor->type->kind, spot->at);
    step->premise_count = 2;
    step->premises[0] = minor;
    *spot->proof = step;

    const Item result = given ? *given
                              : (Item){ITEM_TYPE, type_result(functor->type),
                                       (*restorer->eliminated->next_label)++, functor->origin};
    const uint32_t from = spot->at - (is_over ? 0 : minor->sequent.length),
                   to = from + minor->sequent.length + 1;
    const Sequent rest =
        sequent_of(arena, row_of(&step->sequent, 0, from), (Row){&result, 1},
                   row_of(&step->sequent, to, step->sequent.length), step->sequent.goal);
    *spot = (Spot){rest, from, &step->premises[1]};
}

/* U, X, V ⇒ w. */
static void use_instance(const Restorer *restorer, Spot spot) {
    Arena *const arena = restorer->store->arena;
    while (spot.sequent.length > 1) {
        const uint32_t argument = spot.at + 1 < spot.sequent.length ? spot.at + 1 : spot.at - 1;
        apply_slash(restorer, &spot, identity_on(arena, &spot.sequent.items[argument]), NULL);
    }
    *spot.proof = identity_on(arena, spot.sequent.items);
}

static void count_hypotheses(const Type *consumer, uint32_t *left, uint32_t *right) {
    for (*left = *right = 0; consumer->kind != TYPE_VARIABLE; consumer = type_result(consumer))
        ++*(takes_left(consumer) ? left : right);
}

/* The premise again, with other labels for the copies of U and V that right rules bring in. */
static const Derivation *relabelled(const Restorer *restorer, const Derivation *derivation,
                                    const Row old[2], uint32_t first_label) {
    Arena *const arena = restorer->store->arena;
    budget_enter(arena->budget);
    Derivation *const copy = COPY_ARRAY(arena, Derivation, derivation, 1);
    Item *const items =
        COPY_ARRAY(arena, Item, derivation->sequent.items, derivation->sequent.length);
    copy->sequent.items = items;
    for (Item *item = items; item < items + copy->sequent.length; item++) {
        for (uint32_t i = 0; item->kind == ITEM_TYPE && i < old[0].count + old[1].count; i++) {
            const Item *const original =
                i < old[0].count ? &old[0].items[i] : &old[1].items[i - old[0].count];
            if (item->origin == original->origin && original->label == original->origin)
                item->origin = NO_INDEX;
            if (item->label == original->label)
                item->label = first_label + i;
        }
    }
    for (uint32_t n = 0; n < copy->premise_count; n++)
        copy->premises[n] = relabelled(restorer, copy->premises[n], old, first_label);
    return copy;
}

/* Right rules from the items [from, to) of the premise ⇒ goal, up to the premise itself. */
static const Derivation *abstract_to(const Restorer *restorer, const Derivation *premise,
                                     uint32_t from, uint32_t to, const Type *goal) {
    if (to - from == premise->sequent.length)
        return premise;
    Arena *const arena = restorer->store->arena;
    budget_enter(arena->budget);
    Derivation *const step =
        new_step(arena, (Sequent){premise->sequent.items + from, to - from, goal}, RULE_RIGHT,
                 goal->kind, NO_INDEX);
    step->premise_count = 1;
    step->premises[0] = abstract_to(restorer, premise, from - takes_left(goal),
                                    to + takes_right(goal), type_result(goal));
    return step;
}

static const Derivation *prove_consumer(const Restorer *restorer, uint32_t n, const Type *goal) {
    uint32_t *const next_label = restorer->eliminated->next_label;
    const uint32_t first_label = *next_label;
    *next_label += restorer->left.count + restorer->right.count;
    const Derivation *const premise = relabelled(
        restorer, restorer->premises[n], (Row[]){restorer->left, restorer->right}, first_label);
    uint32_t left, right;
    count_hypotheses(type_argument(restorer->scheme.slashes[n]), &left, &right);
    const uint32_t from = restorer->left.count + left;
    return abstract_to(restorer, premise, from, from + restorer->arguments[n].count, goal);
}

static const Derivation *prove_provider(const Restorer *restorer, const Type *goal) {
    Arena *const arena = restorer->store->arena;
    const Item instance = {ITEM_TYPE, type_argument(goal), (*restorer->eliminated->next_label)++,
                           NO_INDEX};
    Derivation *const step =
        new_step(arena, sequent_of(arena, restorer->left, restorer->right, no_items, goal),
                 RULE_RIGHT, goal->kind, NO_INDEX);
    step->premise_count = 1;
    use_instance(restorer, (Spot){sequent_of(arena, restorer->left, (Row){&instance, 1},
                                             restorer->right, type_result(goal)),
                                  restorer->left.count, &step->premises[0]});
    return step;
}

/* Finds each argument's items in the conclusion, and U and V. Returns the first item that they
 * take. */
static uint32_t locate_arguments(Restorer *restorer) {
    const Eliminated *const eliminated = restorer->eliminated;
    const Sequent *const sequent = &eliminated->conclusion->sequent;
    const uint32_t context = eliminated->context_left + eliminated->context_right;
    const Derivation *const *premise = eliminated->premises;
    uint32_t from = eliminated->conclusion->principal, to = from + 1;
    for (uint32_t n = 0; n < restorer->scheme.count; n++) {
        const Type *const slash = restorer->scheme.slashes[n];
        uint32_t length = context, left = 0, right = 0;
        if (restorer->scheme.roles[n] != ROLE_PROVIDER) {
            restorer->premises[n] = *premise++;
            length = restorer->premises[n]->sequent.length;
        }
        if (restorer->scheme.roles[n] == ROLE_CONSUMER) {
            count_hypotheses(type_argument(slash), &left, &right);
            length -= context + left + right;
        }
        restorer->arguments[n] = takes_right(slash) ? row_of(sequent, to, to + length)
                                                    : row_of(sequent, from - length, from);
        from -= takes_right(slash) ? 0 : length;
        to += takes_right(slash) ? length : 0;
    }
    const bool has_provider = restorer->scheme.provider != NO_INDEX;
    const Row provided = has_provider ? restorer->arguments[restorer->scheme.provider] : no_items;
    restorer->left = !has_provider              ? row_of(sequent, 0, from)
                     : eliminated->context_left ? provided
                                                : no_items;
    restorer->right = !has_provider               ? row_of(sequent, to, sequent->length)
                      : eliminated->context_right ? provided
                                                  : no_items;
    return from;
}

static const Type *instance_of(const Restorer *restorer) {
    const Scheme *const scheme = &restorer->scheme;
    const Type *type = scheme->provider == NO_INDEX
                           ? restorer->eliminated->conclusion->sequent.goal
                           : type_result(type_argument(scheme->slashes[scheme->provider]));
    for (uint32_t i = 0; i < restorer->left.count; i++)
        type = type_make(restorer->store, TYPE_UNDER, restorer->left.items[i].type, type, 0, NULL);
    for (uint32_t i = restorer->right.count; i-- > 0;)
        type = type_make(restorer->store, TYPE_OVER, type, restorer->right.items[i].type, 0, NULL);
    return type;
}

void restore_instance(Store *store, const Eliminated *eliminated) {
    Derivation *const conclusion = eliminated->conclusion;
    const Sequent *const sequent = &conclusion->sequent;
    const Item *const principal = &sequent->items[conclusion->principal];
    Restorer restorer = {.store = store, .eliminated = eliminated};
    const Scheme *const scheme = &restorer.scheme;
    scheme_of(principal->type, &restorer.scheme);
    const uint32_t result_at = locate_arguments(&restorer);
    const bool has_provider = scheme->provider != NO_INDEX;
    conclusion->instance = instance_of(&restorer);
    conclusion->lifted_arguments =
        has_provider ? 0 : restorer.left.count + restorer.right.count + eliminated->goal_arguments;
    conclusion->premise_count = 1;

    Item *const items = COPY_ARRAY(store->arena, Item, sequent->items, sequent->length);
    items[conclusion->principal].type =
        instantiate_category(store, principal->type->left, conclusion->instance);
    items[conclusion->principal].label = (*eliminated->next_label)++;
    Spot spot = {
        {items, sequent->length, sequent->goal}, conclusion->principal, &conclusion->premises[0]};
    const Derivation *const main = has_provider ? eliminated->premises[scheme->count - 1] : NULL;
    for (uint32_t n = 0; n < scheme->count; n++) {
        const Type *const argument = type_argument(spot.sequent.items[spot.at].type);
        const Derivation *const minor = scheme->roles[n] == ROLE_PLAIN ? restorer.premises[n]
                                        : scheme->roles[n] == ROLE_CONSUMER
                                            ? prove_consumer(&restorer, n, argument)
                                            : prove_provider(&restorer, argument);
        apply_slash(&restorer, &spot, minor,
                    main && n + 1 == scheme->count ? &main->sequent.items[result_at] : NULL);
    }
    if (main)
        *spot.proof = main;
    else
        use_instance(&restorer, spot);
}
