/* The rules for quantified categories.
 *
 * Emms's procedure never guesses an instance. There is an X with U, X, V ⇒ w and each Ti ⇒ X
 * exactly when each U, Ti, V ⇒ w, for X can be U\w/V; so the variable is eliminated, and each
 * premise has one quantifier fewer. Outside that class, instances come from a finite stock and the
 * forest says so. */
#include "logic/scheme.h"
#include "sequent/canonical.h"

static const char instance_bound[] = "a category variable is outside the class that Emms's "
                                     "procedure decides; it was instantiated only "
                                     "with the quantifier-free parts of the input that have no "
                                     "feature variables, and with one slash between their atoms";
static const char context_bound[] = "Emms's procedure decides a category variable only among "
                                    "continuous types; it was not instantiated "
                                    "across brackets, separators or fillers";
static const char difference_bound[] =
    "Emms's procedure rests on cut, which fails for a difference; "
    "other categories than its own were not tried";

static bool is_eigenvariable(const Search *search, const Type *atom) {
    for (size_t i = 0; i < search->eigen_atoms.count; i++)
        if (search->eigen_atoms.items[i] == atom)
            return true;
    return false;
}

/* How many more arguments a meaning of this type takes. False if it may not be lifted over. */
static bool lifting_depth(const Search *search, const Type *type, uint32_t *arguments) {
    const Problem *const problem = search->problem;
    for (*arguments = 0; type_is(type, IMPLICATIONS); ++*arguments)
        type = type_result(type);
    for (uint32_t i = 0; i < problem->conjoinable_count; i++) {
        if (problem->conjoinables[i].atom == type->atom) {
            *arguments += problem->conjoinables[i].arguments;
            return true;
        }
    }
    return problem->conjoinable_count == 0 || is_eigenvariable(search, type);
}

typedef struct {
    Step *step;
    Scheme scheme;
    Slice arguments[MOST_PREMISES];
} Elimination;

static bool is_plain_row(const State *state, Slice slice) {
    for (uint32_t i = slice.from.index; i < slice.to.index; i++)
        if (state->tokens[i].kind != ITEM_TYPE && state->tokens[i].kind != ITEM_WORD)
            return false;
    return true;
}

/* The hypotheses that right rules would add on one side of a consumer's antecedent. */
static void put_hypotheses(State *premise, const Type *consumer, TypeKind slash, uint32_t number) {
    if (consumer->kind == TYPE_VARIABLE)
        return;
    if (slash == TYPE_UNDER)
        put_hypotheses(premise, type_result(consumer), slash, number + 1);
    if (consumer->kind == slash)
        put_token(premise, new_hypothesis(type_argument(consumer), number));
    if (slash == TYPE_OVER)
        put_hypotheses(premise, type_result(consumer), slash, number + 1);
}

/* U, T, V ⇒ w. */
static State consumer_premise(const Elimination *rule, uint32_t n, Slice left, Slice right,
                              const Type *goal) {
    const State *const state = rule->step->state;
    const Type *const consumer = type_argument(rule->scheme.slashes[n]);
    State premise = state_draft(rule->step->search->scratch, state, goal, consumer->depth + 4);
    put_slice(&premise, state, left);
    rule->step->inference.context_left = (uint16_t)premise.length;
    put_hypotheses(&premise, consumer, TYPE_UNDER, 0);
    put_slice(&premise, state, rule->arguments[n]);
    put_hypotheses(&premise, consumer, TYPE_OVER, 0);
    const uint32_t before_right = premise.length;
    put_slice(&premise, state, right);
    rule->step->inference.context_right = (uint16_t)(premise.length - before_right);
    return premise;
}

