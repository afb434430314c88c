#include "clauses/hybrid/compile.h"

#include "clauses/lambek.h"
#include "term/form.h"

typedef struct {
    Store *store;
    const Problem *problem;
    Program *program;
    LambekCompiler *types;
    Unifier unifier;
    Freezer freezer;
    const Clause **facts; /* by word */
} Compiler;

/* The type of a string is the pair of its ends, and that of a function is the pair of its result's
 * and its argument's. The form is well typed, so the two kinds never meet. */
static Cell *pair(Compiler *compiler, Cell *first, Cell *second) {
    return cell_tuple(&compiler->unifier, NULL, (Cell *[]){first, second}, 2);
}

static Cell *position(Compiler *compiler, uint32_t number) {
    const Glyph glyph = glyph_of_position(compiler->store, number);
    return thaw(&(Thawer){&compiler->unifier, &glyph, NULL});
}

typedef struct Bound {
    uint32_t variable;
    Cell *type;
    const struct Bound *outer;
} Bound;

/* False if the form wants words side by side that the spans keep apart. */
static bool has_type(Compiler *compiler, const Span *spans, const Term *form, const Bound *bound,
                     Cell *type) {
    Unifier *const unifier = &compiler->unifier;
    budget_enter(unifier->arena->budget);
    Cell *const a = cell_variable(unifier), *const b = cell_variable(unifier);
    switch (form->kind) {
    case TERM_VARIABLE:
        while (bound && bound->variable != form->variable)
            bound = bound->outer;
        return bound && unify(unifier, type, bound->type);
    case TERM_LAMBDA:
        return unify(unifier, type, pair(compiler, a, b)) &&
               has_type(compiler, spans, form->left, &(Bound){form->variable, b, bound}, a);
    case TERM_APPLY:
        return has_type(compiler, spans, form->left, bound, pair(compiler, type, a)) &&
               has_type(compiler, spans, form->right, bound, a);
    case TERM_PLUS: {
        Cell *const middle = cell_variable(unifier);
        return unify(unifier, type, pair(compiler, a, b)) &&
               has_type(compiler, spans, form->left, bound, pair(compiler, a, middle)) &&
               has_type(compiler, spans, form->right, bound, pair(compiler, middle, b));
    }
    default:
        return unify(unifier, type,
                     form_is_empty(form)
                         ? pair(compiler, a, a)
                         : pair(compiler, position(compiler, spans[form->variable].from),
                                position(compiler, spans[form->variable].to)));
    }
}

/* With a new variable for each position, which goes to *next. */
static Cell *open_type(Compiler *compiler, const Type *type, Cell ***next) {
    budget_enter(compiler->store->arena->budget);
    if (type->kind == TYPE_UNDIRECTED) {
        Cell *const result = open_type(compiler, type->left, next);
        return pair(compiler, result, open_type(compiler, type->right, next));
    }
    *next += 2;
    return pair(compiler, (*next)[-2], (*next)[-1]);
}

static Span extent_of(const Assignment *assignment) {
    Span extent = assignment->spans[0];
    for (uint32_t i = 1; i < assignment->span_count; i++) {
        const Span span = assignment->spans[i];
        extent.from = span.from < extent.from ? span.from : extent.from;
        extent.to = span.to > extent.to ? span.to : extent.to;
    }
    return extent;
}

static Literal word_literal(const Compiler *compiler, uint32_t word, uint32_t first_slot) {
    Store *const store = compiler->store;
    const Feature *const ends[] = {feature_free(store, NULL, first_slot),
                                   feature_free(store, NULL, first_slot + 1)};
    return (Literal){symbol_named(&store->symbols, compiler->problem->words[word]), true, 2,
                     COPY_ARRAY(store->arena, const Feature *, ends, 2)};
}

static void add_fact(Compiler *compiler, uint32_t word) {
    if (compiler->facts[word])
        return;
    Arena *const arena = compiler->store->arena;
    Clause *const clause = clause_new(arena, 2);
    clause->position_count = 2;
    clause->head = word_literal(compiler, word, 0);
    clause_assemble(arena, clause);
    compiler->facts[word] = clause;
    const Glyph ends[] = {glyph_of_position(compiler->store, word),
                          glyph_of_position(compiler->store, word + 1)};
    PUSH(arena, compiler->program->linear,
         (Resource){.clause = clause, .arguments = {COPY_ARRAY(arena, Glyph, ends, 2), 2, 0}});
}

static bool builds_features(Budget *budget, const Type *type) {
    budget_enter(budget);
    if (type->kind != TYPE_ATOM)
        return builds_features(budget, type->left) || builds_features(budget, type->right);
    for (uint32_t i = 0; type->features && i < type->features->arity; i++) {
        const Feature *const feature = type->features->arguments[i];
        if (feature->kind == FEATURE_FUNCTOR && !feature_is_ground(feature))
            return true;
    }
    return false;
}

/* A quantifier's goal covers the words that its head does, so it could be chosen for ever. Hence an
 * entry whose calls can grow first uses up one of its words, as a linear fact. */
static void add_entry(Compiler *compiler, const Assignment *assignment, Resource resource) {
    Arena *const arena = compiler->store->arena;
    const Type *const type = assignment->type;
    const uint32_t own_count = resource.clause->parameter_count, word = resource.words.from;
    Cell **const parameters = cell_variables(&compiler->unifier, own_count + 2);
    Cell **next = parameters + type->free_limit;
    if (!has_type(compiler, assignment->spans, assignment->form, NULL,
                  open_type(compiler, type, &next)))
        return;
    const bool assumes = resource.clause->implication_count > 0;
    const bool has_words = word < resource.words.to;
    resource.is_unanchored = assumes && !has_words;
    if (has_words && (assumes || builds_features(arena->budget, type))) {
        add_fact(compiler, word);
        parameters[own_count] = position(compiler, word);
        parameters[own_count + 1] = position(compiler, word + 1);
        resource.clause =
            clause_after_fact(compiler->types, type, word_literal(compiler, word, own_count));
    }
    freezer_add(&compiler->freezer, parameters, resource.clause->parameter_count);
    resource.arguments = freezer_copy(&compiler->freezer, arena);
    freezer_clear(&compiler->freezer);
    PUSH(arena, compiler->program->clauses, resource);
}

const Program *hybrid_compile(Store *store, const Problem *problem) {
    Arena *const arena = store->arena;
    Compiler compiler = {store,
                         problem,
                         NEW(arena, Program),
                         lambek_compiler(store),
                         {.arena = arena, .trail_arena = arena},
                         {.arena = arena},
                         NEW_ARRAY(arena, const Clause *, problem->word_count)};
    Program *const program = compiler.program;
    program->is_hybrid = true;
    program->word_count = problem->word_count;
    program->query = lambek_query(compiler.types, problem);
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const assignment = &problem->assignments[i];
        Resource resource = {.clause = clause_of_type(compiler.types, assignment->type),
                             .words = extent_of(assignment)};
        if (!assignment->form)
            resource = resource_over(store, resource.clause, resource.words);
        resource.meaning = assignment->meaning;
        resource.number = i;
        if (assignment->form)
            add_entry(&compiler, assignment, resource);
        else
            PUSH(arena, program->clauses, resource);
    }
    return program;
}
