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

/* This casts doubt on the verdict, so it is said even where no reasons are asked for. */
static void tell_of_left_out(CatparseParser *parser) {
    PUSH(&parser->output_arena, parser->record.reasons, (Reason){"left-out", LEFT_OUT_MESSAGE});
}

void find_reasons(CatparseParser *parser) {
    Record *const record = &parser->record;
    if (parser->run.task.problem && setting(parser, CATPARSE_EXPLAIN))
        explain_within_limits(parser);
    if (parser->lexicon && parser->lexicon->has_left_out && !parser->input.heading.is_sequent)
        attempt_writing(parser, tell_of_left_out);
    record->outcome.reasons = record->reasons.items;
    record->outcome.reason_count = (uint32_t)record->reasons.count;
}