static void eliminate(const Elimination *rule, Slice block) {
    Step *const step = rule->step;
    const State *const state = step->state;
    const Scheme *const scheme = &rule->scheme;
    Arena *const scratch = step->search->scratch;
    Slice left = {cut_before(0), block.from}, right = {block.to, cut_before(state->length)};
    const Type *goal = state->goal;
    if (step->inference.has_result) {
        const Type *const provider = type_argument(scheme->slashes[scheme->provider]);
        left = right = (Slice){block.from, block.from};
        *(provider->kind == TYPE_UNDER ? &right : &left) = rule->arguments[scheme->provider];
        goal = type_result(provider);
    }
    if (!is_plain_row(state, left) || !is_plain_row(state, right)) {
        note_bound(step->search, context_bound);
        return;
    }

    const ArenaMark mark = arena_mark(scratch);
    State premises[MOST_PREMISES];
    uint32_t count = 0, kept_goals = 0;
    for (uint32_t n = 0; n < scheme->count; n++) {
        if (scheme->roles[n] == ROLE_CONSUMER) {
            kept_goals |= (uint32_t)!step->inference.has_result << count;
            premises[count++] = consumer_premise(rule, n, left, right, goal);
        } else if (scheme->roles[n] == ROLE_PLAIN) {
            premises[count] = state_draft(scratch, state, type_argument(scheme->slashes[n]), 0);
            put_slice(&premises[count++], state, rule->arguments[n]);
        }
    }
    if (step->inference.has_result) {
        kept_goals |= 1U << count;
        State *const main = &premises[count++];
        *main = state_draft_main(scratch, state, 2);
        put_before(main, state, block.from);
        put_token(main, new_hypothesis(scheme->target, 0));
        put_after(main, state, block.to);
    }
    for (uint32_t i = 0; i < count; i++)
        forget_groups(&premises[i]);
    step->inference.kept_goals = (uint8_t)kept_goals;
    attempt(step, premises, count);
    arena_release(scratch, mark);
}

static bool may_be_empty(const Elimination *rule, uint32_t n) {
    const Problem *const problem = rule->step->search->problem;
    const bool is_conjunct =
        scheme_is_coordinator(&rule->scheme) && rule->scheme.roles[n] == ROLE_CONSUMER;
    return !problem->forbids_empty_antecedents && !(is_conjunct && problem->conjoinable_count > 0);
}

static void choose_arguments(Elimination *rule, uint32_t n, Slice block) {
    if (n == rule->scheme.count || n == MOST_PREMISES) {
        eliminate(rule, block);
        return;
    }
    const State *const state = rule->step->state;
    const bool rightwards = rule->scheme.slashes[n]->kind == TYPE_OVER;
    Slice grown = block;
    do {
        const Slice argument =
            rightwards ? (Slice){block.to, grown.to} : (Slice){grown.from, block.from};
        if (separators_in(state, argument) > 0)
            return;
        rule->arguments[n] = argument;
        if (!slice_is_empty(argument) || may_be_empty(rule, n))
            choose_arguments(rule, n + 1, grown);
    } while (rightwards ? cut_forward(state, &grown.to) : cut_backward(state, &grown.from));
}

static void eliminate_variable(Step *step, const Scheme *scheme) {
    Elimination rule = {.step = step, .scheme = *scheme};
    if (step->search->differences_are_fragile)
        note_bound(step->search, difference_bound);
    step->inference.move = MOVE_ELIMINATE;
    step->inference.has_result = scheme->provider != NO_INDEX;
    step->search->forest->terms_name_entries |= step->inference.has_result;
    if (step->inference.has_result ||
        lifting_depth(step->search, step->state->goal, &step->inference.variant))
        choose_arguments(&rule, 0, item_at(step->state, step->at));
}

typedef struct {
    Arena *arena;
    VECTOR(const Type *) types;
} Stock;

static bool stock_has(const Stock *stock, const Type *type) {
    for (size_t i = 0; i < stock->types.count; i++)
        if (stock->types.items[i] == type)
            return true;
    return false;
}

