/* Reports on a grammar itself, in every format. */
#ifndef REPORT_INSPECTION_H
#define REPORT_INSPECTION_H

#include "base/diagnostic.h"
#include "print/style.h"

typedef struct {
    const char *form;
    const Type *type;
    const Term *meaning;
    double weight; /* 0 if none was given */
} ShownEntry;

void print_entries(Text *text, const Style *style, const char *word, const ShownEntry *entries,
                   size_t count);

typedef struct {
    const char *file;
    bool has_entries; /* an abstract categorial grammar has none */
    size_t entry_count;
    const Diagnostics *diagnostics;
} Findings;

/* Text has only their number, and leaves the findings to the caller, for standard error. */
void print_findings(Text *text, const Style *style, const Findings *findings);

/* The clauses of a whole grammar, as preformatted lines. */
void print_clause_listing(Text *text, const Style *style, const char *file, const char *lines);

#endif
