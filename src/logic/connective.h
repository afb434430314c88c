/* The connectives. All that is known of one apart from its rules stands in its row of the table:
 * the readers, the printers, the counts and the terms ask the row, and do not name the connective.
 */
#ifndef LOGIC_CONNECTIVE_H
#define LOGIC_CONNECTIVE_H

#include "logic/spelling.h"

#include <stdbool.h>
#include <stdint.h>

/* `left` and `right` are the operands as written. A prefix operator has only `left`. */
typedef enum {
    TYPE_ATOM,
    TYPE_UNDER,   /* A\B */
    TYPE_OVER,    /* B/A */
    TYPE_PRODUCT, /* A•B */
    TYPE_I,
    TYPE_DOWN, /* A↓B */
    TYPE_UP,   /* B↑A */
    TYPE_WRAP, /* A⊙B */
    TYPE_J,
    TYPE_WITH,   /* A&B */
    TYPE_PLUS,   /* A⊕B */
    TYPE_MEET,   /* A⊓B */
    TYPE_JOIN,   /* A⊔B */
    TYPE_FORALL, /* over a feature */
    TYPE_EXISTS,
    TYPE_BOX,         /* □A */
    TYPE_IBOX,        /* ■A */
    TYPE_BRACKET,     /* ⟨⟩A */
    TYPE_ANTIBRACKET, /* []⁻¹A */
    TYPE_ANAPHOR,     /* B|A */
    TYPE_LIST,        /* ?A */
    TYPE_DIFFERENCE,  /* A−B */
    TYPE_FORALL_TYPE, /* over a category */
    TYPE_EXISTS_TYPE,
    TYPE_VARIABLE,         /* a bound category, of sort 0 */
    TYPE_BANG,             /* !A */
    TYPE_BRIDGE,           /* ˆA */
    TYPE_SPLIT,            /* ˇA */
    TYPE_RIGHT_PROJECTION, /* ▷⁻¹A */
    TYPE_LEFT_PROJECTION,  /* ◁⁻¹A */
    TYPE_RIGHT_INJECTION,  /* ▷A */
    TYPE_LEFT_INJECTION,   /* ◁A */
    TYPE_UNDIRECTED,       /* B↾A */
    TYPE_KINDS
} TypeKind;

/* A set of kinds, with one more member for "a connective that has a mode". */
typedef uint64_t KindSet;
#define KIND(kind) ((KindSet)1 << (kind))
#define KIND_WITH_MODE KIND(TYPE_KINDS)

/* Connectives whose rules have one form. */
#define SLASHES (KIND(TYPE_UNDER) | KIND(TYPE_OVER))
#define IMPLICATIONS (SLASHES | KIND(TYPE_DOWN) | KIND(TYPE_UP))
#define PRODUCTS (KIND(TYPE_PRODUCT) | KIND(TYPE_WRAP))
#define UNITS (KIND(TYPE_I) | KIND(TYPE_J))
#define CONJUNCTIONS (KIND(TYPE_WITH) | KIND(TYPE_MEET))
#define DISJUNCTIONS (KIND(TYPE_PLUS) | KIND(TYPE_JOIN))
#define ADDITIVES (CONJUNCTIONS | DISJUNCTIONS)
#define FEATURE_QUANTIFIERS (KIND(TYPE_FORALL) | KIND(TYPE_EXISTS))
#define TYPE_QUANTIFIERS (KIND(TYPE_FORALL_TYPE) | KIND(TYPE_EXISTS_TYPE))
#define QUANTIFIERS (FEATURE_QUANTIFIERS | TYPE_QUANTIFIERS)
#define BOXES (KIND(TYPE_BOX) | KIND(TYPE_IBOX))
#define BRACKET_MODALITIES (KIND(TYPE_BRACKET) | KIND(TYPE_ANTIBRACKET))
#define PROJECTIONS (KIND(TYPE_RIGHT_PROJECTION) | KIND(TYPE_LEFT_PROJECTION))
#define INJECTIONS (KIND(TYPE_RIGHT_INJECTION) | KIND(TYPE_LEFT_INJECTION))
#define DEFINED_CONNECTIVES (KIND(TYPE_BRIDGE) | KIND(TYPE_SPLIT) | PROJECTIONS | INJECTIONS)
#define WITHOUT_LEFT_RULE (KIND(TYPE_LIST) | KIND(TYPE_DIFFERENCE))

