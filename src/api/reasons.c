/* When reasons for failure are looked for, and within what limits. */
#include "api/record.h"

#include "read/brackets.h"

#define SECONDS_FOR_REASONS 0.5

static bool lacks_brackets(const Problem *problem) {
    for (uint32_t i = 0; i < problem->length; i++)
        if (problem->items[i].kind == ITEM_OPEN_BRACKET)
            return false;
    const ProblemKinds kinds = problem_kinds(problem);
    return !problem->is_bare_sequent && ((kinds.left | kinds.right) & BRACKET_MODALITIES);
}

static void suggest_ignoring_brackets(CatparseParser *parser) {
    PUSH(&parser->output_arena, parser->record.reasons,
         (Reason){"brackets", "the lexicon has bracket modalities, but the sentence has no "
                              "brackets: mark its domains with [ ], or use --ignore-brackets"});
}

void find_reasons(CatparseParser *parser) {
    Record *const record = &parser->record;
    const Problem *const problem = parser->run.task.problem;
    if (!problem)
        return;
    if (lacks_brackets(problem))
        attempt_anyway(parser, suggest_ignoring_brackets);
    record->outcome.reasons = record->reasons.items;
    record->outcome.reason_count = (uint32_t)record->reasons.count;
}
