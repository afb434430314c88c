/* A lexicon while it is being read. An error unwinds to the end of its statement. */
#ifndef LEXICON_LOADER_H
#define LEXICON_LOADER_H

#include "lexicon/lexicon.h"
#include "lexicon/statement.h"
#include "lexicon/template/blame.h"
#include "lexicon/template/given.h"
#include "lexicon/template/use.h"
#include "lexicon/transcript.h"
#include "read/reader.h"
#include "text/file.h"

/* A word or a separator of a form. */
typedef struct {
    Name name;
    bool is_separator;
} FormPart;

typedef struct {
    FileIdentity identity;
    bool is_open;
} LoadedFile;

/* The file that %include names, and where it does so. */
typedef struct {
    Name name;
    const char *at;
} Inclusion;

typedef struct {
    Reader reader;
    Lexicon *lexicon;
    Table known_types; /* by their text */
    VECTOR(FormPart) form;
    const char *listing_comma; /* if the form looks like a list of words, as `walks, talks` does */
    Source type_text, term_text; /* of the entry; the term's start is NULL if it has none */
    Name sound_term;             /* the last that was read without a message */
    size_t word_count;
    VECTOR(LoadedFile) files;
    FilesRead *included;
    ForeignFormat *foreign_format; /* or NULL */
    Inclusion inclusion;           /* of the last statement; `at` is NULL if it has none */
    uint32_t include_depth;
    Templates templates;
    const Expansion *expansion; /* that the statement is, or NULL */
    Expander expander;          /* of the last statement; `use` is NULL if it is none */
    GivenEntries given;
    Faults faults;
    size_t untold_errors, untold_warnings; /* of expansions */
    bool is_in_sheet;
    bool has_own_goal, has_own_calculus,
        has_own_brackets;       /* which those of included files do not replace */
    size_t error_limit;         /* the number of errors at which reading stops */
    Transcript *transcript;     /* or NULL */
    const Lexicon *transcribed; /* whose files are then read again */
} Loader;

void load_entry(Loader *loader, const Statement *statement);
/* Whether the entry that has just failed would be read if its type and term changed places. */
bool looks_swapped(const Loader *loader);
void load_directive(Loader *loader, const Source *source);
void transcribe_entry(Loader *loader, const Statement *statement);
void transcribe_directive(Loader *loader, const Source *source);

/* These read a form into loader->form. The first returns the colon after it, or the end. */
const char *take_form(Loader *loader, const Source *statement);
void take_form_cell(Loader *loader, const Source *cell);
/* If the source begins with λ, names and a full stop: the next colon outside quotes, or the end.
 * Otherwise NULL. */
const char *end_of_lambda_form(const Source *source);
/* The form of a type with ↾. Its words go to loader->form. */
const LambdaForm *take_lambda_form(Loader *loader, const Source *source, const Type *type);

#endif
