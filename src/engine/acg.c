#include "engine/acg.h"

#include "acg/image.h"
#include "engine/clauses.h"

const Acg *acg_load(Store *store, const Source *sources, size_t count, Diagnostics *diagnostics) {
    const AcgFile *const file = acg_read(store, sources, count, diagnostics);
    if (!file)
        return NULL;
    Acg *const acg = NEW(store->arena, Acg);
    acg->file = file;
    for (size_t i = 0; i < file->lexicons.count; i++) {
        const AcgLexicon *const lexicon = file->lexicons.items[i];
        PUSH(store->arena, acg->grammars, abstract_compile(store, lexicon));
        if (lexicon->concatenating)
            PUSH(store->arena, acg->grammars, abstract_compile(store, lexicon->concatenating));
    }
    return acg;
}

const AbstractGrammar *acg_grammar_of(const Acg *acg, const AcgLexicon *lexicon) {
    const AbstractGrammar *const *grammar = acg->grammars.items;
    while (abstract_lexicon(*grammar) != lexicon)
        grammar++;
    return *grammar;
}

static const AbstractGrammar *grammar_for(const AcgProblem *problem) {
    return acg_grammar_of(problem->acg, problem->input.lexicon);
}

static const char *refusal(const Task *task) {
    return abstract_refusal(task->store->arena, grammar_for(task->acg), &task->acg->input);
}

static Search *start(const Task *task) {
    const Program *const program =
        abstract_program(task->store, grammar_for(task->acg), &task->acg->input);
    ClauseSearch *const search = clause_search_start(task, program);
    search->search.is_endless = proofs_are_infinite(search->proofs);
    return &search->search;
}

/* An abstract term is its own derivation. */
static void describe(Search *search, Store *scratch, bool in_full, Reading *reading) {
    (void)in_full;
    const AcgProblem *const problem = ((ClauseSearch *)search)->task->acg;
    const AcgFile *const file = problem->acg->file;
    Note *const notes = RAW_ARRAY(scratch->arena, Note, file->lexicons.count);
    reading->notes = notes;
    for (size_t i = 0; i < file->lexicons.count; i++) {
        const AcgLexicon *const lexicon = file->lexicons.items[i];
        if (acg_includes(lexicon->abstract, problem->input.lexicon->abstract))
            notes[reading->note_count++] = (Note){
                .label = lexicon->name->text,
                .text = acg_image_text(scratch, lexicon, reading->term, problem->input.goal)};
    }
}

const Engine acg_engine = {.name = "clauses",
                           .refusal = refusal,
                           .start = start,
                           .count = clause_search_count,
                           .next = clause_search_next,
                           .describe = describe,
                           .trace = clause_search_trace};
