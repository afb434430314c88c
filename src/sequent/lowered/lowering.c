#include "sequent/lowered/lowering.h"

#include "base/bits.h"
#include "sequent/words.h"

#include <assert.h>

typedef struct {
    TableLink link;
    const Type *type, *lowered;
    bool is_on_left;
} Lowered;

/* (B↑A)↓C, with no gaps in A, B and C. */
static bool is_infix(const Type *type) {
    return type->kind == TYPE_DOWN && type->sort == 0 && type->left->kind == TYPE_UP &&
           type->left->sort == 1 && type->left->left->sort == 0 && type->left->right->sort == 0;
}

static const Type *scope_of(const Type *infix) {
    return infix->left->left;
}

static bool keeps_scope(const Lowering *self, const Type *type) {
    return is_infix(type) && blurs_alike(&self->blur, scope_of(type), type->right);
}

static bool has_any_features(const Type *atom) {
    for (uint32_t i = 0; atom->features && i < atom->features->arity; i++)
        if (atom->features->arguments[i]->kind == FEATURE_FUNCTOR)
            return false;
    return atom->features != NULL;
}

/* As (s(_)↑I)↓s(_), which can make one kind of s from another. */
static bool refeatures(const Type *type) {
    return is_infix(type) && scope_of(type) != type->right && type->right->kind == TYPE_ATOM &&
           scope_of(type)->atom == type->right->atom && has_any_features(scope_of(type)) &&
           !share_feature(scope_of(type), type->right);
}

/* The next type that every focus on this one comes to, or NULL. */
static const Type *next_on_spine(const Type *type) {
    if (type_is(type, SLASHES | KIND(TYPE_UP)))
        return type_result(type);
    return type_is(type, BOXES | KIND(TYPE_FORALL)) ? type->left : NULL;
}

static const Type *end_of_spine(const Type *type) {
    while (next_on_spine(type))
        type = next_on_spine(type);
    return type;
}

static bool is_worth_lowering(const Type *type) {
    if (type_is(type, DISJUNCTIONS | KIND(TYPE_ANAPHOR)))
        return true;
    if (!(type->same & KIND(TYPE_DOWN)))
        return false;
    const Type *const end = end_of_spine(type);
    const bool is_parenthetical = end->kind == TYPE_DOWN && end->left->kind == TYPE_SPLIT;
    return is_parenthetical || (is_infix(end) && have_one_shape(scope_of(end), end->right)) ||
           type_is(end, CONJUNCTIONS);
}

uint32_t words_to_lower(const Problem *problem) {
    uint32_t count = 0, last = NO_INDEX;
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const entry = &problem->assignments[i];
        if (entry->spans[0].from != last && is_worth_lowering(entry->type)) {
            last = entry->spans[0].from;
            count++;
        }
    }
    return count;
}

static const Feature *with_one_variable(Store *store, const Feature *feature) {
    if (!feature || feature_is_ground(feature))
        return feature;
    if (feature->kind != FEATURE_FUNCTOR)
        return feature_free(store, NULL, 0);
    budget_enter(store->arena->budget);
    const Feature **const arguments = RAW_ARRAY(store->arena, const Feature *, feature->arity);
    for (uint32_t i = 0; i < feature->arity; i++)
        arguments[i] = with_one_variable(store, feature->arguments[i]);
    return feature_functor(store, feature->name, arguments, feature->arity);
}

static const Type *lower(Lowering *self, const Type *type, bool is_on_left);

static bool may_lower(const Lowering *self, const Type *infix) {
    return self->nothing || infix->left->right->kind != TYPE_I;
}

static const Type *lower_infix(Lowering *self, const Type *infix) {
    assert(infix->left);
    const Type *const inner = infix->left->right;
    return inner->kind == TYPE_I ? self->nothing : lower(self, inner, true);
}

static const Type *lower_atom(const Lowering *self, const Type *type) {
    const Feature *const features = blurred_features(self->store, &self->blur, type);
    return type_atom(self->store, type->atom,
                     self->purpose == LOWER_FOR_BOUNDS ? with_one_variable(self->store, features)
                                                       : features);
}

