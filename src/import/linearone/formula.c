#include "import/linearone/formula.h"

#include "read/limits.h"
#include "text/source.h"

static const PrologDeclaration operators[] = {
    {400, "xfy", "\\ \\> \\<"}, {400, "yfx", "/> /< *< *>"}, {400, "fx", "^"}, {190, "yfx", "@"}};

static const char built_in_macros[] = "tv = dr(dl(at(np), at(s)), at(np))."
                                      " vp = dl(at(np), at(s))."
                                      " tv_c = dr(dl(at(np, [nom]), at(s)), at(np, [acc]))."
                                      " vp_c = dl(at(np, [nom]), at(s))."
                                      " tv_q = dr(dl(at(np), at(s1)), at(np))."
                                      " vp_q = dl(at(np), at(s1))."
                                      " l_q_sub = dr(at(s), dl(at(np), at(s)))."
                                      " l_det_sub = dr(dr(at(s), dl(at(np), at(s))), at(n))."
                                      " lq12 = dr(at(s1), dl(at(np), at(s2)))."
                                      " ldet12 = dr(dr(at(s1), dl(at(np), at(s2))), at(n))."
                                      " hq12 = (at(s1) | (at(s2) | at(np)))."
                                      " hdet12 = ((at(s1) | (at(s2) | at(np))) | at(n))."
                                      " h_det = ((s | (s | np)) | n)."
                                      " h_det_c = ((s | (s | np(_))) | n)."
                                      " d_q = dr(dl(<, dr(<, s, n), s), cn)."
                                      " d_tv = dr(dl(n, s), n)."
                                      " d_vp = dl(n, s).";

typedef struct {
    const char *functor;
    uint32_t arity;
    TypeKind kind;
    bool is_at_last_gap, is_reversed;
} Functor;

/* With three arguments, the first says which gap. */
static const Functor spellings[] = {{"\\", 2, TYPE_UNDER, false, false},
                                    {"dl", 2, TYPE_UNDER, false, false},
                                    {"/", 2, TYPE_OVER, false, false},
                                    {"dr", 2, TYPE_OVER, false, false},
                                    {"*", 2, TYPE_PRODUCT, false, false},
                                    {"p", 2, TYPE_PRODUCT, false, false},
                                    {"\\>", 2, TYPE_DOWN, false, false},
                                    {"\\<", 2, TYPE_DOWN, true, false},
                                    {"/>", 2, TYPE_UP, false, false},
                                    {"/<", 2, TYPE_UP, true, false},
                                    {"*>", 2, TYPE_WRAP, false, false},
                                    {"*<", 2, TYPE_WRAP, true, false},
                                    {"dl", 3, TYPE_DOWN, false, false},
                                    {"dr", 3, TYPE_UP, false, false},
                                    {"p", 3, TYPE_WRAP, false, false},
                                    {"^", 1, TYPE_BRIDGE, false, false},
                                    {"bridge", 1, TYPE_BRIDGE, false, false},
                                    {"rproj", 1, TYPE_RIGHT_PROJECTION, false, false},
                                    {"lproj", 1, TYPE_LEFT_PROJECTION, false, false},
                                    {"|", 2, TYPE_UNDIRECTED, false, false},
                                    {"->", 2, TYPE_UNDIRECTED, false, true},
                                    {"impl", 2, TYPE_UNDIRECTED, false, true},
                                    {"forall", 2, TYPE_FORALL, false, false},
                                    {"exists", 2, TYPE_EXISTS, false, false}};

/* Macros */

/* A message about a built-in macro must still point into the file. */
static PrologTerm *moved_to(Arena *arena, const PrologTerm *term, const char *at) {
    PrologTerm *const copy = COPY_ARRAY(arena, PrologTerm, term, 1);
    copy->start = copy->end = at;
    copy->first = term->first ? moved_to(arena, term->first, at) : NULL;
    copy->next = term->next ? moved_to(arena, term->next, at) : NULL;
    return copy;
}

static void add_built_in_macros(LinearOne *grammar) {
    const Source text =
        source_of_text(grammar->arena, NULL, built_in_macros, sizeof built_in_macros - 1);
    const PrologProgram *const table = prolog_read_program(grammar->arena, NULL, &text, NULL, 0);
    for (size_t i = 0; i < table->clauses.count; i++) {
        const PrologTerm *const name = moved_to(grammar->arena, table->clauses.items[i].head->first,
                                                grammar->program->scanner.source.start);
        prolog_add_macro(grammar->program, &grammar->macros, name, name->next);
    }
}

static PrologTerm *part_of(Arena *arena, const PrologTerm *whole, PrologKind kind, Name name) {
    PrologTerm *const part = NEW(arena, PrologTerm);
    *part = (PrologTerm){.kind = kind, .name = name, .spelling = name};
    part->start = whole->start;
    part->end = whole->end;
    return part;
}

