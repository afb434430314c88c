#include "clauses/typing.h"

#include "term/normal.h"

typedef struct {
    const Type *type;
    Cell **positions;
} Typed;

typedef struct {
    Typed typed;
    bool is_open;
    uint32_t uses, serial;
} Binding;

typedef struct {
    const AcgName *constant;
    Cell **positions;
} Occurrence;

/* A subterm of atomic type. Its occurrences of constants follow one another. */
typedef struct {
    TableLink link;
    const Term *term;
    Cell *position;
    size_t first_occurrence;
    uint32_t serial; /* of the first binder within or after it */
} Subterm;

typedef struct {
    Arena *scratch;
    const AcgSignature *signature;
    Unifier unifier;
    VECTOR(Binding) bindings;
    VECTOR(Occurrence) occurrences;
    uint32_t serial;
    bool drops_variable, copies_function, shares_subterms;
    Table subterms;
} Typer;

static uint64_t type_term(Typer *typer, const Term *term, Typed wanted);

static Typed argument_of(Typed arrow) {
    return (Typed){arrow.type->left, arrow.positions + position_count(arrow.type->right)};
}

static Typed result_of(Typed arrow) {
    return (Typed){arrow.type->right, arrow.positions};
}

static Binding *binding_of(Typer *typer, const Term *term) {
    while (typer->bindings.count <= term->variable - FIRST_NORMAL_VARIABLE)
        PUSH(typer->scratch, typer->bindings, (Binding){0});
    return &typer->bindings.items[term->variable - FIRST_NORMAL_VARIABLE];
}

static void identify(Typer *typer, Cell *const *a, Cell *const *b, const Type *type) {
    for (uint32_t i = 0; i < position_count(type); i++)
        unify(&typer->unifier, b[i], a[i]);
}

/* The hash takes no notice of which variable is which. */
static Typed type_spine(Typer *typer, const Term *term, uint64_t *hash) {
    budget_enter(typer->scratch->budget);
    if (term->kind == TERM_VARIABLE) {
        Binding *const binding = binding_of(typer, term);
        binding->uses++;
        *hash = 1;
        return binding->typed;
    }
    if (term->kind == TERM_CONSTANT) {
        const AcgName *const constant = acg_find(typer->signature, ACG_CONSTANT, term->name);
        Cell **const positions = cell_variables(&typer->unifier, position_count(constant->type));
        PUSH(typer->scratch, typer->occurrences, (Occurrence){constant, positions});
        *hash = term->name->link.hash;
        return (Typed){constant->type, positions};
    }
    const Typed function = type_spine(typer, term->left, hash);
    *hash = hash_mix(*hash + 1, type_term(typer, term->right, argument_of(function)));
    return result_of(function);
}

/* Two binders may have one number, but not if both enclose the term and one came before `serial`.
 */
static bool was_in_scope(Typer *typer, const Term *term, uint32_t serial) {
    budget_enter(typer->scratch->budget);
    if (term->kind == TERM_VARIABLE)
        return !binding_of(typer, term)->is_open || binding_of(typer, term)->serial < serial;
    return (!term_has_left(term) || was_in_scope(typer, term->left, serial)) &&
           (!term_has_right(term) || was_in_scope(typer, term->right, serial));
}

static void share_subterm(Typer *typer, Subterm subterm, uint64_t hash) {
    for (TableLink *link = table_first(&typer->subterms, hash); link; link = table_next(link)) {
        const Subterm *const earlier = (Subterm *)link;
        if (term_compare(typer->scratch->budget, earlier->term, subterm.term) != 0 ||
            !was_in_scope(typer, subterm.term, earlier->serial))
            continue;
        unify(&typer->unifier, subterm.position, earlier->position);
        for (size_t i = 0; subterm.first_occurrence + i < typer->occurrences.count; i++) {
            const Occurrence *const a = &typer->occurrences.items[earlier->first_occurrence + i];
            const Occurrence *const b = &typer->occurrences.items[subterm.first_occurrence + i];
            identify(typer, a->positions, b->positions, a->constant->type);
        }
        return;
    }
    Subterm *const copy = COPY_ARRAY(typer->scratch, Subterm, &subterm, 1);
    table_add(&typer->subterms, typer->scratch, &copy->link, hash);
}

