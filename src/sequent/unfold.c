#include "sequent/unfold.h"

#include "sequent/extract.h"
#include "sequent/inferred/conclusion.h"
#include "sequent/inferred/copies.h"
#include "sequent/slots.h"
#include "sequent/words.h"

/* As in Item; `owner` is the word to blame for a type, which a hypothesis has too. */
typedef struct {
    uint32_t label, origin, owner;
} Provenance;

/* A sequent of the proof with its variables, which are read back only when all are unified. */
typedef struct Instance {
    const Proof *proof;
    Scopes scopes;
    Provenance *hypotheses;
    uint32_t goal_owner;
    Provenance principal;
    size_t first_copy, copy_end; /* those that its rule makes */
    uint32_t fresh[2];           /* as in a BareStep */
    Cell *witness;
    struct Instance *premises[MOST_PREMISES];
} Instance;

typedef struct {
    const Forest *forest;
    Store *store;
    Unifier unifier;
    uint32_t *choices;   /* for each word */
    Scope *entry_scopes; /* for each word that begins a chosen entry */
    const Type **entry_types;
    uint32_t next_label, free_count, eigenvariable_count;
    uint32_t clash_count;
    Clash *first_clash;
    Copies copies;
} Unfolder;

static const Assignment *assignment_at(const Unfolder *unfolder, uint32_t index) {
    return &unfolder->forest->problem->assignments[index];
}

static Provenance provenance_of_entry(const Unfolder *unfolder, uint32_t index) {
    const Flat *const flat = &unfolder->forest->flat;
    return (Provenance){flat_label(flat, index), flat_entry(flat, index), flat_entry(flat, index)};
}

static Cell *new_eigenvariable(Unfolder *unfolder, const Symbol *stem) {
    Symbols *const symbols = &unfolder->store->symbols;
    const int letter = stem && stem->text[0] >= 'a' && stem->text[0] <= 'z' ? stem->text[0] : 'a';
    for (;;) {
        Text name = {.arena = symbols->arena};
        text_format(&name, "%c%u", letter, ++unfolder->eigenvariable_count);
        if (!symbol_find(symbols, name.bytes, name.length))
            return cell_functor(&unfolder->unifier, symbol_intern(symbols, name.bytes, name.length),
                                0);
    }
}

static void note_clash(Unfolder *unfolder, const Instance *instance, Scope principal) {
    if (unfolder->clash_count++ > 0 || !unfolder->first_clash)
        return;
    const Proof *const proof = instance->proof;
    const Type *const offered = type_instantiate(
        unfolder->store, proof->edge->wiring->inference.type, principal, &unfolder->free_count);
    const Type *const wanted = type_instantiate(unfolder->store, proof->node->state.goal,
                                                instance->scopes.goal, &unfolder->free_count);
    *unfolder->first_clash =
        (Clash){offered, wanted, instance->principal.owner, instance->goal_owner};
}

static uint32_t new_copy(Unfolder *unfolder, uint32_t host) {
    const Copy copy = {unfolder->next_label++, original_of(&unfolder->copies, host), false};
    PUSH(unfolder->store->arena, unfolder->copies, copy);
    return copy.label;
}

static Provenance *premise_provenances(Unfolder *unfolder, Instance *instance, uint32_t n) {
    const Edge *const edge = instance->proof->edge;
    const Move move = edge->wiring->inference.move;
    const uint16_t *const sources = premise_sources(edge, n);
    const uint32_t count = edge->premises[n]->hypothesis_count;
    const bool descends =
        move == MOVE_LEFT || move == MOVE_PLACE ||
        (edge->wiring->inference.has_result && n + 1 == edge->wiring->premise_count);
    Provenance *const hypotheses = RAW_ARRAY(unfolder->store->arena, Provenance, count);
    for (uint32_t i = 0; i < count; i++) {
        hypotheses[i] = sources[i] & SOURCE_NEW ? instance->principal
                                                : instance->hypotheses[sources[i] & SOURCE_NUMBER];
        if (move == MOVE_FOCUS || move == MOVE_CHOOSE || sources[i] <= SOURCE_NUMBER)
            continue;
        if (sources[i] == (SOURCE_NEW | SOURCE_COPY))
            instance->principal.label = new_copy(unfolder, instance->principal.label);
        const bool is_copy = (sources[i] & ~SOURCE_NUMBER) == SOURCE_COPY;
        hypotheses[i].label =
            is_copy ? new_copy(unfolder, hypotheses[i].label) : unfolder->next_label++;
        if (move == MOVE_CONTRACT ||
            ((sources[i] & SOURCE_NEW) && (n == 0 || !shares_context(edge->wiring))))
            instance->fresh[move == MOVE_CONTRACT ? 0 : sources[i] & 1] = hypotheses[i].label;
        if (!descends && (sources[i] & SOURCE_NEW))
            hypotheses[i].origin = NO_INDEX;
    }
    return hypotheses;
}