/* Their keywords are names too, and so count only where no name could stand. */
#define WITH_UNRESERVED_KEYWORD (DEFINED_CONNECTIVES | KIND(TYPE_UNDIRECTED))

/* Those of the Lambek calculus. */
#define LAMBEK_CONNECTIVES (SLASHES | KIND(TYPE_PRODUCT))

/* The side of the arrow that an operand comes to, against that of the whole. */
typedef enum { VARIANCE_SAME, VARIANCE_OPPOSITE, VARIANCE_BOTH } Variance;

/* What an operand's sort does to that of the whole, or else what it must be. */
typedef enum { SORT_ADDED, SORT_SUBTRACTED, SORT_OF_LEFT, SORT_ZERO } SortRole;

/* What an operand's atoms do to the count of the whole. */
typedef enum {
    COUNT_ADDED,
    COUNT_SUBTRACTED,
    COUNT_INSTEAD,  /* of the left operand's */
    COUNT_REPEATED, /* once or more */
    COUNT_IGNORED
} CountRole;

typedef struct {
    Variance variance;
    SortRole sort;
    CountRole count;
} Operand;

/* Whose separators the k of ↑ₖ counts. */
typedef enum { INDEX_NONE, INDEX_IN_LEFT, INDEX_IN_WHOLE } IndexRange;

/* How a chain such as A/B/C is read. An associative one is read to the left, and printed flat. */
typedef enum { CHAIN_NONE, CHAIN_LEFT, CHAIN_RIGHT, CHAIN_ASSOCIATIVE } Chaining;

/* Which rule is reversible: the right one, the left one, or neither. */
typedef enum { POLARITY_NEGATIVE, POLARITY_POSITIVE, POLARITY_NEUTRAL } Polarity;

/* What a focus on the left does here. Unless it ends, it goes on to an operand that is no argument,
 * and search prunes by where it can get to. */
typedef enum {
    FOCUS_ENDS,
    FOCUS_PASSES,
    FOCUS_TAKES_LEFT,
    FOCUS_TAKES_RIGHT,
    FOCUS_TAKES_AROUND
} FocusMove;

/* The shape of a term of such a type. */
typedef enum {
    MEANING_OF_OPERAND, /* the connective leaves no trace */
    MEANING_FUNCTION,
    MEANING_PAIR,
    MEANING_UNIT,
    MEANING_INJECTION,
    MEANING_INTENSION,
    MEANING_LIST
} Meaning;

/* What a defined connective is short for: its operand and a unit, under a binary connective. */
typedef struct {
    TypeKind connective, unit;
    bool has_unit_on_left;
} Definition;

enum { MOST_OTHER_SPELLINGS = 4 };

typedef struct {
    Spelling spelling; /* a keyword or one plain glyph, unless `typed` has it */
    /* Runs of ASCII, or its look-alikes, that are read as it too. None begins with a connective. */
    const char *typed[MOST_OTHER_SPELLINGS];
    unsigned arity;      /* one is a prefix, and two an infix */
    Operand operands[2]; /* as written */
    int separators;      /* added to the sort of the whole */
    int brackets;        /* pairs added to its count */
    IndexRange index;
    Chaining chaining;
    Polarity polarity;
    FocusMove focus;
    Meaning meaning;
    Definition definition;
    bool takes_mode;
    bool is_spaced_in_ascii; /* as a keyword always is */
} Connective;

extern const Connective connectives[TYPE_KINDS];

static inline bool is_keyword(const char *spelling) {
    return (unsigned)((*spelling | 0x20) - 'a') < 26;
}

/* Whether the premises of ⊓R or ⊔L, say, must have one term. */
static inline bool branches_share_term(TypeKind kind) {
    return (KIND(kind) & ADDITIVES) && connectives[kind].meaning == MEANING_OF_OPERAND;
}

/* The first of a set that has any. */
const Connective *first_connective(KindSet kinds);
/* Those whose counts may have no bound. */
KindSet unbounded_among(KindSet kinds);

#endif
