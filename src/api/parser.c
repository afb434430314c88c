/* Parsers, and the readings that a caller asks for one by one. */
#include "api/record.h"
#include "print/notation.h"

#include <stdlib.h>

/* A lexicon has its way only in what is laid out for people. */
static bool lexicon_curries(const CatparseParser *parser) {
    return parser->lexicon && parser->lexicon->asks_for_currying &&
           parser->style.format != FORMAT_JSON && !setting(parser, CATPARSE_TERMS);
}

CatparseParser *catparse_parser_new(const CatparseGrammar *grammar,
                                    const CatparseSettings *settings) {
    CatparseParser *const parser = calloc(1, sizeof *parser);
    if (!parser)
        return NULL;
    arena_init(&parser->input_arena, &parser->budget);
    arena_init(&parser->run_arena, &parser->budget);
    arena_init(&parser->scratch, &parser->budget);
    arena_init(&parser->output_arena, &parser->budget);
    arena_init(&parser->totals_arena, &parser->budget);
    parser->settings = settings_copy(settings);
    if (!parser->settings) {
        free(parser);
        return NULL;
    }
    parser->grammar = grammar;
    parser->lexicon = grammar ? grammar->lexicon : NULL;
    parser->unusable =
        grammar && !grammar->store ? "the grammar has errors" : catparse_conflict(parser->settings);
    parser->style = settings_style(parser->settings);
    parser->style.curried |= lexicon_curries(parser);
    limits_renew(parser);
    return parser;
}

void catparse_parser_free(CatparseParser *parser) {
    if (!parser)
        return;
    arena_free(&parser->input_arena);
    arena_free(&parser->run_arena);
    arena_free(&parser->scratch);
    arena_free(&parser->output_arena);
    arena_free(&parser->totals_arena);
    catparse_settings_free(parser->settings);
    free(parser);
}

static CatparseStatus decide(CatparseParser *parser, const Request *request) {
    input_begin(parser, request);
    if (parser->slip_writer)
        warn_of_slips(parser);
    run_begin(parser, NULL);
    return public_status(run_status(parser));
}

CatparseStatus catparse_parse(CatparseParser *parser, const char *sentence, const char *goal) {
    const Request request = request_for_sentence(sentence, goal);
    return decide(parser, &request);
}

CatparseStatus catparse_parse_tagged(CatparseParser *parser, const char *line, const char *goal) {
    Request request = request_for_sentence(line, goal);
    request.kind = REQUEST_TAGGED;
    return decide(parser, &request);
}

CatparseStatus catparse_prove(CatparseParser *parser, const char *sequent) {
    const Request request = request_for_sequent(sequent);
    return decide(parser, &request);
}

bool catparse_complete(const CatparseParser *parser) {
    const Run *const run = &parser->run;
    const Status status = run_status(parser);
    return status == STATUS_UNDERIVABLE || (status == STATUS_DERIVABLE && run->exhausted &&
                                            !run->cut && !run_bound(run) && run_skips(parser) == 0);
}

const char *catparse_proofs(CatparseParser *parser) {
    if (!parser->run.proofs_text)
        run_attempt(parser, run_count);
    return run_proofs(parser);
}

uint64_t catparse_steps(const CatparseParser *parser) {
    return parser->run.steps;
}

const char *catparse_message(const CatparseParser *parser) {
    const char *const message = run_message(parser);
    return message ? message : run_bound(&parser->run);
}
