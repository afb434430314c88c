/* Warning of likely slips in the entries that an input uses. */
#include "api/record.h"
#include "lint/lint.h"

void catparse_warn_to(CatparseParser *parser, CatparseWriter *writer, void *context) {
    parser->slip_writer = writer;
    parser->slip_context = context;
}

static void send_slips(CatparseParser *parser) {
    const Problem *const problem = &parser->input.problem;
    CatparseWriter *const write = parser->slip_writer ? parser->slip_writer : parser->writer;
    void *const context = parser->slip_writer ? parser->slip_context : parser->writer_context;
    if (!parser->slips)
        parser->slips =
            slip_watch_new(parser->lexicon, parser_calculus(parser), &parser->totals_arena);
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Entry *const entry = problem->assignments[i].entry;
        for (const char *text; entry && (text = next_slip(parser->slips, entry, problem->goal));)
            write(context, CATPARSE_MESSAGES, text, strlen(text));
    }
}

/* This is the lexicon's cost and not the input's, so it counts against none of its limits. */
void warn_of_slips(CatparseParser *parser) {
    Input *const input = &parser->input;
    if (!input->engine || input->acg || input->problem.is_bare_sequent ||
        !(parser->slip_writer || parser->writer))
        return;
    const size_t used = parser->budget.memory_used;
    if (attempt_anyway(parser, send_slips) == STOP_OUT_OF_MEMORY) {
        input->stopped = STOP_OUT_OF_MEMORY;
        input->engine = NULL;
    }
    if (parser->limits.memory_bytes > 0)
        parser->limits.memory_bytes += parser->budget.memory_used - used;
}