static void stock_parts(Stock *stock, const Type *type) {
    const KindSet unfit = QUANTIFIERS | WITHOUT_LEFT_RULE;
    if (!type || stock_has(stock, type))
        return;
    budget_enter(stock->arena->budget);
    if (type->sort == 0 && type->free_limit == 0 && type->bound_limit == 0 &&
        !((type->same | type->opposite) & unfit))
        PUSH(stock->arena, stock->types, type);
    stock_parts(stock, type->left);
    stock_parts(stock, type->right);
}

/* The parts of the input, and the eigenvariables that this sequent can see. */
static Stock stock_of(const Step *step) {
    const Problem *const problem = step->search->forest->flat.original;
    Stock stock = {.arena = step->search->scratch};
    stock_parts(&stock, step->state->goal);
    for (uint32_t i = 0; i < step->state->length; i++)
        stock_parts(&stock, step->state->tokens[i].type);
    stock_parts(&stock, problem->goal);
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        stock_parts(&stock, problem->assignments[i].type);
    return stock;
}

static void apply_instance(Step *step, const Type *instance) {
    const Type *const body =
        instantiate_category(step->search->forest->store, step->inference.type->left, instance);
    State premise = step->inference.move == MOVE_LEFT ? replace_principal(step, body)
                                                      : same_antecedent(step, body);
    step->inference.instance = instance;
    attempt(step, &premise, 1);
}

static void try_stock(Step *step) {
    Store *const store = step->search->forest->store;
    Stock stock = stock_of(step);
    const size_t part_count = stock.types.count;
    for (size_t i = 0; i < part_count; i++) {
        for (size_t j = 0; j < part_count; j++) {
            const Type *const a = stock.types.items[i], *const b = stock.types.items[j];
            if (a->kind == TYPE_ATOM && b->kind == TYPE_ATOM) {
                stock_parts(&stock, type_make(store, TYPE_OVER, a, b, 0, NULL));
                stock_parts(&stock, type_make(store, TYPE_UNDER, a, b, 0, NULL));
            }
        }
    }
    const Type *target = step->inference.type->left;
    while (type_is(target, IMPLICATIONS))
        target = type_result(target);
    const bool is_lifted = step->inference.move == MOVE_LEFT && target->kind == TYPE_VARIABLE;
    note_bound(step->search, instance_bound);
    step->search->forest->bound = instance_bound; /* it says more than the others */
    for (size_t i = 0; i < stock.types.count; i++)
        if (lifting_depth(step->search, stock.types.items[i], &step->inference.variant) ||
            !is_lifted)
            apply_instance(step, stock.types.items[i]);
}

static const Type *new_atom(Search *search, const Symbol *stem) {
    Store *const store = search->forest->store;
    for (uint32_t number = 1;; number++) {
        Text name = {.arena = search->scratch};
        text_format(&name, "%s%u", stem ? stem->text : "X", number);
        if (!symbol_find(&store->symbols, name.bytes, name.length))
            return type_atom(
                store,
                atom_intern(store, symbol_intern(&store->symbols, name.bytes, name.length), 0),
                NULL);
    }
}

static const Type *eigenvariable(const Step *step) {
    Search *const search = step->search;
    const Stock visible = stock_of(step);
    for (size_t i = 0; i < search->eigen_atoms.count; i++)
        if (!stock_has(&visible, search->eigen_atoms.items[i]))
            return search->eigen_atoms.items[i];
    const Type *const atom = new_atom(search, step->inference.type->name);
    PUSH(search->arena, search->eigen_atoms, atom);
    return atom;
}

void category_quantifier_rule(Step *step) {
    const bool is_left = step->inference.move == MOVE_LEFT;
    Scheme scheme;
    if (is_left == (step->inference.type->kind == TYPE_EXISTS_TYPE))
        apply_instance(step, eigenvariable(step));
    else if (is_left && !step->search->has_stoups && !step->search->infers_brackets &&
             scheme_of(step->inference.type, &scheme))
        eliminate_variable(step, &scheme);
    else
        try_stock(step);
}
