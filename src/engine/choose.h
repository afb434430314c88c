/* Which engine takes a task, and why one may not. */
#ifndef ENGINE_CHOOSE_H
#define ENGINE_CHOOSE_H

#include "base/diagnostic.h"
#include "engine/engine.h"

/* Modes make the grouping of words matter, and brackets mark constituents, only if the problem has
 * some, or the grammar's entries have some and no bracketed domains. */
void drop_idle_modes(Problem *problem, KindSet grammar_kinds);

/* The one that is named, if any is, or else the one that suits the task's input and calculus. NULL
 * after an error, at `input`, that says what the engine lacks. */
const Engine *choose_engine(const Engine *named, const Task *task, const Source *input,
                            Diagnostics *diagnostics);
/* For a trace, where no engine is named: that of nets, unless only the clauses engine covers the
 * task. The sequent engine has no trace. */
const Engine *choose_tracing_engine(const Task *task, const Source *input,
                                    Diagnostics *diagnostics);

#endif
