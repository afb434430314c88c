#include "import/linearone/type.h"

#include "import/prolog/name.h"
#include "read/limits.h"

#include <stdio.h>

typedef struct {
    TableLink link;
    Name name;
    bool is_bare, has_features, is_discontinuous;
} AtomUse;

/* LinearOne gives these sort 1, but only in a formula that is not Lambek's. */
static const char *const discontinuous_atoms[] = {"inf", "si", "vpi"};

static const KindSet displacing =
    KIND(TYPE_UP) | KIND(TYPE_DOWN) | KIND(TYPE_WRAP) | KIND(TYPE_BRIDGE) | PROJECTIONS;

/* Atoms */

static AtomUse *use_of(LinearOne *grammar, Name name) {
    const uint64_t hash = hash_bytes(name.text, name.length);
    for (TableLink *link = table_first(&grammar->atoms, hash); link; link = table_next(link))
        if (same_name(((AtomUse *)link)->name, name))
            return (AtomUse *)link;
    AtomUse *const use = NEW(grammar->arena, AtomUse);
    use->name = name;
    table_add(&grammar->atoms, grammar->arena, &use->link, hash);
    return use;
}

static AtomUse *use_of_named(LinearOne *grammar, const char *name) {
    return use_of(grammar, (Name){name, strlen(name)});
}

/* s1 is ∀x.s(x), s2 is ∀x.s(s(x)), and so on up to s4. 0 for any other atom. */
static unsigned level_of(const LinearFormula *atom) {
    const Name name = atom->name->name;
    const bool has_level =
        name.length == 2 && name.text[0] == 's' && name.text[1] >= '1' && name.text[1] <= '4';
    return has_level ? (unsigned)(name.text[1] - '0') : 0;
}

static void note_atoms(LinearOne *grammar, const LinearFormula *formula, bool displaces) {
    if (formula->left)
        note_atoms(grammar, formula->left, displaces);
    if (formula->right)
        note_atoms(grammar, formula->right, displaces);
    if (formula->kind != TYPE_ATOM)
        return;
    AtomUse *const use = use_of(grammar, formula->name->name);
    use->is_bare |= formula->feature_count == 0;
    use->has_features |= formula->feature_count > 0;
    grammar->has_levels |= level_of(formula) > 1;
    for (size_t i = 0; displaces && i < COUNT_OF(discontinuous_atoms); i++)
        use->is_discontinuous |= name_is(use->name, discontinuous_atoms[i]);
}

void linearone_note_atoms(LinearOne *grammar, const LinearFormula *formula, bool has_positions) {
    note_atoms(grammar, formula, !has_positions && (linearone_kinds(formula) & displacing));
}

/* Writing */

static void put_feature(Text *out, LinearOne *grammar, const PrologTerm *feature);

static void put_features(Text *out, LinearOne *grammar, const PrologTerm *first, uint32_t count) {
    for (; count > 0; count--, first = first->next) {
        put_feature(out, grammar, first);
        text_put_char(out, count > 1 ? ',' : ')');
    }
}

static void put_feature(Text *out, LinearOne *grammar, const PrologTerm *feature) {
    prolog_step(grammar->program, feature);
    if (feature->kind == PROLOG_VARIABLE) {
        text_format(out, "V%u", feature->variable);
        return;
    }
    prolog_put_feature_name(out, feature->name);
    text_put(out, feature->count > 0 ? "(" : "");
    put_features(out, grammar, feature->first, feature->count);
}

/* If no other level and no s(_) could match it, s1 is as good as an atom. */
static bool needs_levels(LinearOne *grammar) {
    return grammar->has_levels || use_of_named(grammar, "s")->has_features;
}

/* Between levels alone, a variable in what is given and a constant in what is sought do the work of
 * the quantifier, which hybrid logic lacks. */
static void put_level(Text *out, LinearOne *grammar, const LinearFormula *atom, bool is_sought) {
    const bool is_quantified = use_of_named(grammar, "s")->has_features;
    const int successors = (int)level_of(atom) - 1;
    const char *const least = is_quantified ? "L" : is_sought ? "any" : "_";
    text_format(out, "(%s(%.*s%s%.*s%c", is_quantified ? "∀L.s" : "s'", 2 * successors, "s(s(s(",
                least, successors, ")))", atom->feature_count > 0 ? ',' : ')');
    put_features(out, grammar, atom->features, atom->feature_count);
    text_put_char(out, ')');
}

/* Our bare atom would match one with features. LinearOne's does not, so it gets a prime. */
static int put_atom(Text *out, LinearOne *grammar, const LinearFormula *atom, bool is_sought) {
    const AtomUse *const use = use_of(grammar, atom->name->name);
    if (level_of(atom) > 0 && needs_levels(grammar)) {
        put_level(out, grammar, atom, is_sought);
        return 0;
    }
    prolog_put_atom_name(out, use->name);
    text_put(out, atom->feature_count > 0 ? "(" : use->has_features ? "'" : "");
    put_features(out, grammar, atom->features, atom->feature_count);
    return use->is_discontinuous;
}

