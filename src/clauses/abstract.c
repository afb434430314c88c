#include "clauses/abstract.h"

#include "clauses/typing.h"

typedef struct {
    Resource resource;
    const Fact *facts;
    size_t fact_count;
} CompiledEntry;

struct AbstractGrammar {
    const AcgLexicon *lexicon;
    VECTOR(CompiledEntry) entries;
    /* The first constant that is each of these, or NULL. */
    const AcgName *not_almost_linear, *higher_order, *intuitionistic;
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
        PUSH(arena, clause->premises, (Premise){.goal = goal});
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
    return (CompiledEntry){resource, typing->facts.items, typing->facts.count};
}

static bool has_intuitionistic_arrow(const Type *type) {
    return (type->same | type->opposite) & KIND_WITH_MODE;
}

static void note_first(const AcgName **first, const AcgName *constant, bool holds) {
    if (holds && !*first)
        *first = constant;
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
        const CompiledEntry entry = compile_entry(&compiler, constant, &typing);
        PUSH(store->arena, grammar->entries, entry);
        note_first(&grammar->not_almost_linear, constant, !typing.is_almost_linear);
        note_first(&grammar->higher_order, constant, entry.resource.clause->implication_count > 0);
        note_first(&grammar->intuitionistic, constant, has_intuitionistic_arrow(constant->type));
    }
    arena_free(scratch);
    return grammar;
}

const AcgLexicon *abstract_lexicon(const AbstractGrammar *grammar) {
    return grammar->lexicon;
}

/* Where there are no hypotheses, the two arrows make the same terms. */
const char *abstract_refusal(Arena *arena, const AbstractGrammar *grammar, const Type *goal) {
    Text text = {.arena = arena};
    if (grammar->not_almost_linear)
        text_format(
            &text,
            "lexicon %s cannot be parsed with: the image of %s drops a variable or copies a "
            "function, and parsing needs almost linear terms",
            grammar->lexicon->name->text, grammar->not_almost_linear->name->text);
    else if (has_intuitionistic_arrow(goal))
        text_put(&text, "a goal with => cannot be parsed for: hypotheses must be linear");
    else if (grammar->intuitionistic && (grammar->higher_order || goal->kind != TYPE_ATOM))
        text_format(&text,
                    "lexicon %s cannot be parsed with: the abstract type of %s has =>, which is "
                    "covered only for second-order grammars and atomic goals",
                    grammar->lexicon->name->text, grammar->intuitionistic->name->text);
    return text.length ? text_string(&text) : NULL;
}

static Resource ground_resource(Store *store, const Clause *clause, const uint32_t *positions) {
    Glyph *const glyphs = RAW_ARRAY(store->arena, Glyph, clause->parameter_count);
    for (uint32_t i = 0; i < clause->parameter_count; i++)
        glyphs[i] = glyph_of_position(store, positions[i]);
    return (Resource){.clause = clause, .arguments = {glyphs, clause->parameter_count, 0}};
}

/* What an input knows of an object constant. */
typedef struct {
    const Clause *clause; /* NULL if the input lacks it */
    bool is_linear;
} Presence;

static const Clause *fact_clause(Store *store, const AcgName *constant) {
    Clause *const clause = clause_new(store->arena, position_count(constant->type));
    clause->head = fact_over(store, constant, first_slots(store->arena, clause->parameter_count));
    clause_assemble(store->arena, clause);
    return clause;
}

/* Using up its facts is what keeps an entry from bringing in hypotheses for ever. Other facts need
 * not be counted: only the input has the input's typing. */
static void select_entry(Arena *arena, Program *program, const CompiledEntry *entry,
                         Presence *presences) {
    for (size_t i = 0; i < entry->fact_count; i++)
        if (!presences[entry->facts[i].constant->number].clause)
            return;
    PUSH(arena, program->clauses, entry->resource);
    for (size_t i = 0; i < entry->fact_count && entry->resource.clause->implication_count > 0; i++)
        presences[entry->facts[i].constant->number].is_linear = true;
}

static void add_fact(Store *store, Program *program, const Fact *fact, Presence presence) {
    const Resource resource = ground_resource(store, presence.clause, fact->positions);
    if (!presence.is_linear)
        PUSH(store->arena, program->clauses, resource);
    for (uint32_t i = 0; i < fact->copies && presence.is_linear; i++)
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
    if (!typing.is_almost_linear)
        return program;

    Presence *const presences = NEW_ARRAY(arena, Presence, lexicon->object->names.count);
    for (size_t i = 0; i < typing.facts.count; i++) {
        const AcgName *const constant = typing.facts.items[i].constant;
        if (!presences[constant->number].clause)
            presences[constant->number].clause = fact_clause(store, constant);
    }
    for (size_t i = 0; i < grammar->entries.count; i++)
        select_entry(arena, program, &grammar->entries.items[i], presences);
    for (size_t i = 0; i < typing.facts.count; i++)
        add_fact(store, program, &typing.facts.items[i],
                 presences[typing.facts.items[i].constant->number]);
    return program;
}