static Scope find_principal(const Unfolder *unfolder, Instance *instance) {
    const Inference *const inference = &instance->proof->edge->wiring->inference;
    const uint32_t entry = inference->assignment;
    if (entry != NO_INDEX) {
        instance->principal = provenance_of_entry(unfolder, entry);
        return unfolder->entry_scopes[assignment_at(unfolder, entry)->spans[0].from];
    }
    if (inference->hypothesis != NO_INDEX) {
        instance->principal = instance->hypotheses[inference->hypothesis];
        return instance->scopes.hypotheses[inference->hypothesis];
    }
    instance->principal = (Provenance){NO_INDEX, NO_INDEX, instance->goal_owner};
    return instance->scopes.goal;
}

static void settle_slots(Unfolder *unfolder, const Instance *instance, const Feature *values) {
    const Forest *const forest = unfolder->forest;
    Slots slots = slots_init(unfolder->store->arena, forest, &unfolder->unifier);
    for (uint32_t word = 0; word < forest->problem->word_count; word++)
        if (assignment_at(unfolder, unfolder->choices[word])->spans[0].from == word)
            slots_choose(&slots, unfolder->store, unfolder->choices[word],
                         unfolder->entry_scopes[word]);
    Cells none = {0};
    slots_impose(&unfolder->unifier,
                 slots_of(&slots, instance->proof->node, &instance->scopes, true), values, &none);
}

static void unify_proof(Unfolder *unfolder, Instance *instance) {
    Unifier *const unifier = &unfolder->unifier;
    const Edge *const edge = instance->proof->edge;
    const Inference *const inference = &edge->wiring->inference;
    budget_enter(unifier->arena->budget);
    Scope inner = find_principal(unfolder, instance);
    const size_t trail_count = unifier->trail.count;
    if (!unify_inference(unifier, instance->proof->node, edge, &instance->scopes, inner)) {
        unifier_undo(unifier, trail_count);
        note_clash(unfolder, instance, inner);
    }
    if (inference->type->kind == TYPE_DIFFERENCE && inference->settled)
        settle_slots(unfolder, instance, inference->settled);
    if (opens_quantifier(inference)) {
        instance->witness = needs_eigenvariable(inference)
                                ? new_eigenvariable(unfolder, inference->type->name)
                                : cell_variable(unifier);
        inner = scope_enter(unifier, inference->type, inner, instance->witness);
    }
    instance->first_copy = unfolder->copies.count;
    for (uint32_t n = 0; n < edge->wiring->premise_count; n++) {
        Instance *const premise = instance->premises[n] = NEW(unifier->arena, Instance);
        premise->proof = instance->proof->premises[n];
        premise->scopes = premise_scopes(unifier->arena, edge, n, &instance->scopes, inner);
        premise->hypotheses = premise_provenances(unfolder, instance, n);
        premise->goal_owner =
            inference->kept_goals >> n & 1 ? instance->goal_owner : instance->principal.owner;
    }
    instance->copy_end = unfolder->copies.count;
    for (uint32_t n = 0; n < edge->wiring->premise_count; n++)
        unify_proof(unfolder, instance->premises[n]);
}

