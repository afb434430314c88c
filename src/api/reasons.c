/* When reasons for failure are looked for, and within what limits. */
#include "api/record.h"
#include "explain/explain.h"

#define SECONDS_FOR_REASONS 0.5

static void write_type(Text *text, const Problem *problem, const Type *type, const void *context) {
    const Style *const style = context;
    const FeatureDetail detail = feature_detail_in(problem, style->has_all_features);
    print_type_with(text, type, style_plain_notation(style), detail);
}

static void explain(CatparseParser *parser) {
    const Failure failure = {parser->input.engine, &parser->run.task,
                             parser->lexicon,      write_type,
                             &parser->style,       parser->style.has_all_features};
    explain_failure(&failure, &parser->record.reasons);
}

/* A limit that strikes here leaves the verdict as it is, and the reasons that were found. */
static void explain_within_limits(CatparseParser *parser) {
    limits_renew(parser);
    if (parser->limits.seconds == 0)
        parser->limits.seconds = SECONDS_FOR_REASONS;
    attempt_stage(parser, explain);
}

void find_reasons(CatparseParser *parser) {
    Record *const record = &parser->record;
    if (!parser->run.task.problem || !setting(parser, CATPARSE_EXPLAIN))
        return;
    explain_within_limits(parser);
    record->outcome.reasons = record->reasons.items;
    record->outcome.reason_count = (uint32_t)record->reasons.count;
}
