/* Entries under inspection, and what has been found in them. */
#ifndef LINT_LINTER_H
#define LINT_LINTER_H

#include "lexicon/template/blame.h"
#include "lint/survey.h"

typedef struct {
    size_t entry; /* its place among those inspected */
    size_t order;
    const char *at;     /* in the entry's text, or NULL for its start */
    const Atom *excuse; /* or NULL: the finding is void where this is the goal */
    const char *message;
    const char *kind; /* the format of the message, or NULL */
} Finding;

typedef struct {
    const Lexicon *lexicon;
    Survey *survey;
    Calculus calculus;
    bool is_thorough; /* the entries are those of the whole lexicon */
    Store store;
    Arena *scratch;
    const Entry *const *entries;
    const Term **meanings;
    VECTOR(Finding) findings;
    Faults faults;     /* of templates, where the linter is thorough */
    size_t suspicions; /* the findings, and those that were left out */
} Linter;

Linter linter_for(Survey *survey, Calculus calculus, Arena *arena);
void lint_take_entries(Linter *linter, const Entry *const *entries, size_t count);
/* Looks for all the mistakes that one entry can show. */
void lint_entry(Linter *linter, size_t entry);

/* NULL if the entry stands in a file. */
const Expansion *lint_expansion(const Linter *linter, size_t entry);
/* Where the entry's line spells out a name in its type, or NULL. */
const char *lint_find_name(const Linter *linter, size_t entry, const char *name);
void lint_warn(Linter *linter, size_t entry, const char *at, const char *format, ...)
    PRINTF_LIKE(4, 5);
/* Unlike lint_warn, this does not hold back what a line of a template gives again and again. */
void lint_add(Linter *linter, size_t entry, const char *at, const char *message);
/* Such as "line 3", with the file if it is not that of the entry `from`. */
const char *lint_place(const Linter *linter, size_t entry, size_t from);
/* With its features. */
const char *lint_atom_text(const Linter *linter, const Type *atom);

/* Whether there are more findings than will be shown. */
bool lint_is_full(const Linter *linter);

void lint_diagnose(const Linter *linter, const Finding *finding, Diagnostics *diagnostics);
/* Turns the findings into warnings, in the order of the entries. */
void lint_report(Linter *linter, Diagnostics *diagnostics);

/* Each looks for one kind of mistake. These need all entries of the lexicon: */
void lint_duplicates(Linter *linter);
void lint_atoms(Linter *linter);
/* And these take one. The second says whether its term fits its type. */
void lint_type(Linter *linter, size_t entry);
bool lint_fit(Linter *linter, size_t entry);
void lint_spelling(Linter *linter, size_t entry, bool fits);

#endif