/* `sources` are those of the proof's hypotheses, if it has any. */
static Instance *instantiate_proof(Unfolder *unfolder, const Forest *forest, Store *store,
                                   const Proof *proof, const uint16_t *sources) {
    Arena *const arena = store->arena;
    const Problem *const problem = forest->problem;
    const uint32_t first_label = flat_first_free_label(&forest->flat);
    *unfolder = (Unfolder){.forest = forest,
                           .store = store,
                           .unifier = {.arena = arena, .trail_arena = arena},
                           .choices = NEW_ARRAY(arena, uint32_t, problem->word_count),
                           .entry_scopes = RAW_ARRAY(arena, Scope, problem->word_count),
                           .entry_types = NEW_ARRAY(arena, const Type *, problem->word_count),
                           .next_label = first_label + (sources ? SOURCE_NUMBER + 2 : 0)};
    proof_choices(forest, proof, unfolder->choices);
    Instance *const root = NEW(arena, Instance);
    Slots slots = slots_init(arena, forest, &unfolder->unifier);
    root->proof = proof;
    root->goal_owner = NO_INDEX;
    root->scopes = slots_renew(&slots, proof->node, false);
    root->hypotheses = RAW_ARRAY(arena, Provenance, proof->node->hypothesis_count);
    for (uint32_t i = 0; sources && i < proof->node->hypothesis_count; i++)
        root->hypotheses[i] =
            (Provenance){first_label + (sources[i] & SOURCE_NEW ? SOURCE_NUMBER + 1 : sources[i]),
                         NO_INDEX, NO_INDEX};
    for (uint32_t word = 0; word < problem->word_count; word++)
        unfolder->entry_scopes[word] =
            problem->is_bare_sequent
                ? root->scopes.goal
                : scope_fresh(&unfolder->unifier,
                              assignment_at(unfolder, unfolder->choices[word])->type);
    return root;
}

static void add_word(Unfolder *unfolder, Items *items, uint32_t word) {
    Arena *const arena = unfolder->store->arena;
    const uint32_t index = unfolder->choices[word];
    const Assignment *const assignment = assignment_at(unfolder, index);
    if (word == assignment->spans[0].from) {
        const Type **const type = &unfolder->entry_types[word];
        if (!*type)
            *type = type_instantiate(unfolder->store, assignment->type,
                                     unfolder->entry_scopes[word], &unfolder->free_count);
        const Provenance provenance = provenance_of_entry(unfolder, index);
        PUSH(arena, *items, (Item){ITEM_TYPE, *type, provenance.label, provenance.origin});
    }
    const ItemKind mark = punctuation_at(assignment, word);
    if (mark != ITEM_WORD)
        items_mark(arena, items, mark, NO_INDEX);
}

static Item item_of(Unfolder *unfolder, const Instance *instance, const Token *token) {
    const Provenance provenance = instance->hypotheses[token->source];
    const Type *const type =
        type_instantiate(unfolder->store, token->type, instance->scopes.hypotheses[token->source],
                         &unfolder->free_count);
    return (Item){is_in_stoup(token) ? ITEM_STOUP : ITEM_TYPE, type, provenance.label,
                  provenance.origin};
}

/* These come down from the premises; see inferred/conclusion.h. */
static bool is_left_out(const Unfolder *unfolder, const Token *token) {
    const bool is_bracket = token->kind == ITEM_OPEN_BRACKET || token->kind == ITEM_CLOSE_BRACKET;
    return unfolder->forest->words->bracketing_before &&
           (token->place & (is_bracket ? PLACE_INFERRED : PLACE_IN_STOUP));
}

/* Appends the items of some of a sequent's tokens, and returns the label of the one in focus. */
static uint32_t add_tokens(Unfolder *unfolder, const Instance *instance, uint32_t from, uint32_t to,
                           Items *items) {
    Arena *const arena = unfolder->store->arena;
    const Token *const tokens = instance->proof->node->state.tokens;
    uint32_t focused = NO_INDEX;
    for (const Token *token = tokens + from; token < tokens + to; token++) {
        if (is_left_out(unfolder, token))
            continue;
        if (token->kind == ITEM_TYPE) {
            const Item item = item_of(unfolder, instance, token);
            PUSH(arena, *items, item);
            focused = token->marks & MARK_FOCUS ? item.label : focused;
        } else if (token->kind == ITEM_WORD) {
            for (uint32_t word = token->from; word < token->to; word++)
                add_word(unfolder, items, word);
        } else {
            items_mark(arena, items, token->kind, NO_INDEX);
        }
    }
    return focused;
}

