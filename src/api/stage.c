#include "api/stage.h"

enum { BRIEF_SECONDS = 2, BRIEF_MEMORY_BYTES = 64 << 20 };

/* What the arenas have kept from earlier inputs is not charged to this one. */
void limits_renew(CatparseParser *parser) {
    parser->limits = settings_limits(parser->settings);
    if (parser->limits.memory_bytes > 0)
        parser->limits.memory_bytes += parser->budget.memory_used;
}

static StopReason attempt_within(CatparseParser *parser, const Limits *limits, Stage *stage) {
    jmp_buf escape;
    parser->budget.escape = &escape;
    budget_start(&parser->budget, limits);
    if (setjmp(escape) == 0) {
        budget_poll(&parser->budget);
        stage(parser);
    }
    parser->budget.escape = NULL;
    return parser->budget.stopped;
}

/* The clock runs only within a stage, so the caller may take its time between readings. */
StopReason attempt_stage(CatparseParser *parser, Stage *stage) {
    if (parser->limits.seconds < 0)
        return STOP_TIME;
    const StopReason stopped = attempt_within(parser, &parser->limits, stage);
    if (parser->limits.seconds > 0) {
        const double left = parser->budget.deadline - clock_seconds();
        parser->limits.seconds = left > 0 ? left : -1;
    }
    return stopped;
}

StopReason attempt_briefly(CatparseParser *parser, Stage *stage) {
    const Limits limits = {.seconds = BRIEF_SECONDS,
                           .memory_bytes = parser->budget.memory_used + BRIEF_MEMORY_BYTES,
                           .stack_bytes = parser->limits.stack_bytes};
    return attempt_within(parser, &limits, stage);
}

StopReason attempt_anyway(CatparseParser *parser, Stage *stage) {
    return attempt_within(parser, &(Limits){.stack_bytes = parser->limits.stack_bytes}, stage);
}
