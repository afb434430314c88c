/* Abstract categorial grammars, in the syntax of ACGtk. Once loaded, a file is only read.
 *
 * Their types are Types: A -> B is A\B, and A => B is the same with a mode. Their terms are closed
 * and normal, with all definitions written out. */
#ifndef ACG_GRAMMAR_H
#define ACG_GRAMMAR_H

#include "base/diagnostic.h"
#include "logic/type.h"
#include "term/term.h"

typedef enum { ACG_PLAIN, ACG_PREFIX, ACG_INFIX, ACG_BINDER } AcgSyntax;

typedef enum { ACG_LEFT, ACG_RIGHT, ACG_NON_ASSOCIATIVE } AcgAssociativity;

/* Types and constants have separate names. */
typedef enum { ACG_TYPE, ACG_CONSTANT } AcgSpace;

typedef struct {
    TableLink link;
    const Symbol *name;
    AcgSpace space;
    AcgSyntax syntax;
    AcgAssociativity associativity; /* of an infix */
    const Type *type; /* what a type stands for, or a constant has; NULL after an error in it */
    const Term *term; /* what a constant stands for */
    bool is_defined;
    uint32_t number; /* its place among the signature's names */
} AcgName;

typedef struct AcgSignature {
    const Symbol *name;
    const struct AcgSignature *extended; /* whose names are the first of its own */
    Table table;
    VECTOR(const AcgName *) names;
    VECTOR(const AcgName *) defined_types;
    VECTOR(const Symbol *) infixes; /* from the one that binds least tightly */
} AcgSignature;

typedef struct {
    const Type *type; /* of a constant: the image of its type */
    const Term *term;
} AcgImage;

typedef struct AcgLexicon {
    const Symbol *name;
    const AcgSignature *abstract, *object;
    AcgImage *images; /* of the abstract names that are not defined, by number */
    bool is_non_linear;
    /* Where the object signature merely declares `+` on an atomic type: that type, and this lexicon
     * with `+` read as concatenation. Otherwise NULL. */
    const Type *atomic_strings;
    const struct AcgLexicon *concatenating;
} AcgLexicon;

/* What one file defines, or several together. */
typedef struct {
    VECTOR(const AcgSignature *) signatures;
    VECTOR(const AcgLexicon *) lexicons;
} AcgFile;

/* Each source may use what those before it define. NULL after errors, all of which are reported. */
const AcgFile *acg_read(Store *store, const Source *sources, size_t count,
                        Diagnostics *diagnostics);

typedef struct {
    const AcgLexicon *lexicon;
    const Type *goal; /* abstract */
    const Term *term; /* of the object signature, and of the goal's image */
} AcgInput;

/* Reads words, or else a term. A NULL goal stands for S, or s. Without the name of a lexicon, it
 * takes the first under which the input makes sense. The store's parent is the file's. */
bool acg_read_input(Store *store, const AcgFile *file, const char *lexicon, const Source *text,
                    const Source *goal, Diagnostics *diagnostics, AcgInput *input);

const AcgName *acg_find(const AcgSignature *signature, AcgSpace space, const Symbol *name);
bool acg_includes(const AcgSignature *signature, const AcgSignature *part);

/* With a backslash before it, if it is a keyword. */
void acg_put_name(Text *text, const Symbol *name);
/* With the signature's own names for its parts. */
const char *acg_type_text(Arena *arena, const AcgSignature *signature, const Type *type);

static inline bool acg_is_linear(const Type *arrow) {
    return arrow->name == NULL;
}

/* NULL if an atom has no image. */
const Type *acg_type_image(Store *store, const AcgLexicon *lexicon, const Type *type);
const Term *acg_term_image(Arena *arena, const AcgLexicon *lexicon, const Term *term);
/* The form of a lexicon under which an abstract type is that of strings, or NULL. */
const AcgLexicon *acg_as_strings(Store *store, const AcgLexicon *lexicon, const Type *type);

#endif
