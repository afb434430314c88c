/* Where each atom of a lexicon occurs. */
#ifndef LINT_CENSUS_H
#define LINT_CENSUS_H

#include "lexicon/lexicon.h"

/* Stands for the goal. */
#define NO_ENTRY SIZE_MAX

/* A word's type offers its result, and wants its arguments; a goal is wanted. */
typedef enum { OFFERED, WANTED, ROLES } AtomRole;

/* A type, and the first entry that has it in each role. */
typedef struct {
    TableLink link;
    const Type *type;
    bool occurs[ROLES];
    size_t entry[ROLES];
} Occurrence;

typedef VECTOR(const Occurrence *) Occurrences;

typedef struct {
    const Atom *atom;
    Occurrences all[ROLES], open[ROLES]; /* the latter have variables */
    uint64_t valued;                     /* a bit for each of its features that ever has a value */
    bool is_in_goal;
} AtomRecord;

/* A record for each atom, by its number. The goal may be NULL. */
const AtomRecord *take_census(const Lexicon *lexicon, const Type *goal, Arena *arena);

static inline uint64_t feature_bit(uint32_t position) {
    return (uint64_t)1 << position % 64;
}

static inline bool atom_is_open(const Type *atom) {
    return atom->features && !feature_is_ground(atom->features);
}

static inline AtomRole other_role(AtomRole role) {
    return role == OFFERED ? WANTED : OFFERED;
}

#endif
