#include "import/prolog/program.h"

#include "import/prolog/reader.h"
#include "import/prolog/token.h"
#include "read/limits.h"

typedef struct {
    TableLink link;
    const PrologTerm *head;
} Predicate;

/* Of a few digits; anything else is out of range. */
static uint32_t priority_of(const PrologTerm *term) {
    const Name name = term->name;
    if (name.length == 0 || name.length > 4 ||
        past_digits(name.text, name_end(name)) != name_end(name))
        return UINT32_MAX;
    uint32_t priority = 0;
    for (size_t i = 0; i < name.length; i++)
        priority = priority * 10 + digit_value(name.text[i]);
    return priority;
}

/* op/3 may stand in a conjunction, or among a module's exports. */
static void declare_operators(PrologOperators *operators, const PrologTerm *goal) {
    budget_enter(operators->arena->budget);
    if (prolog_is(goal, "op", 3)) {
        const PrologTerm *const type = goal->first->next, *const names = type->next;
        for (const PrologTerm *name = names->kind == PROLOG_LIST ? names->first : names; name;
             name = name->next)
            prolog_declare(operators, priority_of(goal->first), type->name, name->name);
    } else if (prolog_is(goal, ",", 2) || prolog_is(goal, "module", 2) ||
               goal->kind == PROLOG_LIST) {
        for (const PrologTerm *part = goal->first; part; part = part->next)
            declare_operators(operators, part);
    }
}

static PrologClause clause_of(const PrologTerm *term) {
    if (prolog_is(term, ":-", 1) || prolog_is(term, "?-", 1))
        return (PrologClause){NULL, term->first};
    if (!prolog_is(term, ":-", 2) && !prolog_is(term, "-->", 2))
        return (PrologClause){term, NULL};
    const PrologTerm *const body = term->first->next;
    return (PrologClause){term->first, prolog_is(body, "true", 0) ? NULL : body};
}

static bool read_clause(PrologProgram *program, PrologReader *reader, PrologOperators *operators) {
    if (setjmp(program->scanner.escape))
        return false;
    reader->depth = 0;
    reader->variables = (Table){0};
    const PrologClause clause = clause_of(prolog_take_term(reader));
    const PrologToken stop = prolog_token(reader->at, reader->end);
    if (stop.kind != PROLOG_TOKEN_STOP)
        scanner_fail(&program->scanner, stop.kind == PROLOG_TOKEN_END ? reader->at : stop.start,
                     "expected an operator, or the full stop that ends a clause");
    reader->at = stop.end;
    if (!clause.head)
        declare_operators(operators, clause.body);
    PUSH(program->scanner.arena, program->clauses, clause);
    return true;
}

PrologProgram *prolog_read_program(Arena *arena, Diagnostics *diagnostics, const Source *source,
                                   const PrologDeclaration *operators, size_t operator_count) {
    if (!diagnostics) {
        diagnostics = NEW(arena, Diagnostics);
        diagnostics->arena = arena;
    }
    PrologProgram *const program = NEW(arena, PrologProgram);
    program->scanner.arena = arena;
    program->scanner.diagnostics = diagnostics;
    program->scanner.source = *source;
    PrologOperators *const in_force = prolog_standard_operators(arena);
    prolog_declare_all(in_force, operators, operator_count);
    PrologReader reader = {&program->scanner,        source->start,        source->end, "a term",
                           "this is read as Prolog", .operators = in_force};
    while (prolog_skip_layout(reader.at, reader.end) < reader.end && !prolog_should_stop(program))
        if (!read_clause(program, &reader, in_force))
            reader.at = prolog_past_clause(reader.at, reader.end);
    program->variable_count = reader.variable_count;
    return program;
}

bool prolog_defines(const PrologProgram *program, const char *functor, uint32_t arity) {
    for (size_t i = 0; i < program->clauses.count; i++) {
        const PrologTerm *const head = program->clauses.items[i].head;
        if (head && prolog_is(head, functor, arity))
            return true;
    }
    return false;
}

bool prolog_is_untold(PrologProgram *program, const PrologTerm *head) {
    Arena *const arena = program->scanner.arena;
    const uint64_t hash = prolog_functor_hash(head);
    for (TableLink *link = table_first(&program->unrun, hash); link; link = table_next(link))
        if (prolog_same_functor(((Predicate *)link)->head, head))
            return false;
    Predicate *const predicate = NEW(arena, Predicate);
    predicate->head = head;
    table_add(&program->unrun, arena, &predicate->link, hash);
    return true;
}

void prolog_warn_unrun(PrologProgram *program, const PrologClause *clause) {
    const PrologTerm *const head = clause->head ? clause->head : clause->body;
    if (!prolog_is_untold(program, head))
        return;
    if (clause->head)
        scanner_warn(&program->scanner, head->start,
                     "this clause of %s/%u would need Prolog to run, so it is left out, as is any "
                     "other that has a body",
                     quote_name(program->scanner.arena, head->name), head->count);
    else
        scanner_warn(&program->scanner, head->start,
                     "this directive would need Prolog to run, so whatever it adds is left out");
}

static bool only_declares(const PrologTerm *goal) {
    static const char *const declarations[] = {
        "op",     "dynamic",  "discontiguous",   "multifile",   "abolish",   "retractall",
        "module", "encoding", "set_prolog_flag", "style_check", "use_module"};
    for (size_t i = 0; i < COUNT_OF(declarations); i++)
        if (name_is(goal->name, declarations[i]))
            return true;
    return false;
}

bool prolog_may_change_clauses(const PrologClause *directive) {
    const PrologTerm *goal = directive->body;
    for (; prolog_is(goal, ",", 2); goal = goal->first->next)
        if (!only_declares(goal->first))
            return true;
    return !only_declares(goal);
}

void prolog_step(PrologProgram *program, const PrologTerm *term) {
    budget_enter(program->scanner.arena->budget);
    program->steps += 1 + term->name.length / 16;
    if (program->steps > MOST_PROLOG_STEPS)
        scanner_fail(&program->scanner, term->start,
                     "with its macros written out, this grammar is larger than the limit of %d "
                     "symbols",
                     MOST_PROLOG_STEPS);
}

bool prolog_should_stop(const PrologProgram *program) {
    return program->steps > MOST_PROLOG_STEPS ||
           program->scanner.diagnostics->error_count >= MOST_ERRORS;
}

bool prolog_same(PrologProgram *program, const PrologTerm *a, const PrologTerm *b) {
    prolog_step(program, a);
    if (!prolog_same_functor(a, b))
        return false;
    for (a = a->first, b = b->first; a; a = a->next, b = b->next)
        if (!prolog_same(program, a, b))
            return false;
    return true;
}

bool prolog_has_variable(PrologProgram *program, const PrologTerm *term) {
    prolog_step(program, term);
    for (const PrologTerm *part = term->first; part; part = part->next)
        if (prolog_has_variable(program, part))
            return true;
    return term->kind == PROLOG_VARIABLE;
}

const char *prolog_quotation(const PrologProgram *program, const PrologTerm *term) {
    return quotation(program->scanner.arena, term->start, term->end);
}