/* Identifying all the positions of a short form does the work of η-expansion. */
static uint64_t type_term(Typer *typer, const Term *term, Typed wanted) {
    budget_enter(typer->scratch->budget);
    uint64_t hash;
    if (term->kind == TERM_LAMBDA) {
        *binding_of(typer, term) = (Binding){argument_of(wanted), true, 0, typer->serial++};
        hash = type_term(typer, term->left, result_of(wanted));
        Binding *const binding = binding_of(typer, term);
        binding->is_open = false;
        typer->drops_variable |= binding->uses == 0;
        typer->copies_function |= binding->uses > 1 && wanted.type->left->kind != TYPE_ATOM;
        return hash_mix(hash, 2);
    }
    const Subterm subterm = {.term = term,
                             .position = wanted.positions[0],
                             .first_occurrence = typer->occurrences.count,
                             .serial = typer->serial};
    identify(typer, wanted.positions, type_spine(typer, term, &hash).positions, wanted.type);
    if (typer->shares_subterms && wanted.type->kind == TYPE_ATOM && term->kind != TERM_VARIABLE)
        share_subterm(typer, subterm, hash);
    return hash;
}

static const uint32_t *number_positions(Arena *arena, PrincipalTyping *typing, Typed typed) {
    uint32_t *const numbers = RAW_ARRAY(arena, uint32_t, position_count(typed.type));
    for (uint32_t i = 0; i < position_count(typed.type); i++) {
        Cell *const cell = cell_resolve(typed.positions[i]);
        if (cell->number == NO_NUMBER)
            cell->number = typing->position_limit++;
        numbers[i] = cell->number;
    }
    return numbers;
}

static PrincipalTyping find_typing(Arena *arena, Typer *typer, const Term *term, const Type *type) {
    typer->unifier = (Unifier){.arena = typer->scratch, .trail_arena = typer->scratch};
    const Typed whole = {type, cell_variables(&typer->unifier, position_count(type))};
    type_term(typer, term, whole);
    PrincipalTyping typing = {.drops_variable = typer->drops_variable,
                              .copies_function = typer->copies_function};
    typing.facts.count = typing.facts.capacity = typer->occurrences.count;
    typing.facts.items = RAW_ARRAY(arena, Fact, typing.facts.count);
    for (size_t i = 0; i < typing.facts.count; i++) {
        const Occurrence *const occurrence = &typer->occurrences.items[i];
        const Typed typed = {occurrence->constant->type, occurrence->positions};
        typing.facts.items[i] =
            (Fact){occurrence->constant, number_positions(arena, &typing, typed), 1};
    }
    typing.positions = number_positions(arena, &typing, whole);
    return typing;
}

PrincipalTyping typing_of_entry(Arena *arena, Arena *scratch, const AcgSignature *signature,
                                const Term *term, const Type *type) {
    return find_typing(arena, &(Typer){.scratch = scratch, .signature = signature}, term, type);
}

/* Facts that share their result are copies, or else they make the typing ambiguous. */
static void merge_copies(Arena *scratch, PrincipalTyping *typing) {
    Fact **const by_result = NEW_ARRAY(scratch, Fact *, typing->position_limit);
    size_t kept = 0;
    for (size_t i = 0; i < typing->facts.count; i++) {
        const Fact fact = typing->facts.items[i];
        Fact *const twin = by_result[fact.positions[0]];
        if (twin && twin->constant == fact.constant &&
            memcmp(twin->positions, fact.positions,
                   position_count(fact.constant->type) * sizeof(uint32_t)) == 0) {
            twin->copies++;
        } else {
            typing->facts.items[kept] = fact;
            by_result[fact.positions[0]] = &typing->facts.items[kept++];
        }
    }
    typing->facts.count = kept;
}

/* Marks the positions that a term of the type supplies, or with `supplies` false, that its context
 * does. False if one is supplied twice. */
static bool mark_sources(Budget *budget, bool *has_source, const Type *type,
                         const uint32_t *positions, bool supplies) {
    budget_enter(budget);
    if (type->kind != TYPE_ATOM)
        return mark_sources(budget, has_source, type->right, positions, supplies) &&
               mark_sources(budget, has_source, type->left, positions + position_count(type->right),
                            !supplies);
    const bool is_second = supplies && has_source[*positions];
    has_source[*positions] |= supplies;
    return !is_second;
}

PrincipalTyping typing_of_input(Arena *arena, Arena *scratch, const AcgSignature *signature,
                                const Term *term, const Type *type) {
    Typer typer = {.scratch = scratch, .signature = signature, .shares_subterms = true};
    PrincipalTyping typing = find_typing(arena, &typer, term, type);
    merge_copies(scratch, &typing);
    bool *const has_source = NEW_ARRAY(scratch, bool, typing.position_limit);
    typing.is_unique = mark_sources(scratch->budget, has_source, type, typing.positions, false);
    for (size_t i = 0; i < typing.facts.count && typing.is_unique; i++) {
        const Fact *const fact = &typing.facts.items[i];
        typing.is_unique =
            mark_sources(scratch->budget, has_source, fact->constant->type, fact->positions, true);
    }
    return typing;
}
