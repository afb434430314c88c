/* Reports on the grammar itself. */
#include "api/record.h"

#include "print/escape.h"
#include "read/lint.h"

static void write_entry(CatparseParser *parser, const Entry *entry) {
    Text *const out = &parser->record.out;
    const Notation notation = parser->style.ascii ? NOTATION_ASCII : NOTATION_UNICODE;
    print_plain(out, entry_form(&parser->input_arena, entry));
    text_put(out, " : ");
    print_type(out, entry->type, notation);
    text_put(out, " : ");
    print_term(out, entry_meaning(&parser->input.store, entry), notation);
    text_put_char(out, '\n');
}

static void look_up(CatparseParser *parser) {
    Input *const input = &parser->input;
    if (!parser->lexicon) {
        diagnose(&input->diagnostics, SEVERITY_ERROR, NULL, NULL,
                 "words can be looked up only in a lexicon");
        return;
    }
    const Source word = source_of_string(&parser->input_arena, "<word>", input->request.text);
    const Entries entries =
        lexicon_look_up(parser->lexicon, &parser->input_arena, &word, &input->diagnostics);
    for (size_t i = 0; i < entries.count; i++)
        write_entry(parser, entries.items[i]);
}

/* An abstract categorial grammar is checked in full as it loads. */
static void check(CatparseParser *parser) {
    Diagnostics *const diagnostics = &parser->input.diagnostics;
    if (!parser->grammar || !parser->grammar->store) {
        diagnose(diagnostics, SEVERITY_ERROR, NULL, NULL, "there is no usable grammar to check");
        return;
    }
    if (parser->lexicon) {
        const size_t entries = parser->lexicon->entries.count;
        lexicon_lint(parser->lexicon, &parser->input_arena, diagnostics);
        text_format(&parser->record.out, "%zu %s, ", entries, entries == 1 ? "entry" : "entries");
    }
    size_t warnings = 0;
    for (size_t i = 0; i < diagnostics->list.count; i++)
        warnings += diagnostics->list.items[i].severity == SEVERITY_WARNING;
    if (warnings == 0)
        text_put(&parser->record.out, "no problems found\n");
    else
        text_format(&parser->record.out, "%zu warning%s\n", warnings, warnings == 1 ? "" : "s");
}

static void write_findings(CatparseParser *parser) {
    Diagnostics *const diagnostics = &parser->input.diagnostics;
    if (parser->input.stopped != STOP_NONE) {
        diagnose(diagnostics, SEVERITY_ERROR, NULL, NULL, "%s",
                 stop_reason_text(parser->input.stopped));
        parser->record.out.length = 0;
    }
    send_diagnostics(parser, diagnostics);
    send_text(parser, CATPARSE_RESULTS, &parser->record.out);
}

static CatparseStatus inspect(CatparseParser *parser, Stage *stage, const char *text) {
    const Diagnostics *const diagnostics = &parser->input.diagnostics;
    record_clear(parser);
    input_clear(parser, &(Request){.text = text});
    parser->input.stopped = attempt_stage(parser, stage);
    if (!attempt_writing(parser, write_findings) || parser->input.stopped != STOP_NONE)
        return CATPARSE_LIMIT;
    if (diagnostics->error_count > 0)
        return CATPARSE_ERROR;
    return diagnostics->list.count > 0 ? CATPARSE_UNDERIVABLE : CATPARSE_DERIVABLE;
}

CatparseStatus catparse_report_word(CatparseParser *parser, const char *word) {
    return inspect(parser, look_up, word);
}

CatparseStatus catparse_report_check(CatparseParser *parser) {
    return inspect(parser, check, "");
}
