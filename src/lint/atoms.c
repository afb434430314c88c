/* Atoms and features that nothing in the lexicon can match. */
#include "lint/linter.h"

static const char *place_of(const Linter *linter, size_t entry, const AtomRecord *record) {
    return lint_find_name(linter, entry, record->atom->name->text);
}

static uint32_t arity_of(const Occurrence *occurrence) {
    return occurrence->type->features ? occurrence->type->features->arity : 0;
}

static const Occurrence *first_in_entry(const Occurrences *list, AtomRole role) {
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i]->entry[role] != NO_ENTRY)
            return list->items[i];
    return NULL;
}

static void report_one_sided(Linter *linter, const AtomRecord *record, AtomRole role) {
    const Symbol *const name = record->atom->name;
    const Occurrence *const first = first_in_entry(&record->all[role], role);
    const size_t entry = first ? first->entry[role] : NO_ENTRY;
    lint_warn(linter, entry, place_of(linter, entry, record),
              "the atom '%s' occurs with one polarity only: %s%s", name->text,
              role == OFFERED ? "no entry or goal takes it" : "no entry yields it",
              suggest_atoms(&linter->lexicon->declared, name, linter->store.arena));
}

static bool has_partner(Linter *linter, const AtomRecord *record, const Occurrence *own,
                        AtomRole role) {
    const Occurrences *const partners =
        &(atom_is_open(own->type) ? record->all : record->open)[other_role(role)];
    for (size_t i = 0; !own->occurs[other_role(role)] && i < partners->count; i++) {
        budget_tick(linter->store.arena->budget);
        if (features_may_unify(own->type->features, partners->items[i]->type->features))
            return true;
    }
    return own->occurs[other_role(role)];
}

/* The first use in an entry sets the number of features. */
static size_t find_model(const AtomRecord *record, const Occurrence **model) {
    size_t entry = NO_ENTRY;
    for (AtomRole role = OFFERED; role < ROLES; role++) {
        const Occurrence *const first = first_in_entry(&record->all[role], role);
        if (first && first->entry[role] < entry) {
            *model = first;
            entry = first->entry[role];
        }
    }
    return entry;
}

/* False if they differ. */
static bool lint_arities(Linter *linter, const AtomRecord *record) {
    const Occurrence *model = NULL;
    const size_t model_entry = find_model(record, &model);
    bool agree = true;
    for (AtomRole role = OFFERED; model && role < ROLES; role++) {
        for (size_t i = 0; i < record->all[role].count; i++) {
            const Occurrence *const own = record->all[role].items[i];
            if (arity_of(own) == arity_of(model) || (role == WANTED && own->occurs[OFFERED]))
                continue;
            agree = false;
            lint_warn(linter, own->entry[role], place_of(linter, own->entry[role], record),
                      "inconsistent features: '%s' has %u, but '%s' on %s has %u",
                      lint_atom_text(linter, own->type), arity_of(own),
                      lint_atom_text(linter, model->type),
                      lint_place(linter, model_entry, own->entry[role]), arity_of(model));
        }
    }
    return agree;
}

/* Other goals may be asked for, so an atom of the goal need not be wanted with every feature. */
static void lint_partners(Linter *linter, const AtomRecord *record) {
    for (AtomRole role = record->is_in_goal ? WANTED : OFFERED; role < ROLES; role++) {
        for (size_t i = 0; i < record->all[role].count; i++) {
            const Occurrence *const own = record->all[role].items[i];
            if (!has_partner(linter, record, own, role))
                lint_warn(linter, own->entry[role], place_of(linter, own->entry[role], record),
                          "inconsistent features: no entry %s '%s', though one %s '%s'",
                          role == OFFERED ? "takes" : "yields", lint_atom_text(linter, own->type),
                          role == OFFERED ? "takes" : "yields",
                          lint_atom_text(linter, record->all[other_role(role)].items[0]->type));
        }
    }
}

void lint_atoms(Linter *linter) {
    const Lexicon *const lexicon = linter->lexicon;
    const AtomRecord *const atoms = survey_atoms(linter->survey);
    for (uint32_t i = 0; i < lexicon->store.atom_count && !lint_is_full(linter); i++) {
        const AtomRecord *const record = &atoms[i];
        if (!record->atom)
            continue;
        if (record->all[OFFERED].count == 0 || record->all[WANTED].count == 0)
            report_one_sided(linter, record, record->all[OFFERED].count ? OFFERED : WANTED);
        else if (lint_arities(linter, record))
            lint_partners(linter, record);
    }
}
