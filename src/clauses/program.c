#include "clauses/program.h"

typedef struct {
    Arena *arena;
    Clause *clause;
    const Premise *premise;
} Assembler;

static void emit(const Assembler *assembler, Operation operation, const Goal *goal) {
    PUSH(assembler->arena, assembler->clause->code,
         (Instruction){operation, goal, assembler->premise});
}

static void keep_slot(Clause *clause, uint32_t slot) {
    clause->needed_before[slot] = (uint32_t)clause->code.count;
}

static void keep_slots_of(const Assembler *assembler, const Feature *feature) {
    budget_enter(assembler->arena->budget);
    if (feature->kind == FEATURE_FREE)
        keep_slot(assembler->clause, feature->number);
    for (uint32_t i = 0; i < feature->arity; i++)
        keep_slots_of(assembler, feature->arguments[i]);
}

static void assemble_goal(const Assembler *assembler, Goal *goal, const Goal *enclosing) {
    Clause *const clause = assembler->clause;
    budget_enter(assembler->arena->budget);
    goal->enclosing = enclosing;
    goal->depth = enclosing ? enclosing->depth + 1 : 0;
    switch (goal->kind) {
    case GOAL_ATOM:
        goal->number = clause->atom_count++;
        emit(assembler, OP_SOLVE, goal);
        for (uint32_t i = 0; i < goal->atom.arity; i++)
            keep_slots_of(assembler, goal->atom.arguments[i]);
        break;
    case GOAL_IMPLICATION:
        goal->number = clause->implication_count++;
        emit(assembler, OP_ASSUME, goal);
        assemble_goal(assembler, goal->left, goal);
        emit(assembler, OP_DISCHARGE, goal);
        for (uint32_t i = 0; i < goal->hypothesis->parameter_count; i++)
            keep_slot(clause, goal->captured[i]);
        if (goal->joint.side != SIDE_NONE)
            keep_slot(clause, goal->far_end);
        break;
    case GOAL_TENSOR:
        assemble_goal(assembler, goal->left, enclosing);
        assemble_goal(assembler, goal->right, enclosing);
        emit(assembler, OP_PAIR, goal);
        break;
    }
}

void clause_assemble(Arena *arena, Clause *clause) {
    clause->needed_before = NEW_ARRAY(arena, uint32_t, clause->slot_count);
    for (size_t i = 0; i < clause->premises.count; i++) {
        const Assembler assembler = {arena, clause, &clause->premises.items[i]};
        assemble_goal(&assembler, assembler.premise->goal, NULL);
        emit(&assembler, OP_APPLY, assembler.premise->goal);
    }
}

Clause *clause_new(Arena *arena, uint32_t parameter_count) {
    Clause *const clause = NEW(arena, Clause);
    clause->parameter_count = clause->slot_count = parameter_count;
    return clause;
}

void clause_make_query(Store *store, Clause *clause, Premise premise) {
    clause->head.predicate = symbol_named(&store->symbols, "");
    PUSH(store->arena, clause->premises, premise);
    clause_assemble(store->arena, clause);
}

typedef struct {
    TableLink link;
    const Type *type;
    const Clause *clause;
} Cached;

const Clause *clause_cache_find(const ClauseCache *cache, const Type *type) {
    for (TableLink *link = table_first(&cache->table, type->link.hash); link;
         link = table_next(link))
        if (((Cached *)link)->type == type)
            return ((Cached *)link)->clause;
    return NULL;
}

void clause_cache_add(ClauseCache *cache, Arena *arena, const Type *type, const Clause *clause) {
    Cached *const cached =
        COPY_ARRAY(arena, Cached, (&(Cached){.type = type, .clause = clause}), 1);
    table_add(&cache->table, arena, &cached->link, type->link.hash);
}
