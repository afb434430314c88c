/* The sequent calculus of NL and its multimodal extension (Lambek 1961), by brute force: every rule
 * at every node of a binary tree. It has no left rule for products and no empty antecedents. */
#ifndef TESTS_TREE_PROVER_H
#define TESTS_TREE_PROVER_H

#include "logic/problem.h"
#include "term/term.h"

typedef struct ProverTree ProverTree;

/* Distinct normal forms. */
typedef VECTOR(const Term *) Terms;

const ProverTree *tree_leaf(Arena *arena, const Assignment *word);
/* The mode without a name is not associative. */
const ProverTree *tree_node(Arena *arena, const Symbol *mode, const ProverTree *left,
                            const ProverTree *right);

/* The problem is a ground bare sequent. */
Terms prove_tree(Arena *arena, const Problem *problem, const ProverTree *tree);
/* Over every bracketing, in all of the problem's modes, in which the given words are a subtree. */
Terms prove_all_trees(Arena *arena, const Problem *problem, Span constituent);
bool terms_have(Arena *arena, Terms terms, const Term *normal);

#endif
