#include "clauses/lambek.h"

typedef struct LambekCompiler {
    Store *store;
    const Mode *modes, *plain_mode;
    uint32_t mode_count;
    ClauseCache compiled;
} Compiler;

/* The slots of the positions at which an expression begins and ends. */
typedef struct {
    uint32_t from, to;
} Ends;

static Joint joint_of(const Compiler *compiler, const Type *type) {
    Joint joint = {takes_left(type) ? SIDE_LEFT : SIDE_RIGHT, compiler->plain_mode};
    for (uint32_t i = 0; i < compiler->mode_count; i++)
        if (compiler->modes[i].name == type->name && !compiler->modes[i].is_unary)
            joint.mode = &compiler->modes[i];
    return joint;
}

static Literal literal_of(const Compiler *compiler, const Type *atom, Ends ends) {
    const uint32_t arity = 2 + (atom->features ? atom->features->arity : 0);
    const Feature **const arguments = RAW_ARRAY(compiler->store->arena, const Feature *, arity);
    arguments[0] = feature_free(compiler->store, NULL, ends.from);
    arguments[1] = feature_free(compiler->store, NULL, ends.to);
    for (uint32_t i = 2; i < arity; i++)
        arguments[i] = atom->features->arguments[i - 2];
    return (Literal){.predicate = atom->atom->name, .arity = arity, .arguments = arguments};
}

/* Rule (33): j–k: A\B unfolds as i–k: B ⟜ i–j: A, and i–j: B/A as i–k: B ⟜ j–k: A. Moves the ends
 * to those of B, and returns those of A. */
static Ends unfold_slash(const Type *slash, Ends *ends, uint32_t new_position) {
    const Ends functor = *ends;
    if (takes_left(slash)) {
        ends->from = new_position;
        return (Ends){new_position, functor.from};
    }
    ends->to = new_position;
    return (Ends){functor.to, new_position};
}

static uint32_t positions_of(const Type *type) {
    return type->kind == TYPE_UNDIRECTED ? positions_of(type->left) + positions_of(type->right) : 2;
}

/* The positions of a type with ↾ lie in a row, so its Ends are those of its last result. */
static Ends unfold_undirected(const Type *type, Ends ends) {
    const uint32_t first = ends.from + positions_of(type->left);
    return (Ends){first, first + 1};
}

static const uint32_t *captured_slots(Arena *arena, const Type *type, Ends ends) {
    const uint32_t count = positions_of(type);
    uint32_t *const slots = RAW_ARRAY(arena, uint32_t, type->free_limit + count);
    for (uint32_t i = 0; i < type->free_limit; i++)
        slots[i] = i;
    for (uint32_t i = 0; i < count; i++)
        slots[type->free_limit + i] = i == 1 ? ends.to : ends.from + i;
    return slots;
}

static Goal *goal_of(Compiler *compiler, Clause *clause, const Type *type, Ends ends) {
    Arena *const arena = compiler->store->arena;
    budget_enter(arena->budget);
    Goal *const goal = NEW(arena, Goal);
    if (type->kind == TYPE_ATOM) {
        goal->atom = literal_of(compiler, type, ends);
        return goal;
    }
    if (type->kind == TYPE_UNDIRECTED) {
        goal->kind = GOAL_IMPLICATION;
        goal->hypothesis = clause_of_type(compiler, type->right);
        goal->captured = captured_slots(arena, type->right, unfold_undirected(type, ends));
        goal->left = goal_of(compiler, clause, type->left, ends);
        return goal;
    }
    const uint32_t new_position = clause->slot_count++;
    goal->joint = joint_of(compiler, type);
    if (type_is(type, PRODUCTS)) {
        goal->kind = GOAL_TENSOR;
        goal->left = goal_of(compiler, clause, type->left, (Ends){ends.from, new_position});
        goal->right = goal_of(compiler, clause, type->right, (Ends){new_position, ends.to});
        return goal;
    }
    const Type *const argument = type_argument(type);
    goal->kind = GOAL_IMPLICATION;
    goal->eigenvariable = new_position;
    goal->far_end = takes_left(type) ? ends.to : ends.from;
    goal->hypothesis = clause_of_type(compiler, argument);
    goal->captured = captured_slots(arena, argument, unfold_slash(type, &ends, new_position));
    goal->left = goal_of(compiler, clause, type_result(type), ends);
    return goal;
}

static Ends own_ends(const Type *type) {
    return (Ends){type->free_limit, type->free_limit + 1};
}

