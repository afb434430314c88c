#include "clauses/abstract.h"

#include "clauses/typing.h"

typedef struct {
    const AcgName *constant;
    PrincipalTyping typing;
    Resource resource;
} CompiledEntry;

struct AbstractGrammar {
    const AcgLexicon *lexicon;
    VECTOR(CompiledEntry) entries;
};

typedef struct {
    Store *store;
    const AcgLexicon *lexicon;
    ClauseCache *hypotheses;
} Compiler;

static const Clause *hypothesis_of(const Compiler *compiler, const Type *type);

static uint32_t width(const Compiler *compiler, const Type *abstract) {
    return position_count(acg_type_image(compiler->store, compiler->lexicon, abstract));
}

static uint32_t *first_slots(Arena *arena, uint32_t count) {
    uint32_t *const slots = RAW_ARRAY(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        slots[i] = i;
    return slots;
}

static Literal literal_over(Store *store, const Symbol *name, const uint32_t *slots,
                            uint32_t arity) {
    const Feature **const arguments = RAW_ARRAY(store->arena, const Feature *, arity);
    for (uint32_t i = 0; i < arity; i++)
        arguments[i] = feature_free(store, NULL, slots[i]);
    return (Literal){.predicate = name, .arity = arity, .arguments = arguments};
}

static Literal fact_over(Store *store, const AcgName *constant, const uint32_t *slots) {
    Literal literal = literal_over(store, constant->name, slots, position_count(constant->type));
    literal.is_fact = true;
    return literal;
}

static Goal *goal_over(const Compiler *compiler, const Type *type, const uint32_t *slots) {
    budget_enter(compiler->store->arena->budget);
    Goal *const goal = NEW(compiler->store->arena, Goal);
    if (type->kind == TYPE_ATOM) {
        goal->atom = literal_over(compiler->store, type->atom->name, slots, width(compiler, type));
        return goal;
    }
    goal->kind = GOAL_IMPLICATION;
    goal->hypothesis = hypothesis_of(compiler, type->left);
    goal->captured = slots + width(compiler, type->right);
    goal->left = goal_over(compiler, type->right, slots);
    return goal;
}

/* Adds the arguments of a type to a clause as its premises, and the result as its head. */
static void finish_clause(const Compiler *compiler, Clause *clause, const Type *type,
                          const uint32_t *slots) {
    Arena *const arena = compiler->store->arena;
    uint32_t remaining = width(compiler, type);
    for (; type->kind != TYPE_ATOM; type = type->right) {
        remaining -= width(compiler, type->left);
        Goal *const goal = goal_over(compiler, type->left, slots + remaining);
        PUSH(arena, clause->premises, (Premise){.goal = goal, .is_reusable = !acg_is_linear(type)});
    }
    clause->head = literal_over(compiler->store, type->atom->name, slots, remaining);
    clause_assemble(arena, clause);
}

static const Clause *hypothesis_of(const Compiler *compiler, const Type *type) {
    const Clause *const known = clause_cache_find(compiler->hypotheses, type);
    if (known)
        return known;
    Arena *const arena = compiler->store->arena;
    Clause *const clause = clause_new(arena, width(compiler, type));
    finish_clause(compiler, clause, type, first_slots(arena, clause->parameter_count));
    clause_cache_add(compiler->hypotheses, arena, type, clause);
    return clause;
}

/* The facts come first, since they fix positions at once. */
static CompiledEntry compile_entry(const Compiler *compiler, const AcgName *constant,
                                   const PrincipalTyping *typing) {
    Arena *const arena = compiler->store->arena;
    Clause *const clause = clause_new(arena, 0);
    clause->slot_count = typing->position_limit;
    for (size_t i = 0; i < typing->facts.count; i++) {
        const Fact *const fact = &typing->facts.items[i];
        Goal *const goal = NEW(arena, Goal);
        goal->atom = fact_over(compiler->store, fact->constant, fact->positions);
        PUSH(arena, clause->premises, (Premise){.goal = goal});
    }
    finish_clause(compiler, clause, constant->type, typing->positions);
    const Resource resource = {
        .clause = clause, .meaning = constant->term, .is_unanchored = typing->facts.count == 0};
    return (CompiledEntry){constant, *typing, resource};
}

const AbstractGrammar *abstract_compile(Store *store, const AcgLexicon *lexicon) {
    Arena *const scratch = arena_child(store->arena);
    AbstractGrammar *const grammar = NEW(store->arena, AbstractGrammar);
    const Compiler compiler = {store, lexicon, NEW(store->arena, ClauseCache)};
    grammar->lexicon = lexicon;
    for (size_t i = 0; i < lexicon->abstract->names.count; i++) {
        const AcgName *const constant = lexicon->abstract->names.items[i];
        const AcgImage image = lexicon->images[i];
        if (!image.term)
            continue;
        const PrincipalTyping typing =
            typing_of_entry(store->arena, scratch, lexicon->object, image.term, image.type);
        arena_release(scratch, (ArenaMark){0});
        PUSH(store->arena, grammar->entries, compile_entry(&compiler, constant, &typing));
    }
    arena_free(scratch);
    return grammar;
}

const AcgLexicon *abstract_lexicon(const AbstractGrammar *grammar) {
    return grammar->lexicon;
}

const Program *abstract_entries(Arena *arena, const AbstractGrammar *grammar) {
    Program *const program = NEW(arena, Program);
    for (size_t i = 0; i < grammar->entries.count; i++)
        PUSH(arena, program->clauses, grammar->entries.items[i].resource);
    return program;
}

static void mark_constants(Budget *budget, const AcgSignature *signature, const Term *term,
                           bool *is_present) {
    budget_enter(budget);
    if (term->kind == TERM_CONSTANT)
        is_present[acg_find(signature, ACG_CONSTANT, term->name)->number] = true;
    if (term_has_left(term))
        mark_constants(budget, signature, term->left, is_present);
    if (term_has_right(term))
        mark_constants(budget, signature, term->right, is_present);
}

/* By the number of an object constant. */
static const bool *constants_of(Arena *arena, const AcgInput *input) {
    const AcgSignature *const object = input->lexicon->object;
    bool *const is_present = NEW_ARRAY(arena, bool, object->names.count);
    mark_constants(arena->budget, object, input->term, is_present);
    return is_present;
}

/* Unless some entry drops a variable, all the constants of an entry turn up in the input. */
static bool may_be_used(const CompiledEntry *entry, const bool *is_present) {
    for (size_t i = 0; i < entry->typing.facts.count; i++)
        if (!is_present[entry->typing.facts.items[i].constant->number])
            return false;
    return true;
}

static const char *fault_of(const CompiledEntry *entry, const bool *is_present) {
    if (entry->typing.drops_variable)
        return "has an image that drops a variable, and images must be almost linear";
    if (!may_be_used(entry, is_present))
        return NULL;
    if (entry->typing.copies_function)
        return "has an image that copies a function, and images must be almost linear";
    if (entry->constant->type->opposite & KIND_WITH_MODE)
        return "takes an argument whose type has =>, and hypotheses must be linear";
    return NULL;
}

const char *abstract_refusal(Arena *arena, const AbstractGrammar *grammar, const AcgInput *input) {
    if (input->goal->same & KIND_WITH_MODE)
        return "cannot parse for a goal with =>: hypotheses must be linear";
    const bool *const is_present = constants_of(arena, input);
    for (size_t i = 0; i < grammar->entries.count; i++) {
        const char *const fault = fault_of(&grammar->entries.items[i], is_present);
        if (fault) {
            Text text = {.arena = arena};
            text_format(&text, "cannot parse with lexicon %s: %s %s", grammar->lexicon->name->text,
                        grammar->entries.items[i].constant->name->text, fault);
            return text_string(&text);
        }
    }
    return NULL;
}

static Resource ground_resource(Store *store, const Clause *clause, const uint32_t *positions) {
    Glyph *const glyphs = RAW_ARRAY(store->arena, Glyph, clause->parameter_count);
    for (uint32_t i = 0; i < clause->parameter_count; i++)
        glyphs[i] = glyph_of_position(store, positions[i]);
    return (Resource){.clause = clause, .arguments = {glyphs, clause->parameter_count, 0}};
}

/* How the facts of an object constant enter a program. */
typedef struct {
    const Clause *clause;
    bool is_linear;
} FactKind;

static const Clause *fact_clause(Store *store, const AcgName *constant) {
    Clause *const clause = clause_new(store->arena, position_count(constant->type));
    clause->head = fact_over(store, constant, first_slots(store->arena, clause->parameter_count));
    clause_assemble(store->arena, clause);
    return clause;
}

/* Using up its facts is what keeps an entry from bringing in hypotheses for ever. Other facts need
 * not be counted: only the input has the input's typing. */
static void add_entry(Arena *arena, Program *program, const CompiledEntry *entry, FactKind *kinds) {
    PUSH(arena, program->clauses, entry->resource);
    if (entry->resource.clause->implication_count > 0)
        for (size_t i = 0; i < entry->typing.facts.count; i++)
            kinds[entry->typing.facts.items[i].constant->number].is_linear = true;
}

static void add_fact(Store *store, Program *program, const Fact *fact, FactKind *kind) {
    if (!kind->clause)
        kind->clause = fact_clause(store, fact->constant);
    const Resource resource = ground_resource(store, kind->clause, fact->positions);
    if (!kind->is_linear)
        PUSH(store->arena, program->clauses, resource);
    for (uint32_t i = 0; i < fact->copies && kind->is_linear; i++)
        PUSH(store->arena, program->linear, resource);
}

const Program *abstract_program(Store *store, const AbstractGrammar *grammar,
                                const AcgInput *input) {
    Arena *const arena = store->arena;
    const AcgLexicon *const lexicon = grammar->lexicon;
    const Type *const type = acg_type_image(store, lexicon, input->goal);
    const PrincipalTyping typing =
        typing_of_input(arena, arena, lexicon->object, input->term, type);
    const Compiler compiler = {store, lexicon, NEW(arena, ClauseCache)};

    Program *const program = NEW(arena, Program);
    Clause *const query = clause_new(arena, position_count(type));
    clause_make_query(store, query,
                      (Premise){.goal = goal_over(&compiler, input->goal,
                                                  first_slots(arena, query->parameter_count))});
    program->query = ground_resource(store, query, typing.positions);
    if (!typing.is_unique)
        return program;

    const bool *const is_present = constants_of(arena, input);
    FactKind *const kinds = NEW_ARRAY(arena, FactKind, lexicon->object->names.count);
    for (size_t i = 0; i < grammar->entries.count; i++)
        if (may_be_used(&grammar->entries.items[i], is_present))
            add_entry(arena, program, &grammar->entries.items[i], kinds);
    for (size_t i = 0; i < typing.facts.count; i++)
        add_fact(store, program, &typing.facts.items[i],
                 &kinds[typing.facts.items[i].constant->number]);
    return program;
}