static Rule rule_of(const Inference *inference) {
    static const RuleKind kinds[] = {[MOVE_IDENTITY] = RULE_IDENTITY,
                                     [MOVE_FOCUS] = RULE_FOCUS,
                                     [MOVE_LEFT] = RULE_LEFT,
                                     [MOVE_RIGHT] = RULE_RIGHT,
                                     [MOVE_ELIMINATE] = RULE_LEFT};
    if (inference->move == MOVE_PLACE || inference->move == MOVE_CONTRACT)
        return (Rule){RULE_LEFT, TYPE_BANG,
                      inference->move == MOVE_PLACE ? BANG_PLACE : BANG_CONTRACT};
    return (Rule){
        kinds[inference->move], inference->type->kind,
        type_is(inference->type, TYPE_QUANTIFIERS | KIND(TYPE_ATOM)) ? 0 : inference->variant};
}

static bool focuses_on_goal(const Inference *inference) {
    return inference->move == MOVE_RIGHT ||
           (inference->move == MOVE_IDENTITY && inference->variant == VARIANT_POSITIVE_IDENTITY);
}

static const Derivation *unfold(Unfolder *unfolder, const Instance *instance);

static void unfold_elimination(Unfolder *unfolder, const Instance *instance,
                               Derivation *derivation) {
    const Wiring *const wiring = instance->proof->edge->wiring;
    const Derivation *premises[MOST_PREMISES];
    for (uint32_t n = 0; n < wiring->premise_count; n++)
        premises[n] = unfold(unfolder, instance->premises[n]);
    Scheme scheme;
    scheme_of(wiring->inference.type, &scheme);
    uint32_t first_consumer = 0;
    for (uint32_t i = 0; scheme.roles[i] != ROLE_CONSUMER; i++)
        first_consumer += scheme.roles[i] == ROLE_PLAIN;
    const Instance *const consumer = instance->premises[first_consumer];
    const uint32_t length = consumer->proof->node->state.length;
    Items left = {0}, right = {0};
    add_tokens(unfolder, consumer, 0, wiring->inference.context_left, &left);
    add_tokens(unfolder, consumer, length - wiring->inference.context_right, length, &right);
    restore_instance(unfolder->store,
                     &(Eliminated){derivation, premises, (uint32_t)left.count,
                                   (uint32_t)right.count, wiring->inference.variant,
                                   &unfolder->next_label});
}

/* The token that a left rule acts on, unless that is a word; or the separator that ˇR takes. */
static const Token *token_at_work(const Proof *proof) {
    const Inference *const inference = &proof->edge->wiring->inference;
    const State *const state = &proof->node->state;
    uint32_t k = inference->move == MOVE_RIGHT && inference->type->kind == TYPE_SPLIT
                     ? inference->type->index
                     : 0;
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++)
        if (token->kind == ITEM_TYPE ? token->source == inference->hypothesis
                                     : token->kind == ITEM_SEPARATOR && k > 0 && --k == 0)
            return token;
    return NULL;
}

static const Derivation *with_inferred_brackets(Unfolder *unfolder, const Instance *instance,
                                                Derivation *step) {
    Arena *const arena = unfolder->store->arena;
    const Wiring *const wiring = instance->proof->edge->wiring;
    const State *const state = &instance->proof->node->state;
    const Token *const token = token_at_work(instance->proof);
    BareStep bare = {step, &wiring->inference,
                     .place = token ? token->place : PLACE_CANNOT_OPEN | PLACE_CANNOT_CLOSE,
                     .fresh = {instance->fresh[0], instance->fresh[1]}};
    if (token && is_in_stoup(token)) {
        bare.principal = item_of(unfolder, instance, token);
        bare.principal.label = instance->principal.label;
    } else if (step->principal != NO_INDEX) {
        bare.principal = step->sequent.items[step->principal];
    }
    if (step->rule.connective == TYPE_BANG)
        step->premises[0] = with_contractions(arena, &unfolder->copies, step->premises[0]);
    if (shares_context(wiring))
        step->premises[1] =
            with_copies_of(arena, &unfolder->copies, step->premises[0], step->premises[1]);
    const uint32_t focused =
        step->focus < FOCUS_ON_GOAL ? step->sequent.items[step->focus].label : NO_INDEX;
    const Type *const goal = step->sequent.goal;
    step->sequent = full_antecedent(unfolder->store, &bare);
    step->sequent.goal = goal;
    if (bare.principal.type)
        step->principal = row_find(&step->sequent, bare.principal.label);
    if (focused != NO_INDEX ||
        (wiring->inference.is_focused && wiring->inference.move == MOVE_PLACE))
        step->focus = focused == NO_INDEX ? step->principal : row_find(&step->sequent, focused);
    for (size_t i = instance->first_copy; i < instance->copy_end; i++)
        unfolder->copies.items[i].is_due = true;
    return state->goal_in_focus || focused_token(state) != NO_INDEX
               ? step
               : with_contractions(arena, &unfolder->copies, step);
}

