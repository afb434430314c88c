#include "sequent/instance.h"

#include "sequent/extract.h"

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

void unify_proof(Unfolder *unfolder, Instance *instance) {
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

Instance *instantiate_proof(Unfolder *unfolder, const Forest *forest, Store *store,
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

Item item_of(Unfolder *unfolder, const Instance *instance, const Token *token) {
    const Provenance provenance = instance->hypotheses[token->source];
    const Type *const type =
        type_instantiate(unfolder->store, token->type, instance->scopes.hypotheses[token->source],
                         &unfolder->free_count);
    return (Item){is_in_stoup(token) ? ITEM_STOUP : ITEM_TYPE, type, provenance.label,
                  provenance.origin};
}

uint32_t forest_clashes(Forest *forest, Store *store, Clash *first) {
    Unfolder unfolder;
    Instance *const root = instantiate_proof(&unfolder, forest, store, forest->current, NULL);
    unfolder.first_clash = first;
    unify_proof(&unfolder, root);
    return unfolder.clash_count;
}
