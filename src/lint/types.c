/* Types that load, but are unlikely to mean what their writer did. */
#include "lint/linter.h"

#include "base/unicode.h"
#include "logic/scheme.h"
#include "read/functor.h"
#include "text/glyph.h"

/* A feature variable of the entry, and the place of its last occurrence. */
typedef struct {
    const Symbol *name;
    const Atom *atom;
    uint32_t position, count;
} VariableUse;

typedef struct {
    Linter *linter;
    size_t entry;
    VariableUse *variables; /* by number */
    const Atom *last_doubted;
    bool has_doubted_unit;
} TypeVisit;

static const char *place_of(const TypeVisit *visit, const char *name) {
    return lint_find_name(visit->linter, visit->entry, name);
}

static void note_variables(TypeVisit *visit, const Feature *feature, const Atom *atom,
                           uint32_t position) {
    budget_enter(visit->linter->scratch->budget);
    if (feature->kind == FEATURE_FREE) {
        VariableUse *const use = &visit->variables[feature->number];
        *use = (VariableUse){feature->name, atom, position, use->count + 1};
    }
    for (uint32_t i = 0; feature->free_limit > 0 && i < feature->arity; i++)
        note_variables(visit, feature->arguments[i], atom, position);
}

/* One letter is how variables are written, unless the lexicon has no values at all there. */
static bool looks_like_value(Linter *linter, const VariableUse *use) {
    if (use->count != 1 || !use->name || use->name->text[0] == '_')
        return false;
    const char *const name = use->name->text;
    const char *const rest = name + utf8_decode(name, name + use->name->length).length;
    return rest[strspn(rest, "0123456789'")] != '\0' ||
           !(survey_atoms(linter->survey)[use->atom->number].valued & feature_bit(use->position));
}

static void doubt_variable(TypeVisit *visit, const VariableUse *use) {
    if (!looks_like_value(visit->linter, use))
        return;
    Text small = {.arena = visit->linter->store.arena};
    const char *const name = use->name->text, *const end = name + use->name->length;
    for (const char *at = name; at < end; at += utf8_decode(at, end).length)
        text_put_code(&small, code_fold(utf8_decode(at, end).code));
    lint_warn(visit->linter, visit->entry, place_of(visit, name),
              "'%s' begins with a capital, so it is a variable and matches any feature; for a "
              "value write %s, and for a variable that occurs once, _",
              name, text_string(&small));
}

static bool names_atom(const Linter *linter, const Feature *feature) {
    return feature->name && atom_find(&linter->store, feature->name);
}

/* Grail's types begin with a mode, and Moortgat's are made of the lexicon's atoms. */
static bool doubt_functor(TypeVisit *visit, const Type *atom) {
    Linter *const linter = visit->linter;
    if (!atom->features || atom->atom->name->text[0] < 'a')
        return false;
    const char *const text = lint_atom_text(linter, atom);
    const FunctorType type = functor_type_at(linter->store.arena, text, text + strlen(text));
    if (!type.school)
        return false;
    const Feature *const *const parts = atom->features->arguments;
    const bool has_mode =
        atom->features->arity > 1 && parts[0]->name && is_digit(*parts[0]->name->text);
    const bool has_categories =
        names_atom(linter, parts[0]) || names_atom(linter, parts[atom->features->arity - 1]);
    if (!has_mode && !has_categories)
        return false;
    lint_warn(linter, visit->entry, place_of(visit, atom->atom->name->text),
              "'%s' is an atom with features here; for %s type, write %s", text, type.school,
              type.ours);
    return true;
}

/* How long the category is that a name such as Sf, PPto or NP_nom begins with; or 0. */
static size_t stem_length(const char *name) {
    static const char *const stems[] = {"CN", "CP", "NP", "PP", "VP", "N",
                                        "S",  "np", "pp", "n",  "s"};
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        const size_t length = strlen(stems[i]);
        if (strncmp(name, stems[i], length) != 0)
            continue;
        const char *const rest = name + length;
        if (*rest == '_')
            return rest[1] ? length : 0;
        const bool is_subscript =
            is_ascii_name_byte(*rest) && (!rest[1] || (length > 1 && *rest >= 'a'));
        return *name < 'a' && is_subscript ? length : 0;
    }
    return 0;
}