/* As a macro for at(Name, Features). With one argument, the pattern gives both. */
static void declare_atom(LinearOne *grammar, const PrologTerm *fact) {
    const PrologTerm *const pattern = fact->first;
    const PrologTerm *const written = fact->count == 1 ? pattern : pattern->next;
    const PrologTerm *const given = fact->count == 1 ? pattern : written->next;
    const bool has_several = fact->count == 1 || given->kind == PROLOG_LIST;
    PrologTerm *const list = part_of(grammar->arena, fact, PROLOG_LIST, (Name){"", 0});
    list->first = has_several ? given->first : given;
    list->count = has_several ? given->count : 1;
    PrologTerm *const name = part_of(grammar->arena, written, PROLOG_ATOM, written->name);
    name->next = list;
    PrologTerm *const atom = part_of(grammar->arena, fact, PROLOG_COMPOUND, (Name){"at", 2});
    atom->first = name;
    atom->count = 2;
    prolog_add_macro(grammar->program, &grammar->macros, pattern, atom);
}

static void take_macros(LinearOne *grammar) {
    PrologProgram *const program = grammar->program;
    for (size_t i = 0; i < program->clauses.count; i++) {
        const PrologClause clause = program->clauses.items[i];
        if (!clause.body && prolog_is(clause.head, "macro", 2))
            prolog_add_macro(program, &grammar->macros, clause.head->first,
                             clause.head->first->next);
    }
    add_built_in_macros(grammar);
    for (size_t i = 0; i < program->clauses.count; i++) {
        const PrologClause clause = program->clauses.items[i];
        if (!clause.body && (prolog_is(clause.head, "atomic_formula", 1) ||
                             prolog_is(clause.head, "atomic_formula", 3)))
            declare_atom(grammar, clause.head);
    }
}

LinearOne *linearone_read(Arena *arena, Diagnostics *diagnostics, const Source *source) {
    LinearOne *const grammar = NEW(arena, LinearOne);
    grammar->arena = arena;
    grammar->program =
        prolog_read_program(arena, diagnostics, source, operators, COUNT_OF(operators));
    take_macros(grammar);
    return grammar;
}

/* Formulas */

void linearone_descend(LinearOne *grammar, const PrologTerm *at) {
    prolog_step(grammar->program, at);
    if (++grammar->depth > MOST_NESTING)
        scanner_fail(&grammar->program->scanner, at->start, DEEP_NESTING_MESSAGE, MOST_NESTING);
}

static void take_atom(LinearOne *grammar, const PrologTerm *term, LinearFormula *atom) {
    const PrologTerm *const list = term->count == 2 ? term->first->next : NULL;
    atom->kind = TYPE_ATOM;
    atom->name = term->first ? term->first : term;
    if (atom->name->kind != PROLOG_ATOM || (list && list->kind != PROLOG_LIST))
        linearone_leave_out(grammar, "an atom is written at(name) or at(name, [features])");
    atom->features = list ? list->first : NULL;
    atom->feature_count = list ? list->count : 0;
}

static const Functor *spelling_of(const PrologTerm *term) {
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (prolog_is(term, spellings[i].functor, spellings[i].arity))
            return &spellings[i];
    return NULL;
}

static void take_compound(LinearOne *grammar, const PrologTerm *term, const Functor *spelling,
                          LinearFormula *formula) {
    const PrologTerm *operand = term->first;
    formula->kind = spelling->kind;
    formula->is_at_last_gap = spelling->is_at_last_gap;
    if (term->count == 3) {
        formula->is_at_last_gap = prolog_is(operand, "<", 0);
        if (!formula->is_at_last_gap && !prolog_is(operand, ">", 0))
            linearone_leave_out(grammar, "the mode of a connective must be < or >");
        operand = operand->next;
    } else if (KIND(formula->kind) & QUANTIFIERS) {
        if (operand->kind != PROLOG_VARIABLE)
            linearone_leave_out(grammar, "a quantifier must bind a variable");
        formula->name = operand;
        operand = operand->next;
    }
    const LinearFormula *const first = linearone_formula(grammar, operand);
    const LinearFormula *const second =
        operand->next ? linearone_formula(grammar, operand->next) : NULL;
    formula->left = spelling->is_reversed ? second : first;
    formula->right = spelling->is_reversed ? first : second;
}

const LinearFormula *linearone_formula(LinearOne *grammar, const PrologTerm *term) {
    linearone_descend(grammar, term);
    LinearFormula *const formula = NEW(grammar->arena, LinearFormula);
    term = prolog_expand(grammar->program, &grammar->macros, term);
    const Functor *const spelling = spelling_of(term);
    if (spelling)
        take_compound(grammar, term, spelling, formula);
    else if (term->kind == PROLOG_ATOM || prolog_is(term, "at", 1) || prolog_is(term, "at", 2))
        take_atom(grammar, term, formula);
    else if (term->kind == PROLOG_COMPOUND && grammar->takes_any_atom)
        *formula = (LinearFormula){TYPE_ATOM, .name = term, .features = term->first,
                                   .feature_count = term->count};
    else
        linearone_leave_out(grammar, "its formula has a part that is no connective, no macro, and "
                                     "no atom that atomic_formula/1 declares");
    grammar->depth--;
    return formula;
}

KindSet linearone_kinds(const LinearFormula *formula) {
    return formula ? KIND(formula->kind) | linearone_kinds(formula->left) |
                         linearone_kinds(formula->right)
                   : 0;
}