/* Where a type has ↾, no argument need stand on one side of all its words. */
static const Clause *finish_clause(Compiler *compiler, Clause *clause, const Type *type) {
    Arena *const arena = compiler->store->arena;
    clause->position_count = clause->parameter_count - type->free_limit;
    Ends ends = own_ends(type);
    const Type *rest = type;
    for (; rest->kind != TYPE_ATOM; rest = type_result(rest)) {
        const Ends argument = rest->kind == TYPE_UNDIRECTED
                                  ? unfold_undirected(rest, ends)
                                  : unfold_slash(rest, &ends, clause->slot_count++);
        const Joint joint = type->kind == TYPE_UNDIRECTED ? (Joint){0} : joint_of(compiler, rest);
        Goal *const goal = goal_of(compiler, clause, type_argument(rest), argument);
        PUSH(arena, clause->premises, (Premise){goal, joint, false});
    }
    clause->head = literal_of(compiler, rest, ends);
    clause_assemble(arena, clause);
    return clause;
}

const Clause *clause_of_type(Compiler *compiler, const Type *type) {
    const Clause *const known = clause_cache_find(&compiler->compiled, type);
    if (known)
        return known;
    Arena *const arena = compiler->store->arena;
    Clause *const clause = clause_new(arena, type->free_limit + positions_of(type));
    clause_cache_add(&compiler->compiled, arena, type, finish_clause(compiler, clause, type));
    return clause;
}

const Clause *clause_after_fact(Compiler *compiler, const Type *type, Literal fact) {
    Arena *const arena = compiler->store->arena;
    Clause *const clause = clause_new(arena, type->free_limit + positions_of(type) + 2);
    PUSH(arena, clause->premises,
         (Premise){.goal = COPY_ARRAY(arena, Goal, &(Goal){.atom = fact}, 1)});
    return finish_clause(compiler, clause, type);
}

static const Clause *query_clause(Compiler *compiler, const Type *type) {
    Clause *const clause = clause_new(compiler->store->arena, type->free_limit + 2);
    Goal *const goal = goal_of(compiler, clause, type, own_ends(type));
    clause_make_query(compiler->store, clause,
                      (Premise){goal, {SIDE_NONE, compiler->plain_mode}, false});
    return clause;
}

Resource resource_over(Store *store, const Clause *clause, Span words) {
    const uint32_t variable_count = clause->parameter_count - 2;
    Glyph *const glyphs = RAW_ARRAY(store->arena, Glyph, clause->parameter_count);
    for (uint32_t i = 0; i < variable_count; i++)
        glyphs[i] = (Glyph){.number = i};
    glyphs[variable_count] = glyph_of_position(store, words.from);
    glyphs[variable_count + 1] = glyph_of_position(store, words.to);
    return (Resource){.clause = clause,
                      .arguments = {glyphs, clause->parameter_count, variable_count},
                      .words = words};
}

Resource lambek_query(Compiler *compiler, const Problem *problem) {
    return resource_over(compiler->store, query_clause(compiler, problem->goal),
                         (Span){0, problem->word_count});
}

static void find_brackets(Arena *arena, const Problem *problem, Program *program) {
    VECTOR(uint32_t) open = {0};
    uint32_t position = 0;
    for (uint32_t i = 0; i < problem->length; i++) {
        if (problem->items[i].kind == ITEM_WORD)
            position++;
        else if (problem->items[i].kind == ITEM_OPEN_BRACKET)
            PUSH(arena, open, position);
        else if (open.count > 0)
            PUSH(arena, program->brackets, (Span){open.items[--open.count], position});
    }
}

static Compiler compiler_for(Store *store, const Mode *modes, uint32_t mode_count,
                             bool non_associative) {
    static const Mode associative = {.associative = true}, rigid = {.associative = false};
    return (Compiler){.store = store,
                      .modes = modes,
                      .plain_mode = non_associative ? &rigid : &associative,
                      .mode_count = mode_count};
}

Compiler *lambek_compiler(Store *store) {
    const Compiler compiler = compiler_for(store, NULL, 0, false);
    return COPY_ARRAY(store->arena, Compiler, &compiler, 1);
}

const Clause *lambek_clause(Store *store, const Type *type, const Mode *modes, uint32_t mode_count,
                            bool non_associative) {
    Compiler compiler = compiler_for(store, modes, mode_count, non_associative);
    return clause_of_type(&compiler, type);
}

const Program *lambek_compile(Store *store, const Problem *problem, bool non_associative) {
    Compiler compiler = compiler_for(store, problem->modes, problem->mode_count, non_associative);
    Program *const program = NEW(store->arena, Program);
    program->is_ordered = true;
    program->forbids_empty_antecedents = problem->forbids_empty_antecedents;
    program->word_count = problem->word_count;
    program->query = lambek_query(&compiler, problem);
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const assignment = &problem->assignments[i];
        Resource word =
            resource_over(store, clause_of_type(&compiler, assignment->type), assignment->spans[0]);
        word.meaning = assignment->meaning;
        word.number = i;
        PUSH(store->arena, program->clauses, word);
    }
    program->shared_variables = problem_shared_variables(problem);
    find_brackets(store->arena, problem, program);
    return program;
}