/* A−B is lowered to A, since a lowered sequent may prove a B where the original does not. */
static const Type *lower_anew(Lowering *self, const Type *type, bool is_on_left) {
    if (type->kind == TYPE_ATOM)
        return lower_atom(self, type);
    if (type->kind == TYPE_ANAPHOR && is_on_left && self->frees_pronouns &&
        type->right->kind == TYPE_ATOM)
        return lower(self, type->left, true);
    if (is_on_left && keeps_scope(self, type) && may_lower(self, type))
        return lower_infix(self, type);
    if (type->kind == TYPE_DIFFERENCE)
        return lower(self, type->left, is_on_left);
    const Connective *const connective = connective_of(type);
    const Type *operands[] = {type->left, type->right};
    for (unsigned n = 0; n < connective->arity && n < COUNT_OF(operands); n++) {
        const Variance variance = connective->operands[n].variance;
        if (variance != VARIANCE_BOTH)
            operands[n] = lower(self, operands[n], is_on_left == (variance == VARIANCE_SAME));
    }
    return type_with_operands(self->store, type, operands[0], operands[1]);
}

static const Type *without_definitions(Store *store, const Type *type) {
    if (!type || !((type->same | type->opposite) & DEFINED_CONNECTIVES))
        return type;
    budget_enter(store->arena->budget);
    if (type_is(type, DEFINED_CONNECTIVES))
        type = type_in_full(store, type);
    const Type *const left = without_definitions(store, type->left);
    return type_with_operands(store, type, left, without_definitions(store, type->right));
}

static const Type *lower(Lowering *self, const Type *type, bool is_on_left) {
    if (self->spells_out)
        type = without_definitions(self->store, type);
    const bool has_variables = type->free_limit > 0 || type->bound_limit > 0;
    if (!((type->same | type->opposite) &
          (KIND(TYPE_DOWN) | KIND(TYPE_DIFFERENCE) | KIND(TYPE_ANAPHOR))) &&
        self->blur.count == 0 && !(has_variables && self->purpose == LOWER_FOR_BOUNDS))
        return type;
    const uint64_t hash = hash_mix(type->link.hash, is_on_left);
    for (TableLink *link = table_first(&self->types, hash); link; link = table_next(link))
        if (((Lowered *)link)->type == type && ((Lowered *)link)->is_on_left == is_on_left)
            return ((Lowered *)link)->lowered;
    Arena *const arena = self->store->arena;
    budget_enter(arena->budget);
    const Lowered known = {.type = type, lower_anew(self, type, is_on_left), is_on_left};
    table_add(&self->types, arena, &COPY_ARRAY(arena, Lowered, &known, 1)->link, hash);
    return known.lowered;
}

/* The number of the host over which an infix takes scope, or MOST_HOSTS if there is none. */
static uint32_t host_of(Lowering *self, const Type *infix) {
    const Type *const end = end_of_spine(infix->right);
    if (end->kind != TYPE_ATOM || (infix->right->same & BOXES))
        return MOST_HOSTS;
    uint32_t host = 0;
    while (host < self->host_count && self->hosts[host] != end->atom)
        host++;
    if (host == self->host_count && host < MOST_HOSTS)
        self->hosts[self->host_count++] = end->atom;
    return host;
}

/* With a refeaturing infix at the end of its spine, which `lower` would leave. */
static const Type *lower_spine(Lowering *self, const Type *type) {
    const Type *const next = next_on_spine(type);
    if (!next)
        return lower_infix(self, type);
    budget_enter(self->store->arena->budget);
    const Type *const result = lower_spine(self, next);
    if (!type->right)
        return type_with_operands(self->store, type, result, NULL);
    const Type *const argument = lower(self, type_argument(type), false);
    return takes_left(type) ? type_with_operands(self->store, type, argument, result)
                            : type_with_operands(self->store, type, result, argument);
}

/* As ■((S↑N)↓S)/CN, which may take its noun below a □R and its scope above. */
static bool may_wait_in_box(const Type *type) {
    while (type_is(type, BOXES))
        type = type->left;
    while (type && !type_is(type, BOXES))
        type = next_on_spine(type);
    return type != NULL;
}

