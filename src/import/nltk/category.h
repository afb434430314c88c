/* NLTK's categories, and the types that stand for them. */
#ifndef IMPORT_NLTK_CATEGORY_H
#define IMPORT_NLTK_CATEGORY_H

#include "import/nltk/reader.h"

/* NLTK lets a category serve as an argument if each of its atoms has all the features of the
 * argument's atom, which lies one argument deeper in its own entry. A slot is the place among an
 * atom's features where that is tested: atoms at `depth` say whether they have the feature, and
 * those one deeper ask for it or leave the place open. */
typedef struct {
    Name feature;
    uint32_t depth;
} FeatureSlot;

typedef struct CcgCategory CcgCategory;

/* That of a primitive, a family, or both; the family then counts. */
typedef struct {
    TableLink link;
    Name name;
    const CcgCategory *family;
    bool is_primitive, is_used;
    VECTOR(FeatureSlot) slots;
    uint32_t hidden_arguments; /* that its meanings take, as a noun's takes one */
} CcgName;

typedef enum { CCG_VAR, CCG_PRIMITIVE, CCG_FORWARD, CCG_BACKWARD } CcgKind;

struct CcgCategory {
    CcgKind kind;
    CcgName *primitive;
    VECTOR(Name) features;
    const CcgCategory *result, *argument;
    uint32_t size, height;
    bool has_var;
};

typedef struct {
    Table by_name;
    VECTOR(CcgName *) primitives;
    const char *restriction;     /* the first on a slash, or NULL */
    const char *family_features; /* the first that follow a family's name, or NULL */
    bool has_var;                /* in an entry */
} CcgNames;

CcgName *ccg_name(CcgNames *names, Arena *arena, Name name);
/* Empty if none begins at the reader's place. */
Name ccg_take_name(CcgReader *reader);
const CcgCategory *ccg_take_category(CcgReader *reader, CcgNames *names);
const CcgCategory *ccg_final_result(const CcgCategory *category, uint32_t *arguments);

/* Every entry's category must have its slots before any is written. */
void ccg_make_slots(CcgReader *reader, const CcgCategory *category);
void ccg_put_atom_name(Text *text, Name name);
/* NLTK's type raising tests features the other way round, so the subject of S\NP[pl]/NP may also
 * have fewer than are asked for. Variant n > 0 of such a category takes a subject that has no other
 * features, and lacks the n-th but none before it. */
size_t ccg_count_variants(const CcgCategory *category);
/* Stops early once the text is longer than a line may be. */
void ccg_put_type(Text *text, const CcgNames *names, const CcgCategory *category, size_t variant);
/* The first primitive, with no features at all. */
void ccg_put_goal(Text *text, const CcgNames *names);

#endif