static bool is_offered(Linter *linter, const char *name, size_t length) {
    const Symbol *const symbol = symbol_find(&linter->lexicon->store.symbols, name, length);
    const Atom *const atom = symbol ? atom_find(&linter->lexicon->store, symbol) : NULL;
    return atom && survey_atoms(linter->survey)[atom->number].all[OFFERED].count > 0;
}

/* Such an atom is in order if something matches it, or if it is a second kind of sentence. */
static void doubt_subscript(TypeVisit *visit, const Type *type) {
    Linter *const linter = visit->linter;
    const Atom *const atom = type->atom;
    const char *const name = atom->name->text;
    const size_t stem = stem_length(name);
    if (stem == 0 || atom == visit->last_doubted)
        return;
    const AtomRecord *const record = &survey_atoms(linter->survey)[atom->number];
    const bool is_yielded = record->all[OFFERED].count > 0;
    if (is_yielded && (record->all[WANTED].count > 0 ||
                       ((*name == 'S' || *name == 's') && is_offered(linter, name, stem))))
        return;
    visit->last_doubted = atom;
    const Suggestions near = nearest_atoms(&linter->lexicon->declared, atom->name);
    const size_t before = linter->findings.count;
    lint_warn(linter, visit->entry, place_of(visit, name),
              "'%s' is an atom of its own, and no entry %s it; for a feature, write %.*s(%s)%s",
              name, is_yielded ? "takes" : "yields", (int)stem, name,
              lint_atom_text(linter, type) + stem + (name[stem] == '_'),
              near.count > 0 && near.distance == 0 ? suggestions_text(&near, linter->store.arena)
                                                   : "");
    if (linter->findings.count > before)
        linter->findings.items[before].excuse = atom;
}

static void visit_type(TypeVisit *visit, const Type *type) {
    budget_enter(visit->linter->scratch->budget);
    if (type->kind == TYPE_ATOM && !doubt_functor(visit, type)) {
        doubt_subscript(visit, type);
        for (uint32_t i = 0; type->features && i < type->features->arity; i++)
            note_variables(visit, type->features->arguments[i], type->atom, i);
    }
    if (type_is(type, SLASHES) && (type->left->kind == TYPE_I || type->right->kind == TYPE_I) &&
        !visit->has_doubted_unit) {
        visit->has_doubted_unit = true;
        lint_warn(visit->linter, visit->entry, place_of(visit, "I"),
                  "'I' is the unit, the type of the empty string, and no atom; for a category, "
                  "write another name, such as Infl");
    }
    if (type->left)
        visit_type(visit, type->left);
    if (type->right)
        visit_type(visit, type->right);
}

static void doubt_coordinator(Linter *linter, size_t entry) {
    const Type *const type = linter->entries[entry]->type, *const goal = linter->survey->goal;
    Scheme scheme;
    if (linter->calculus == CALCULUS_DA && linter->lexicon->declared.conjoinables.count == 0 &&
        type->kind == TYPE_FORALL_TYPE && scheme_of(type, &scheme) &&
        scheme_is_coordinator(&scheme))
        lint_warn(linter, entry, NULL,
                  "in DA this coordinator also takes the empty string for a conjunct; to rule that "
                  "out, add the line '%%conjoinable %s'",
                  goal && goal->kind == TYPE_ATOM ? goal->atom->name->text : "S");
}

void lint_type(Linter *linter, size_t entry) {
    const Type *const type = linter->entries[entry]->type;
    arena_reset(linter->scratch);
    TypeVisit visit = {linter, entry,
                       .variables = NEW_ARRAY(linter->scratch, VariableUse, type->free_limit)};
    visit_type(&visit, type);
    for (uint32_t i = 0; i < type->free_limit; i++)
        doubt_variable(&visit, &visit.variables[i]);
    doubt_coordinator(linter, entry);
}
