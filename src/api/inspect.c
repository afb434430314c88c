/* Reports on the grammar itself. */
#include "api/record.h"

#include "lint/lint.h"
#include "print/grammar_clauses.h"
#include "print/lexicon_file.h"
#include "report/inspection.h"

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
    ShownEntry *const shown = RAW_ARRAY(&parser->input_arena, ShownEntry, entries.count);
    for (size_t i = 0; i < entries.count; i++) {
        const Entry *const entry = entries.items[i];
        shown[i] = (ShownEntry){entry_form(&parser->input_arena, entry), entry->type,
                                entry_meaning(&input->store, entry), entry_weight(entry)};
    }
    print_entries(&parser->record.out, &parser->style, word.start, shown, entries.count);
}

static bool has_usable_grammar(CatparseParser *parser) {
    const bool is_usable = parser->grammar && parser->grammar->store;
    if (!is_usable)
        diagnose(&parser->input.diagnostics, SEVERITY_ERROR, NULL, NULL,
                 "there is no usable grammar");
    return is_usable;
}

static void list_clauses(CatparseParser *parser) {
    if (!has_usable_grammar(parser))
        return;
    Text lines = {.arena = &parser->input_arena};
    const Notation notation = parser->style.format == FORMAT_LATEX
                                  ? NOTATION_UNICODE
                                  : style_plain_notation(&parser->style);
    if (parser->lexicon)
        print_lexicon_clauses(&lines, &parser->input.store, parser->lexicon,
                              parser_calculus(parser) == CALCULUS_NL, notation);
    else
        print_acg_clauses(&lines, parser->grammar->acg, notation);
    print_clause_listing(&parser->record.out, &parser->style, parser->grammar->name,
                         text_string(&lines));
}

/* An abstract categorial grammar is checked in full as it loads. */
static void check(CatparseParser *parser) {
    Diagnostics *const diagnostics = &parser->input.diagnostics;
    if (!has_usable_grammar(parser))
        return;
    const Lexicon *const lexicon = parser->lexicon;
    if (lexicon)
        lexicon_lint(lexicon, parser_calculus(parser), &parser->input_arena, diagnostics);
    print_findings(&parser->record.out, &parser->style,
                   &(Findings){parser->grammar->name, lexicon != NULL,
                               lexicon ? lexicon->entries.count : 0, diagnostics});
}

static void write_lexicon(CatparseParser *parser) {
    if (!has_usable_grammar(parser))
        return;
    if (parser->lexicon)
        print_lexicon_file(&parser->record.out, &parser->input_arena, parser->lexicon);
    else
        diagnose(&parser->input.diagnostics, SEVERITY_ERROR, NULL, NULL,
                 "an abstract categorial grammar cannot be written as a .lex file");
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

CatparseStatus catparse_report_clauses(CatparseParser *parser) {
    return inspect(parser, list_clauses, "");
}

CatparseStatus catparse_report_lexicon(CatparseParser *parser) {
    return inspect(parser, write_lexicon, "");
}
