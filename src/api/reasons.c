/* When reasons for failure are looked for, and within what limits. */
#include "api/record.h"
#include "explain/explain.h"

#define SECONDS_FOR_REASONS 0.5

static void write_ascii_type(Text *text, const Problem *problem, const Type *type) {
    print_type_with(text, type, NOTATION_ASCII, feature_detail_in(problem));
}

static void write_unicode_type(Text *text, const Problem *problem, const Type *type) {
    print_type_with(text, type, NOTATION_UNICODE, feature_detail_in(problem));
}

static void explain(CatparseParser *parser) {
    const bool is_ascii = style_plain_notation(&parser->style) == NOTATION_ASCII;
    const Failure failure = {parser->input.engine, &parser->run.task, parser->lexicon,
                             is_ascii ? write_ascii_type : write_unicode_type};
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
