/* Why a sentence or a sequent has no reading. */
#ifndef EXPLAIN_EXPLAIN_H
#define EXPLAIN_EXPLAIN_H

#include "engine/engine.h"
#include "explain/reason.h"
#include "lexicon/lexicon.h"

/* How a reason names a type. */
typedef void TypeWriter(Text *text, const Problem *problem, const Type *type, const void *context);

/* A task that the engine found underivable. */
typedef struct {
    const Engine *engine;
    const Task *task;
    const Lexicon *lexicon; /* NULL will do for a bare sequent */
    TypeWriter *write_type;
    const void *writer_context;
    bool writes_all_features;
} Failure;

/* Appends what it finds, in the arena of the task's store; if a limit strikes, the reasons so far
 * stay valid. It searches within bounds of its own, and leaves the task's steps alone. */
void explain_failure(const Failure *failure, Reasons *reasons);

/* Whether a sentence has no brackets although its types have bracket modalities, and none are
 * inferred. */
bool sentence_lacks_brackets(const Problem *problem);

#endif
