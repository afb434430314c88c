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
    PUSH(&parser->run_arena, parser->record.reasons,
         (Reason){"brackets", "the lexicon has bracket modalities, but the sentence has no "
                              "brackets: mark its domains with [ ], or use --ignore-brackets"});
}

static void explain(CatparseParser *parser) {
    explain_failure(parser->input.engine, &parser->run.task, parser->lexicon,
                    &parser->record.reasons);
}

/* A limit that strikes here leaves the verdict as it is, and the reasons that were found. */
static void explain_within_limits(CatparseParser *parser) {
    limits_renew(parser);
    if (parser->limits.seconds == 0 || parser->limits.seconds > SECONDS_FOR_REASONS)
        parser->limits.seconds = SECONDS_FOR_REASONS;
    attempt_stage(parser, explain);
}

void find_reasons(CatparseParser *parser) {
    Record *const record = &parser->record;
    const Problem *const problem = parser->run.task.problem;
    const bool is_asked = setting(parser, CATPARSE_EXPLAIN);
    if (!problem || (!is_asked && parser->input.heading.expectation == EXPECT_NONE))
        return;
    if (lacks_brackets(problem))
        attempt_anyway(parser, suggest_ignoring_brackets);
    else if (is_asked)
        explain_within_limits(parser);
    record->outcome.reasons = record->reasons.items;
    record->outcome.reason_count = (uint32_t)record->reasons.count;
}