static const Type *lower_entry(Lowering *self, const Type *type, uint16_t *role) {
    const Type *const end = end_of_spine(type);
    if (!(keeps_scope(self, end) || refeatures(end)) || !may_lower(self, end))
        return lower(self, type, true);
    const uint32_t host = may_wait_in_box(type) ? MOST_HOSTS : host_of(self, end);
    const bool refeatured = !keeps_scope(self, end);
    if (refeatured && (host == MOST_HOSTS || self->purpose == LOWER_FOR_FOREST))
        return lower(self, type, true);
    const bool is_atomic = type_is(end->left->right, KIND(TYPE_ATOM) | KIND(TYPE_I));
    *role = (uint16_t)(ROLE_INFIX | (is_atomic ? ROLE_IS_ATOMIC : 0U) | (1U << host & ROLE_HOSTS) |
                       (refeatured ? ROLE_REFEATURES : 0U));
    if (!refeatured)
        return lower(self, type, true);
    self->refeatured[host] = lower(self, scope_of(end), false);
    return lower_spine(self, type);
}

/* So that an entry can wait for a focus: A&B stands for A⊕B, and T&T for any other positive T. */
static const Type *deferred(Store *store, const Type *type) {
    if (type_is(type, DISJUNCTIONS))
        return type_make(store, TYPE_WITH, deferred(store, type->left),
                         deferred(store, type->right), 0, NULL);
    return connective_of(type)->polarity == POLARITY_POSITIVE || type->kind == TYPE_ANAPHOR
               ? type_make(store, TYPE_WITH, type, type, 0, NULL)
               : type;
}

static bool has_sorted_atom(Budget *budget, const Type *type) {
    budget_enter(budget);
    return type && (type->kind == TYPE_ATOM ? type->sort > 0
                                            : has_sorted_atom(budget, type->left) ||
                                                  has_sorted_atom(budget, type->right));
}

/* A phrase is skipped at the edge of a sequent, and these rules can always leave it at one. */
static bool phrases_may_vanish(Budget *budget, const Problem *problem, ProblemKinds kinds) {
    const KindSet harmless = KIND(TYPE_ATOM) | IMPLICATIONS | PRODUCTS | UNITS | ADDITIVES |
                             FEATURE_QUANTIFIERS | KIND(TYPE_DIFFERENCE);
    bool may = (kinds.left & KIND(TYPE_I)) && !((kinds.left | kinds.right) & ~harmless) &&
               !has_sorted_atom(budget, problem->goal);
    for (uint32_t i = 0; may && i < problem->assignment_count; i++)
        may = !has_sorted_atom(budget, problem->assignments[i].type);
    return may;
}

static unsigned vanishing_roles(const Lowering *self, const Type *lowered) {
    if (!self->nothing || !(lowered->targets & self->nothing->targets))
        return 0;
    return ROLE_VANISHES |
           (lowered->spine & (SPINE_TAKES_LEFT | SPINE_TAKES_AROUND) ? ROLE_FOLLOWS : 0U);
}

static void index_roles(Lowering *self) {
    const Problem *const problem = &self->problem;
    for (unsigned roles = self->all_roles; roles; roles &= roles - 1) {
        const unsigned bit = lowest_bit(roles);
        uint32_t *const next = RAW_ARRAY(self->store->arena, uint32_t, problem->word_count);
        uint32_t found = problem->word_count, i = problem->assignment_count;
        for (uint32_t word = problem->word_count; word-- > 0; next[word] = found)
            for (; i > 0 && problem->assignments[i - 1].spans[0].from == word; i--)
                found = self->roles[i - 1] >> bit & 1 ? word : found;
        self->next_with[bit] = next;
    }
}

/* An infix whose two Bs differ in some features keeps its scope once those are blurred. */
static void blur_infixes(Lowering *self, const Type *type) {
    if (!(type->same & KIND(TYPE_DOWN)))
        return;
    budget_enter(self->store->arena->budget);
    if (is_infix(type) && !refeatures(type) && have_one_shape(scope_of(type), type->right))
        blur_differences(&self->blur, scope_of(type), type->right);
    else if (type_is(type, SLASHES | KIND(TYPE_UP) | KIND(TYPE_ANTIBRACKET)))
        blur_infixes(self, type->right ? type_result(type) : type->left);
}

