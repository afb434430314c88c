/* The antecedents of multimodal logic, as `a ∘_i ⟨b⟩_j`, or `a *_i <b>_j` in ASCII. */
#ifndef PRINT_TREE_H
#define PRINT_TREE_H

#include "print/markup.h"

/* The first member of a caller's own record, since only the caller knows what a leaf stands for. */
typedef struct TreeWriter {
    Pen pen;
    /* For an entry, a hypothesis or a variable. */
    void (*write_leaf)(const struct TreeWriter *writer, const Tree *leaf);
} TreeWriter;

void markup_tree(const TreeWriter *writer, const Tree *tree);

#endif