static const Derivation *unfold(Unfolder *unfolder, const Instance *instance) {
    Store *const store = unfolder->store;
    budget_enter(store->arena->budget);
    while (instance->proof->edge->wiring->inference.move == MOVE_CHOOSE)
        instance = instance->premises[0];
    const State *const state = &instance->proof->node->state;
    const Wiring *const wiring = instance->proof->edge->wiring;
    const Inference *const inference = &wiring->inference;
    Items items = {0};
    const uint32_t focused = add_tokens(unfolder, instance, 0, state->length, &items);

    Derivation *const derivation = NEW(store->arena, Derivation);
    derivation->rule = rule_of(inference);
    derivation->sequent = (Sequent){
        items.items, (uint32_t)items.count,
        type_instantiate(store, state->goal, instance->scopes.goal, &unfolder->free_count)};
    const uint32_t principal = row_find(&derivation->sequent, instance->principal.label);
    derivation->principal = inference->move == MOVE_FOCUS ? NO_INDEX : principal;
    derivation->focus =
        state->goal_in_focus ? FOCUS_ON_GOAL : row_find(&derivation->sequent, focused);
    if (derivation->focus == NO_INDEX && inference->is_focused)
        derivation->focus = focuses_on_goal(inference) ? FOCUS_ON_GOAL : principal;
    if (inference->move == MOVE_ELIMINATE) {
        unfold_elimination(unfolder, instance, derivation);
        return derivation;
    }
    if (instance->witness && type_is(inference->type, FEATURE_QUANTIFIERS))
        derivation->witness = cell_feature(store, instance->witness, &unfolder->free_count);
    if (type_is(inference->type, TYPE_QUANTIFIERS))
        derivation->instance = inference->instance;
    if (inference->move == MOVE_LEFT && inference->type->kind == TYPE_FORALL_TYPE)
        derivation->lifted_arguments = inference->variant;
    derivation->premise_count = wiring->premise_count;
    for (uint32_t n = 0; n < wiring->premise_count; n++)
        derivation->premises[n] = unfold(unfolder, instance->premises[n]);
    return unfolder->forest->words->bracketing_before
               ? with_inferred_brackets(unfolder, instance, derivation)
               : derivation;
}

const Term *proof_bracketing(const Forest *forest, Arena *arena, const Proof *proof,
                             const uint16_t *sources) {
    Store store;
    store_init(&store, arena, forest->store);
    Unfolder unfolder;
    Instance *const root = instantiate_proof(&unfolder, forest, &store, proof, sources);
    unify_proof(&unfolder, root);
    const Sequent *const row = &unfold(&unfolder, root)->sequent;
    const Term *list = term_make(arena, TERM_UNIT, NULL, NULL);
    for (const Item *item = row->items; item < row->items + row->length; item++) {
        const uint32_t code = item->kind == ITEM_STOUP
                                  ? ITEM_STOUP + original_of(&unfolder.copies, item->label)
                                  : item->kind;
        if (item->kind != ITEM_STOUP || find_copy(&unfolder.copies, item->label))
            list = term_make(arena, TERM_PAIR, term_variable(arena, 2 * code + is_inferred(item)),
                             list);
    }
    return list;
}

const Derivation *forest_derivation(Forest *forest, Store *store) {
    Unfolder unfolder;
    Instance *const root = instantiate_proof(&unfolder, forest, store, forest->current, NULL);
    unify_proof(&unfolder, root);
    const Derivation *const derivation = unfold(&unfolder, root);
    return unflatten_derivation(store, &forest->flat, unfolder.choices, derivation,
                                unfolder.next_label);
}

uint32_t forest_clashes(Forest *forest, Store *store, Clash *first) {
    Unfolder unfolder;
    Instance *const root = instantiate_proof(&unfolder, forest, store, forest->current, NULL);
    unfolder.first_clash = first;
    unify_proof(&unfolder, root);
    return unfolder.clash_count;
}