static void require_sorts(LinearOne *grammar, bool holds) {
    if (!holds)
        linearone_leave_out(grammar, "its formula is ill-sorted");
}

static int sort_of(LinearOne *grammar, const LinearFormula *formula, int left, int right) {
    switch (formula->kind) {
    case TYPE_UNDER:
        return right - left;
    case TYPE_OVER:
        return left - right;
    case TYPE_UP:
        require_sorts(grammar, left >= right);
        return left - right + 1;
    case TYPE_DOWN:
        require_sorts(grammar, left > 0);
        return right - left + 1;
    case TYPE_WRAP:
        require_sorts(grammar, left > 0);
        return left + right - 1;
    case TYPE_UNDIRECTED:
        require_sorts(grammar, left + right == 0);
        return 0;
    default:
        return left + right - (KIND(formula->kind) & displacing ? 1 : 0);
    }
}

/* These return the sort. */
static int put_formula(Text *out, LinearOne *grammar, const LinearFormula *formula, bool is_sought);

/* The number of the last gap is known only after both operands, so room is left for it. */
static int put_binary(Text *out, LinearOne *grammar, const LinearFormula *formula, bool is_sought) {
    const KindSet kind = KIND(formula->kind);
    const bool takes_left = kind & (KIND(TYPE_UNDER) | KIND(TYPE_DOWN));
    const bool takes_right = !takes_left && !(kind & PRODUCTS);
    const int left = put_formula(out, grammar, formula->left, is_sought != takes_left);
    text_format(out, " %s ", connectives[formula->kind].spelling[NOTATION_UNICODE]);
    const size_t room = out->length - 1;
    text_put(out, formula->is_at_last_gap ? "   " : "");
    const int right = put_formula(out, grammar, formula->right, is_sought != takes_right);
    const int sort = sort_of(grammar, formula, left, right);
    require_sorts(grammar, sort >= 0 && sort <= LARGEST_SORT);
    if (formula->is_at_last_gap) {
        char digits[16];
        const int count =
            snprintf(digits, sizeof digits, "%d", formula->kind == TYPE_UP ? sort : left);
        memcpy(out->bytes + room, digits, (size_t)count);
    }
    return sort;
}

static int put_unary(Text *out, LinearOne *grammar, const LinearFormula *formula, bool is_sought) {
    text_put(out, connectives[formula->kind].spelling[NOTATION_UNICODE]);
    if (formula->name)
        text_format(out, "V%u.", formula->name->variable);
    const int sort =
        sort_of(grammar, formula, put_formula(out, grammar, formula->left, is_sought), 0);
    require_sorts(grammar, sort >= 0);
    return sort;
}

static int put_formula(Text *out, LinearOne *grammar, const LinearFormula *formula,
                       bool is_sought) {
    budget_enter(grammar->arena->budget);
    if (formula->kind == TYPE_ATOM)
        return put_atom(out, grammar, formula, is_sought);
    text_put_char(out, '(');
    const int sort = (formula->right ? put_binary : put_unary)(out, grammar, formula, is_sought);
    text_put_char(out, ')');
    return sort;
}

void linearone_put_type(Text *out, LinearOne *grammar, const LinearFormula *formula, bool is_goal) {
    require_sorts(grammar, put_formula(out, grammar, formula, is_goal) == 0);
}

/* Directives */

static void declare_sorts(LinearOne *grammar, Translation *translation) {
    for (size_t i = 0; i < COUNT_OF(discontinuous_atoms); i++) {
        const AtomUse *const use = use_of_named(grammar, discontinuous_atoms[i]);
        const int spellings = use->is_discontinuous ? use->is_bare + use->has_features : 0;
        for (int primes = 0; primes < spellings; primes++) {
            Text text = {.arena = grammar->arena};
            text_format(&text, "%%sort %s%s 1", discontinuous_atoms[i], primes ? "'" : "");
            PUSH(grammar->arena, translation->statements, (Translated){text_string(&text), NULL});
        }
    }
}

/* For the goals that a user types. */
static void declare_levels(LinearOne *grammar, Translation *translation) {
    static const char names[][3] = {"s1", "s2", "s3", "s4"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const PrologTerm name = {.name = {names[i], 2}};
        Text text = {.arena = grammar->arena};
        text_format(&text, "%%type %s = ", names[i]);
        put_level(&text, grammar, &(LinearFormula){TYPE_ATOM, .name = &name}, true);
        PUSH(grammar->arena, translation->statements, (Translated){text_string(&text), NULL});
    }
}

void linearone_declare_atoms(LinearOne *grammar, Translation *translation) {
    declare_sorts(grammar, translation);
    if (grammar->has_levels || (needs_levels(grammar) && use_of_named(grammar, "s1")->is_bare))
        declare_levels(grammar, translation);
}
