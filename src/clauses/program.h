/* Higher-order linear clauses (Morrill 1995), which both compilers write and the interpreter runs:
 *
 *     clause ::= atom ⟜ goal ⊗ ... ⊗ goal          goal ::= atom | goal ⟜ clause | goal ⊗ goal
 *
 * The variables of a clause are numbered slots. The first are its parameters, so that one clause
 * serves every word and hypothesis of its type. */
#ifndef CLAUSES_PROGRAM_H
#define CLAUSES_PROGRAM_H

#include "clauses/frozen.h"
#include "logic/problem.h"
#include "term/term.h"

typedef struct {
    const Symbol *predicate;
    bool is_fact; /* about the input: its proof is no part of a term */
    uint32_t arity;
    const Feature *const *arguments; /* whose free variables are slots */
} Literal;

typedef enum { SIDE_NONE, SIDE_LEFT, SIDE_RIGHT } Side;

/* Where an argument or a hypothesis stands, and in which mode. Zero in an unordered program. */
typedef struct {
    Side side;
    const Mode *mode;
} Joint;

typedef enum { GOAL_ATOM, GOAL_IMPLICATION, GOAL_TENSOR } GoalKind;

typedef struct Goal {
    GoalKind kind;
    uint32_t number; /* among the atoms, or the implications, of its clause */
    Literal atom;
    struct Goal *left, *right; /* an implication has only `left` */
    Joint joint;

    const struct Clause *hypothesis;
    const uint32_t *captured; /* the slots that are the hypothesis's parameters */
    /* Of an implication in an ordered program: the slot of the new position, below which all slots
     * lie outside its scope; and the end of the goal that the hypothesis does not touch. */
    uint32_t eigenvariable, far_end;
    const struct Goal *enclosing; /* the nearest implication around it, or NULL */
    uint32_t depth;               /* the number of implications around it */
} Goal;

typedef struct {
    Goal *goal;
    Joint joint;
    bool is_reusable; /* !goal: its proof takes no hypothesis from outside, other than facts */
} Premise;

/* A body in the order in which it runs. APPLY ends a premise. */
typedef enum { OP_SOLVE, OP_ASSUME, OP_DISCHARGE, OP_PAIR, OP_APPLY } Operation;

typedef struct {
    Operation operation;
    const Goal *goal;
    const Premise *premise;
} Instruction;

typedef struct Clause {
    Literal head;
    uint32_t parameter_count, slot_count;
    uint32_t position_count; /* of its last parameters, in an ordered or a hybrid program */
    VECTOR(Premise) premises;

    uint32_t atom_count, implication_count;
    VECTOR(Instruction) code;
    uint32_t *needed_before; /* for each slot, the instruction after the last that uses it */
} Clause;

Clause *clause_new(Arena *arena, uint32_t parameter_count);
/* Fills in what follows from the premises. */
void clause_assemble(Arena *arena, Clause *clause);
/* Gives a new clause one premise and a head that no goal has, and assembles it. */
void clause_make_query(Store *store, Clause *clause, Premise premise);

/* One clause for each type, so that equal hypotheses make equal calls. Empty when zeroed. */
typedef struct {
    Table table;
} ClauseCache;

const Clause *clause_cache_find(const ClauseCache *cache, const Type *type);
void clause_cache_add(ClauseCache *cache, Arena *arena, const Type *type, const Clause *clause);

/* A clause with values for its parameters. */
typedef struct Resource {
    const Clause *clause;
    Frozen arguments; /* one glyph each */
    const Term *meaning;
    uint32_t number;    /* for the compiler's own use */
    Span words;         /* in an ordered program */
    bool is_unanchored; /* it brings in hypotheses and uses up nothing, so it may do so for ever */
} Resource;

/* In an ordered program, the first two arguments of an atom and the last two parameters of a clause
 * are string positions, and each proof has a structure (see groupoid.h).
 *
 * The `clauses` may be tried again and again. The positions in them see to it that a finished proof
 * uses each word once, and leaving them out of the linear context is what lets the table share. */
typedef struct Program {
    Resource query;
    VECTOR(Resource) clauses;
    VECTOR(Resource) linear; /* ground facts, each of which a proof uses at most once */
    /* If not 0, the variables of all resources are the same so many variables. */
    uint32_t shared_variables;

    bool is_ordered, forbids_empty_antecedents;
    /* Its atoms have ends and its slashes eigenvariables as in an ordered program, but its
     * hypotheses have no order and its proofs no structure. */
    bool is_hybrid;
    uint32_t word_count;
    VECTOR(Span) brackets;
} Program;

#endif