/* The search for category variables is bounded, and so refutes nothing. */
static bool is_sound(const Problem *problem, ProblemKinds kinds) {
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (problem->assignments[i].type->sort > 0 &&
            (problem->is_bare_sequent || (kinds.left & (KIND(TYPE_J) | INJECTIONS))))
            return false;
    return !((kinds.left | kinds.right) & TYPE_QUANTIFIERS);
}

Lowering *lowering_new(Store *store, const Problem *problem, ProblemKinds kinds, Purpose purpose) {
    const bool spells_out = ((kinds.left | kinds.right) & DEFINED_CONNECTIVES) &&
                            !(kinds.left & KIND(TYPE_BANG)) && !infers_brackets(problem, kinds);
    Problem in_full;
    if (spells_out) {
        in_full = problem_mapped(store, problem, without_definitions);
        in_full.forbids_empty_antecedents = false;
        problem = &in_full;
        kinds = problem_kinds(problem);
    }
    if (!is_sound(problem, kinds))
        return NULL;
    Arena *const arena = store->arena;
    Lowering *const self = NEW(arena, Lowering);
    self->store = store;
    self->purpose = purpose;
    self->spells_out = spells_out;
    self->roles = NEW_ARRAY(arena, uint16_t, problem->assignment_count);
    if (phrases_may_vanish(arena->budget, problem, kinds))
        self->nothing = type_atom(store, atom_uncounted(store), NULL);
    self->frees_pronouns = !(kinds.right & (KIND(TYPE_ANAPHOR) | BOXES));
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        blur_infixes(self, problem->assignments[i].type);
    Assignment *const entries =
        COPY_ARRAY(arena, Assignment, problem->assignments, problem->assignment_count);
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        entries[i].type = deferred(store, lower_entry(self, entries[i].type, &self->roles[i]));
        self->roles[i] |= (uint16_t)vanishing_roles(self, entries[i].type);
        self->all_roles |= self->roles[i] & ((1U << ROLE_BITS) - 1);
    }
    self->problem = *problem;
    self->problem.assignments = entries;
    self->problem.goal = lower(self, problem->goal, false);
    self->problem.is_bare_sequent = false;
    self->problem.forbids_empty_antecedents &= !(kinds.left & UNITS);
    index_roles(self);
    return self;
}

State lower_state(Lowering *lowering, Arena *arena, const State *state) {
    State lowered = {.tokens = RAW_ARRAY(arena, Token, state->length),
                     .goal = lower(lowering, state->goal, false),
                     .length = state->length,
                     .contractions = state->contractions};
    for (uint32_t i = 0; i < state->length; i++) {
        const Token *const token = &state->tokens[i];
        lowered.tokens[i] = *token;
        lowered.tokens[i].marks &= MARK_BOXED;
        if (token->kind == ITEM_TYPE)
            lowered.tokens[i] = with_place(
                (Token){.type = lower(lowering, token->type, true), .kind = ITEM_TYPE},
                token->place == PLACE_IN_STOUP ? PLACE_IN_STOUP | STOUP_FRESH : token->place);
    }
    return lowered;
}

unsigned roles_in(const Lowering *lowering, const State *state) {
    unsigned found = 0;
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        if (token->kind == ITEM_TYPE && vanishing_roles(lowering, token->type))
            found |= ROLE_VANISHES | ROLE_FOLLOWS;
        for (unsigned roles = token->kind == ITEM_WORD ? lowering->all_roles : 0; roles;
             roles &= roles - 1)
            if (lowering->next_with[lowest_bit(roles)][token->from] < token->to)
                found |= 1U << lowest_bit(roles);
    }
    return found;
}

unsigned host_bit(const Lowering *lowering, const Type *goal) {
    for (uint32_t host = 0; host < lowering->host_count; host++)
        if (goal->atom == lowering->hosts[host])
            return 1U << host;
    return 0;
}
