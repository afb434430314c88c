/* Handing text to the caller's writer. */
#include "api/record.h"

void catparse_write_to(CatparseParser *parser, CatparseWriter *writer, void *context) {
    parser->writer = writer;
    parser->writer_context = context;
}

void record_clear(CatparseParser *parser) {
    arena_reset(&parser->output_arena);
    parser->record = (Record){.out = {.arena = &parser->output_arena}};
}

static bool send(CatparseParser *parser, CatparseChannel channel, const char *bytes,
                 size_t length) {
    const bool is_hidden = channel == CATPARSE_RESULTS && setting(parser, CATPARSE_QUIET);
    return length == 0 || is_hidden || !parser->writer ||
           parser->writer(parser->writer_context, channel, bytes, length);
}

/* A note goes with the slips, since a batch drops the repeats of those. */
static void meet_latex_needs(CatparseParser *parser, const Text *results) {
    for (LatexNeed need; next_latex_need(&parser->record.needs, &parser->style, results, &need);) {
        if (*need.note && parser->slip_writer)
            parser->slip_writer(parser->slip_context, CATPARSE_MESSAGES, need.note,
                                strlen(need.note));
        else
            send(parser, CATPARSE_MESSAGES, need.note, strlen(need.note));
        send(parser, CATPARSE_RESULTS, need.preface, strlen(need.preface));
    }
}

bool send_text(CatparseParser *parser, CatparseChannel channel, Text *text) {
    if (channel == CATPARSE_RESULTS && parser->style.format == FORMAT_LATEX &&
        !setting(parser, CATPARSE_QUIET))
        meet_latex_needs(parser, text);
    const size_t length = text->length;
    text->length = 0;
    return send(parser, channel, text->bytes, length);
}

void send_diagnostics(CatparseParser *parser, const Diagnostics *diagnostics) {
    Text text = {.arena = &parser->output_arena};
    diagnostics_render(&text, diagnostics, false);
    send_text(parser, CATPARSE_MESSAGES, &text);
}

bool attempt_writing(CatparseParser *parser, Stage *stage) {
    const StopReason stopped = attempt_anyway(parser, stage);
    if (stopped == STOP_NONE)
        return true;
    const char *const pieces[] = {"error: cannot write a report: ", stop_reason_text(stopped),
                                  "\n"};
    for (size_t i = 0; i < COUNT_OF(pieces); i++)
        send(parser, CATPARSE_MESSAGES, pieces[i], strlen(pieces[i]));
    return false;
}
